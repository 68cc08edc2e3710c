package io.github.chorba.cli;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/**
 * The syntax of the command line.
 *
 * @param flags the long name of each flag given
 */
record Options(Set<String> flags, Optional<String> algorithm, List<String> operands) {
  private static final List<String> PLAIN_FLAGS =
      List.of("--base64", "--cksum", "--sfv", "--check");

  boolean has(String flag) {
    return flags.contains(flag);
  }

  /**
   * Picocli's classes are too old for the JVM to cache, and double the start. The usual forms skip
   * it.
   */
  static Options parse(List<String> args) {
    Set<String> flags = new HashSet<>();
    Optional<String> algorithm = Optional.empty();
    List<String> operands = new ArrayList<>();
    for (int i = 0; i < args.size(); i++) {
      String arg = args.get(i);
      if (arg.equals("-") || !arg.startsWith("-")) {
        operands.add(arg);
      } else if (arg.equals("-a") && i + 1 < args.size() && !args.get(i + 1).startsWith("-")) {
        algorithm = Optional.of(args.get(++i));
      } else if (PLAIN_FLAGS.contains(arg)) {
        flags.add(arg);
      } else {
        return Grammar.parse(args);
      }
    }
    return new Options(flags, algorithm, operands);
  }

  /** Every option. They are declared in code, so that a native image needs no reflection. */
  static final class Grammar {
    private Grammar() {}

    static Options parse(List<String> args) {
      try {
        ParseResult parsed = commandLine().parseArgs(args.toArray(new String[0]));
        Set<String> flags = new HashSet<>();
        parsed.matchedOptions().stream()
            .filter(option -> !option.longestName().equals("--algorithm"))
            .forEach(option -> flags.add(option.longestName()));
        return new Options(
            flags,
            Optional.ofNullable(parsed.matchedOption("-a")).map(OptionSpec::getValue),
            parsed.hasMatchedPositional(0)
                ? parsed.matchedPositional(0).originalStringValues()
                : List.of());
      } catch (CommandLine.ParameterException e) {
        throw new IllegalArgumentException(e.getMessage(), e);
      }
    }

    static String usage() {
      return commandLine().getUsageMessage(CommandLine.Help.Ansi.OFF).stripTrailing();
    }

    private static CommandLine commandLine() {
      // Picocli would otherwise load java.sql and java.time for converters that nothing here uses.
      System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
      CommandSpec spec = CommandSpec.create().name("chorba");
      spec.usageMessage()
          .customSynopsis(
              "chorba [-a NAME] [--base64] [-r] [FILE...]",
              "       chorba --cksum | --sfv [-r] [FILE...]",
              "       chorba [-a NAME] [--quiet] --check [LIST...]",
              "       chorba [-a NAME] --info | --tune",
              "       chorba --list | --help | --version")
          .description("Prints or checks CRCs.")
          .sortOptions(false)
          .footer("Exit status: 0 all well, 1 a mismatch or an unreadable file, 2 bad usage.");
      spec.addPositional(
          PositionalParamSpec.builder()
              .paramLabel("FILE")
              .arity("0..*")
              .type(String[].class)
              .description("With no file, or with -, standard input is read.")
              .build());
      spec.addOption(
          OptionSpec.builder("-a", "--algorithm")
              .paramLabel("NAME")
              .type(String.class)
              .description("Such as crc32c or CRC-64/NVME. The default is CRC-32.")
              .build());
      addFlag(spec, "Print base64, as S3 does.", "--base64");
      addFlag(spec, "Descend into directories, in sorted order.", "-r", "--recursive");
      addFlag(spec, "Print what POSIX cksum prints.", "--cksum");
      addFlag(spec, "Print an SFV list.", "--sfv");
      addFlag(spec, "Verify lists: this command's own, SFV and BSD tags.", "-c", "--check");
      addFlag(spec, "With --check, print only what failed.", "--quiet");
      addFlag(spec, "List the CRCs that -a knows.", "--list");
      addFlag(spec, "Show the backend and kernels in use.", "--info");
      addFlag(spec, "Time the kernels on this CPU.", "--tune");
      addFlag(spec, "Show this help.", "-h", "--help");
      addFlag(spec, "Show the version.", "-V", "--version");
      // A file's name may start with @ or hold ${...}, and means only itself.
      return new CommandLine(spec)
          .setExpandAtFiles(false)
          .setInterpolateVariables(false)
          .setOverwrittenOptionsAllowed(true);
    }

    private static void addFlag(CommandSpec spec, String description, String... names) {
      spec.addOption(OptionSpec.builder(names).arity("0").description(description).build());
    }
  }
}
