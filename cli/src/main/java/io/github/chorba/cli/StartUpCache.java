package io.github.chorba.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.ProcessBuilder.Redirect;
import java.util.List;

/** The command's part in making the cache of classes that {@code run-cli.sh} starts it with. */
final class StartUpCache {
  private StartUpCache() {}

  /**
   * Starts the making, if the launcher asked for it, and does not wait. A shell's background job
   * would inherit every open descriptor, and keep the caller's pipes open; the JVM closes them.
   */
  static void makeIfAsked() {
    String script = System.getProperty("chorba.cacheScript", "");
    if (script.isEmpty()) {
      return;
    }
    try {
      new ProcessBuilder(
              "/bin/sh",
              "-c",
              ". \"$0\" && make_cache \"$1\" \"$2\"",
              script,
              System.getProperty("java.home"),
              new File(System.getProperty("java.class.path")).getAbsolutePath())
          .redirectInput(new File("/dev/null"))
          .redirectOutput(Redirect.DISCARD)
          .redirectError(Redirect.DISCARD)
          .start();
    } catch (IOException | OutOfMemoryError noProcessToBeHad) {
      // The answer stands, and the next run tries again.
    }
  }

  /** Does the usual kinds of work on the JDK's own files, so that their classes are cached. */
  static void main() {
    String home = System.getProperty("java.home");
    String large = home + "/lib/modules";
    // Often enough for the native library to load.
    rehearse(new byte[0], "-a", "crc32", large, large, large, large, large, large);
    rehearse(rehearse(new byte[0], "-r", home + "/legal", home + "/lib"), "--check");
    rehearse(rehearse(new byte[0], "--sfv", home + "/release"), "--check");
    rehearse(rehearse(new byte[0], "--cksum", home + "/release"), "--check");
  }

  private static byte[] rehearse(byte[] input, String... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    PrintStream err = new PrintStream(OutputStream.nullOutputStream(), false, UTF_8);
    Main.run(List.of(args), new ByteArrayInputStream(input), new Streams(out, err, false));
    return out.toByteArray();
  }
}
