package io.github.chorba.deployment;

import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.chorba.Backend;
import io.github.chorba.Crc;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Builds command lines for JVMs that use the packaged jars. */
final class Jvm {
  static final Path ROOT = Path.of(System.getProperty("chorba.root")).toAbsolutePath().normalize();
  static final String VERSION = System.getProperty("chorba.version");
  static final Path API_JAR = ROOT.resolve("java-api/target/chorba-" + VERSION + ".jar");
  static final Path BINDINGS_JAR =
      ROOT.resolve("bindings/target/chorba-bindings-" + VERSION + ".jar");
  static final Path PROGRAMS = ROOT.resolve("deployment-tests/target/test-classes");
  static final String GRANT = "--enable-native-access=ALL-UNNAMED";

  private Jvm() {}

  static Path tool(String name) {
    return Path.of(System.getProperty("java.home"), "bin", name);
  }

  static String path(Path... entries) {
    return Arrays.stream(entries)
        .map(Path::toString)
        .collect(Collectors.joining(File.pathSeparator));
  }

  static List<Object> command(Class<?> program, String scenario, Object... flags) {
    List<Object> command =
        new ArrayList<>(
            List.of(
                tool("java"), "-XX:-UsePerfData", "-cp", path(API_JAR, BINDINGS_JAR, PROGRAMS)));
    if (!List.of(flags).contains("--illegal-native-access=deny")) {
      command.add(GRANT);
    }
    command.addAll(List.of(flags));
    command.addAll(List.of(program.getName(), scenario));
    return command;
  }

  /** Runs {@link Report}, which fails on a wrong CRC, and returns its account of the backend. */
  static String report(Object... flags) throws IOException, InterruptedException {
    return Outcome.of(command(Report.class, "info", flags)).quietly();
  }

  static void requireNative() {
    Outcome.require(Crc.CRC32.info().backend() == Backend.NATIVE, "the native library");
  }

  static void assertHas(String text, String... parts) {
    for (String part : parts) {
      assertTrue(text.contains(part), () -> "no \"" + part + "\" in:\n" + text);
    }
  }
}
