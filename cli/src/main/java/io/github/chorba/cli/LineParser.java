package io.github.chorba.cli;

import io.github.chorba.Crc;
import io.github.chorba.cli.Entry.Form;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads one line of a list in every form that it fits, the likeliest first. */
final class LineParser {
  /** The line's readings, or the reason that it has none. */
  record Readings(List<Entry> entries, String problem) {}

  // Possessive throughout, so that no line takes more than linear time.
  private static final Pattern PLAIN = pattern("(\\\\?+)([\\w+/=]++) [ *](.++)");
  private static final Pattern LOOSE = pattern("(\\\\?+)([\\w+/=]++)[ \\t]++\\*?+(.++)");
  private static final Pattern TAG_START = pattern("(\\\\?+)([\\w/.-]++) *+\\(");
  private static final Pattern TAG_END = pattern("\\) *+= *+([\\w+/=]++)[ \\t]*+");
  private static final Pattern CKSUM = pattern("(\\d{1,10}+) (\\d{1,18}+) (.++)");
  private static final Pattern HEX = pattern("(?:0[xX])?+(\\p{XDigit}++)");
  private static final int SFV_DIGITS = 8;

  private final Crc crc;
  private final String line;
  private final List<Entry> entries = new ArrayList<>();
  private String problem = "not \"CRC  name\", an SFV line or a BSD tag";

  private LineParser(Crc crc, String line) {
    this.crc = crc;
    this.line = line;
  }

  private static Pattern pattern(String regex) {
    return Pattern.compile(regex, Pattern.DOTALL);
  }

  /** {@code crc} applies to the forms that do not name their own. */
  static Readings parse(String line, Crc crc, boolean likelySfv) {
    if (line.indexOf(0) >= 0) {
      return new Readings(List.of(), "it holds a NUL byte");
    }
    LineParser parser = new LineParser(crc, withoutLeadingBlanks(line));
    parser.tagged();
    if (likelySfv) {
      parser.sfv(true);
    }
    parser.plain(PLAIN);
    if (!likelySfv) {
      parser.sfv(false);
    }
    parser.cksum();
    if (parser.entries.stream().noneMatch(entry -> entry.form() == Form.PLAIN)) {
      parser.plain(LOOSE);
    }
    return new Readings(List.copyOf(parser.entries), parser.problem);
  }

  private void plain(Pattern form) {
    Matcher parts = form.matcher(line);
    if (parts.matches()) {
      add(Form.PLAIN, !parts.group(1).isEmpty(), parts.group(3), crc, parts.group(2));
    }
  }

  private void tagged() {
    Matcher start = TAG_START.matcher(line);
    int close = line.lastIndexOf(')');
    if (!start.lookingAt() || close <= start.end()) {
      return;
    }
    Matcher end = TAG_END.matcher(line.substring(close));
    if (end.matches()) {
      try {
        add(
            Form.TAGGED,
            !start.group(1).isEmpty(),
            line.substring(start.end(), close),
            Crc.named(start.group(2)),
            end.group(1));
      } catch (IllegalArgumentException unknownName) {
        problem = start.group(2) + " is not a CRC that chorba knows";
      }
    }
  }

  private void cksum() {
    Matcher parts = CKSUM.matcher(line);
    if (parts.matches()) {
      entries.add(
          new Entry(
              Form.CKSUM,
              new FileName(parts.group(3)),
              Cksum.crc(),
              Long.parseLong(parts.group(1)),
              Long.parseLong(parts.group(2))));
    }
  }

  private void sfv(boolean likely) {
    String trimmed = withoutTrailingBlanks(line);
    int gap = trimmed.length() - SFV_DIGITS - 1;
    // A tag with an unknown name also ends in a space and eight digits.
    if (gap > 0
        && isBlank(trimmed.charAt(gap))
        && (likely || !trimmed.startsWith(") =", gap - 3))
        && HEX.matcher(trimmed.substring(gap + 1)).matches()) {
      Crc thirtyTwoBits = crc.parameters().width() == 32 ? crc : Crc.CRC32;
      add(Form.SFV, false, trimmed.substring(0, gap), thirtyTwoBits, trimmed.substring(gap + 1));
    }
  }

  private void add(Form form, boolean escaped, String name, Crc algorithm, String value) {
    try {
      entries.add(
          new Entry(
              form,
              new FileName(escaped ? unescape(name) : name),
              algorithm,
              parseValue(algorithm, value),
              0));
    } catch (IllegalArgumentException e) {
      // Any first word looks like the start of an entry, so only a likely one explains itself.
      if (form == Form.TAGGED || HEX.matcher(value).matches() || value.endsWith("=")) {
        problem = String.valueOf(e.getMessage());
      }
    }
  }

  private static long parseValue(Crc algorithm, String value) {
    Matcher hex = HEX.matcher(value);
    int digits = algorithm.toHex(0).length();
    if (hex.matches() && hex.group(1).length() == digits) {
      long parsed = Long.parseUnsignedLong(hex.group(1), 16);
      if (Long.SIZE - Long.numberOfLeadingZeros(parsed) > algorithm.parameters().width()) {
        throw new IllegalArgumentException(value + " is too wide for " + algorithm);
      }
      return parsed;
    }
    if (value.length() == algorithm.toBase64(0).length()
        && value.endsWith("=") == algorithm.toBase64(0).endsWith("=")) {
      return algorithm.fromBase64(value);
    }
    throw new IllegalArgumentException(
        "the value has "
            + value.length()
            + " characters, and "
            + algorithm
            + " has "
            + digits
            + " hex digits; -a names another CRC");
  }

  private static String unescape(String name) {
    StringBuilder bytes = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      char letter = name.charAt(i);
      if (letter == '\\') {
        int known = ++i < name.length() ? "\\nr".indexOf(name.charAt(i)) : -1;
        if (known < 0) {
          throw new IllegalArgumentException("the name has an escape other than \\\\, \\n and \\r");
        }
        letter = "\\\n\r".charAt(known);
      }
      bytes.append(letter);
    }
    return bytes.toString();
  }

  private static boolean isBlank(char letter) {
    return letter == ' ' || letter == '\t';
  }

  static String withoutLeadingBlanks(String text) {
    int start = 0;
    while (start < text.length() && isBlank(text.charAt(start))) {
      start++;
    }
    return text.substring(start);
  }

  static String withoutTrailingBlanks(String text) {
    int end = text.length();
    while (end > 0 && isBlank(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(0, end);
  }
}
