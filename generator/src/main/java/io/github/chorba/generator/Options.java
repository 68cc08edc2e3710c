package io.github.chorba.generator;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The {@code --name value} pairs after a command. */
final class Options {
  private final Map<String, String> values = new HashMap<>();

  Options(List<String> words, String... known) {
    for (int i = 0; i < words.size(); i += 2) {
      String option = words.get(i);
      if (!List.of(known).contains(option)) {
        throw new IllegalArgumentException("unknown option " + option);
      }
      if (i + 1 == words.size()) {
        throw new IllegalArgumentException(option + " needs a value");
      }
      values.put(option, words.get(i + 1));
    }
  }

  String text(String option, String fallback) {
    return values.getOrDefault(option, fallback);
  }

  int positive(String option, int fallback) {
    String text = text(option, Integer.toString(fallback));
    if (!text.matches("[1-9][0-9]{0,8}")) {
      throw new IllegalArgumentException(option + " takes a positive number, not " + text);
    }
    return Integer.parseInt(text);
  }

  /** Reads {@code --generator}: a shipped family, or hexadecimal with the leading term. */
  Generator generator() {
    String text = text("--generator", "crc32").toUpperCase(Locale.ROOT);
    for (Family family : Family.values()) {
      if (family.name().equals(text)) {
        return family.generator();
      }
    }
    if (!text.matches("0X[0-9A-F]+")) {
      throw new IllegalArgumentException(
          "--generator takes one of " + List.of(Family.values()) + " or hex such as 0x104C11DB7");
    }
    BigInteger polynomial = new BigInteger(text.substring(2), 16);
    // A factor of x shifts a multiple without changing its distances.
    polynomial = polynomial.shiftRight(Math.max(0, polynomial.getLowestSetBit()));
    int width = Math.max(0, polynomial.bitLength() - 1);
    return new Generator(width, polynomial.clearBit(width).longValue());
  }
}
