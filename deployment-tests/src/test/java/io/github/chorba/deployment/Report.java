package io.github.chorba.deployment;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.github.chorba.Crc;
import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.zip.CRC32;

/** A user's program, for forked JVMs. It checks CRCs, and says what computed them. */
public final class Report {
  private Report() {}

  public static void main(String[] args) throws Exception {
    checkCrcs();
    switch (args[0]) {
      case "info" -> System.out.println(info());
      case "short" -> {}
      case "long" -> checkCrcs(70_000_000);
      case "busy" -> {
        long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(1);
        while (!Files.readString(Path.of("/proc/self/maps")).contains("libchorba")
            && System.nanoTime() < deadline) {
          checkCrcs();
        }
        System.out.println(
            System.nanoTime() < deadline ? "loaded unasked\n" + info() : "never loaded");
      }
      case "wait" -> {
        System.out.println(info());
        Thread.sleep(TimeUnit.MINUTES.toMillis(1));
      }
      case "loaders" -> inTwoLoaders();
      default -> throw new IllegalArgumentException(args[0]);
    }
  }

  public static String info() {
    String info = Crc.CRC32.info().toString();
    checkCrcs();
    return info;
  }

  private static void checkCrcs() {
    checkCrcs(50_000);
  }

  private static void checkCrcs(int length) {
    byte[] data = new byte[length];
    new Random(1952).nextBytes(data);
    CRC32 jdk = new CRC32();
    jdk.update(data);
    if (Crc.CRC32.update(Crc.CRC32.compute(data, 0, 7), data, 7, data.length - 7) != jdk.getValue()
        || Crc.CRC64_NVME.compute("123456789".getBytes(US_ASCII)) != 0xAE8B14860A799888L) {
      throw new AssertionError("a wrong CRC");
    }
  }

  private static void inTwoLoaders() throws Exception {
    List<URL> classPath = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      classPath.add(Path.of(entry).toUri().toURL());
    }
    URL[] urls = classPath.toArray(URL[]::new);
    try (URLClassLoader first = new URLClassLoader(urls, null);
        URLClassLoader second = new URLClassLoader(urls, null)) {
      for (ClassLoader loader : List.of(first, second, first)) {
        System.out.println(loader.loadClass(Report.class.getName()).getMethod("info").invoke(null));
      }
    }
  }
}
