package io.github.chorba.bindings;

import java.io.IOException;
import java.io.InputStream;
import java.lang.foreign.Arena;
import java.lang.foreign.SymbolLookup;
import java.net.JarURLConnection;
import java.net.URL;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.zip.CRC32;

/** Finds the binary, checks that it is whole, and opens it. */
final class LibraryOpener {
  private static final int MAX_LIBRARY_BYTES = 64 << 20;

  /** An open library, and words for where it came from. */
  record Opened(SymbolLookup symbols, String source) {}

  private LibraryOpener() {}

  static Opened open() throws LoadException {
    String named = System.getProperty("chorba.library.path", "");
    try {
      return named.isEmpty() ? openBundled(Platform.current()) : openFile(Path.of(named));
    } catch (IllegalCallerException e) {
      Module module = LibraryOpener.class.getModule();
      String grantee = module.isNamed() ? module.getName() : "ALL-UNNAMED";
      throw new LoadException("native access is denied; pass --enable-native-access=" + grantee, e);
    } catch (InvalidPathException e) {
      throw new LoadException("chorba.library.path or chorba.tmpdir is not a path", e);
    }
  }

  private static Opened openFile(Path file) throws LoadException {
    String source = file + " (chorba.library.path)";
    if (!Files.isRegularFile(file)) {
      throw new LoadException(source + " does not exist or is not a file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      verify(in.readNBytes(MAX_LIBRARY_BYTES), source);
      return new Opened(SymbolLookup.libraryLookup(file, Arena.global()), source);
    } catch (IOException | IllegalArgumentException e) {
      throw new LoadException(source + " cannot be loaded", e);
    }
  }

  private static Opened openBundled(Platform platform) throws LoadException {
    String source = "the bundled " + platform.resource();
    byte[] binary = readBundled(platform, source);
    verify(binary, source);
    String directory = System.getProperty("chorba.tmpdir", "");
    Path temporary =
        Path.of(directory.isEmpty() ? System.getProperty("java.io.tmpdir") : directory);
    String advice = "; name another directory with -Dchorba.tmpdir";
    // Unlike System.load, a lookup belongs to no class loader, so any number of them can load.
    ExitDelay delay = new ExitDelay();
    try (delay;
        UnpackedCopy copy = UnpackedCopy.write(binary, temporary, platform.suffix())) {
      return new Opened(SymbolLookup.libraryLookup(copy.file(), Arena.global()), source);
    } catch (IOException e) {
      throw new LoadException(source + " cannot be unpacked in " + temporary + advice, e);
    } catch (IllegalArgumentException e) {
      throw new LoadException(
          source + " cannot be loaded from " + temporary + ", which may be mounted noexec" + advice,
          e);
    }
  }

  private static byte[] readBundled(Platform platform, String source) throws LoadException {
    URL resource = LibraryOpener.class.getResource(platform.resource());
    if (resource == null) {
      throw new LoadException("this build of Chorba bundles no native library for " + platform);
    }
    try {
      URLConnection connection = resource.openConnection();
      // A cached connection would hold the jar open after its class loader has gone.
      connection.setUseCaches(false);
      try (InputStream in = connection.getInputStream()) {
        byte[] binary = in.readNBytes(MAX_LIBRARY_BYTES);
        // The JDK does not check a jar entry's CRC, and damaged machine code would crash.
        CRC32 actual = new CRC32();
        actual.update(binary);
        long stored = connection instanceof JarURLConnection jar ? jar.getJarEntry().getCrc() : -1;
        if (stored != -1 && stored != actual.getValue()) {
          throw new LoadException(source + " is corrupt: it does not match its CRC in the jar");
        }
        return binary;
      }
    } catch (IOException e) {
      throw new LoadException(source + " cannot be read", e);
    }
  }

  private static void verify(byte[] binary, String source) throws LoadException {
    Platform platform = Platform.current();
    // The loaders of Windows and macOS check a file before they map it.
    if (platform.suffix().equals(".so")) {
      ElfCheck.verify(binary, platform, source);
    }
  }
}
