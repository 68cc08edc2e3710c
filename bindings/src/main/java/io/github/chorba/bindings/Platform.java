package io.github.chorba.bindings;

import java.util.Locale;

/** This JVM's operating system and CPU, as the bundled binaries' folders name them. */
record Platform(String os, String cpu) {
  static Platform current() {
    return of(System.getProperty("os.name", ""), System.getProperty("os.arch", ""));
  }

  static Platform of(String osName, String osArch) {
    String os = osName.toLowerCase(Locale.ROOT);
    return new Platform(
        os.startsWith("windows") ? "windows" : os.startsWith("mac") ? "macos" : os,
        switch (osArch) {
          case "amd64" -> "x86_64";
          case "arm64" -> "aarch64";
          default -> osArch;
        });
  }

  String suffix() {
    return switch (os) {
      case "windows" -> ".dll";
      case "macos" -> ".dylib";
      default -> ".so";
    };
  }

  /** Relative to this package, so that it follows a relocation by a shading tool. */
  String resource() {
    return this + "/libchorba" + suffix();
  }

  @Override
  public String toString() {
    return os + "-" + cpu;
  }
}
