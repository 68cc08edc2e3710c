package io.github.chorba.cli;

import io.github.chorba.Crc;
import io.github.chorba.cli.Request.Mode;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Decides what a command line asks for. */
final class RequestParser {
  private static final Set<Mode> SUMS = EnumSet.of(Mode.HEX, Mode.BASE64, Mode.CKSUM, Mode.SFV);

  private RequestParser() {}

  /** Throws IllegalArgumentException for bad usage. */
  static Request parse(List<String> args) {
    Options options = Options.parse(args);
    Mode mode = modeOf(options);
    List<FileName> operands = new ArrayList<>();
    for (String operand : options.operands()) {
      operands.add(new FileName(operand));
    }
    Request request =
        new Request(
            mode,
            crcOf(options, mode),
            options.has("--recursive"),
            options.has("--quiet"),
            operands);
    if (mode != Mode.HELP && mode != Mode.VERSION) {
      require(!request.recursive() || SUMS.contains(mode), "-r does not go with " + flag(mode));
      require(!request.quiet() || mode == Mode.CHECK, "--quiet goes with --check");
      require(
          operands.isEmpty() || SUMS.contains(mode) || mode == Mode.CHECK,
          flag(mode) + " takes no files");
    }
    return request;
  }

  private static Mode modeOf(Options options) {
    if (options.has("--help")) {
      return Mode.HELP;
    }
    Mode chosen = Mode.HEX;
    for (Mode mode : Mode.values()) {
      if (options.has(flag(mode))) {
        // --check recognises base64 by itself, so naming both is harmless.
        boolean compatible = chosen == Mode.HEX || (chosen == Mode.BASE64 && mode == Mode.CHECK);
        require(compatible, flag(chosen) + " does not go with " + flag(mode));
        chosen = mode;
      }
    }
    return chosen;
  }

  private static Crc crcOf(Options options, Mode mode) {
    Crc usual = mode == Mode.CKSUM ? Cksum.crc() : Crc.CRC32;
    if (options.algorithm().isEmpty()) {
      return usual;
    }
    Crc named = Crc.named(options.algorithm().get());
    if ((mode == Mode.CKSUM || mode == Mode.SFV) && !named.equals(usual)) {
      throw new IllegalArgumentException(flag(mode) + " is always " + usual + ", not " + named);
    }
    return named;
  }

  private static String flag(Mode mode) {
    return "--" + mode.name().toLowerCase(Locale.ROOT);
  }

  private static void require(boolean condition, String problem) {
    if (!condition) {
      throw new IllegalArgumentException(problem);
    }
  }
}
