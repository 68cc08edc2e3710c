package io.github.chorba.deployment;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** How a forked process ended. Its text is bytes, one to a char. */
record Outcome(int status, String out, String err) {
  static Outcome of(List<?> command) throws IOException, InterruptedException {
    return of(new ProcessBuilder(command.stream().map(Object::toString).toList()));
  }

  static Outcome of(ProcessBuilder builder) throws IOException, InterruptedException {
    Path out = Files.createTempFile("outcome", ".out");
    Path err = Files.createTempFile("outcome", ".err");
    // These make every JVM print a line.
    builder
        .environment()
        .keySet()
        .removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      process.getOutputStream().close();
      assertTrue(process.waitFor(3, TimeUnit.MINUTES), () -> builder.command() + " hangs");
      return new Outcome(
          process.exitValue(),
          Files.readString(out, ISO_8859_1),
          Files.readString(err, ISO_8859_1));
    } finally {
      process.destroyForcibly();
      Files.delete(out);
      Files.delete(err);
    }
  }

  /** Skips a test whose prerequisite is missing, except in CI, where that fails it. */
  static void require(boolean present, String what) {
    assertTrue(present || !Boolean.getBoolean("chorba.strict"), what + " is missing");
    assumeTrue(present, what + " is missing");
  }

  static void requireWorking(String shellCommand) throws IOException, InterruptedException {
    require(
        File.separatorChar == '/' && of(List.of("sh", "-c", shellCommand)).status() == 0,
        shellCommand);
  }

  /** Asserts success with nothing on standard error, and returns standard output. */
  String quietly() {
    assertEquals(new Outcome(0, out, ""), this);
    return out;
  }
}
