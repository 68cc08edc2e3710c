package io.github.chorba.bindings;

import java.io.IOException;
import java.io.InputStream;
import java.lang.foreign.SymbolLookup;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** Finds the binary, checks that it is whole, and opens it. */
final class LibraryOpener {
  /** An open library, and words for where it came from. */
  record Opened(SymbolLookup symbols, String source) {}

  private LibraryOpener() {}

  static Opened open() throws LoadException {
    String named = namedFile();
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

  /** Whether a load is still to come, and will want the binary in the jar. */
  static boolean willOpenBundled() {
    return !NativeLibrary.wasTried() && namedFile().isEmpty();
  }

  private static String namedFile() {
    return System.getProperty("chorba.library.path", "");
  }

  private static Opened openFile(Path file) throws LoadException {
    String source = file + " (chorba.library.path)";
    if (!Files.isRegularFile(file)) {
      throw new LoadException(source + " does not exist or is not a file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      new Binary(in.readNBytes(BundledBinary.MAX_BYTES), Platform.current(), source).verify();
      return new Opened(new LibrarySymbols(file), source);
    } catch (IOException | IllegalArgumentException e) {
      throw new LoadException(source + " cannot be loaded", e);
    }
  }

  private static Opened openBundled(Platform platform) throws LoadException {
    String source = BundledBinary.source();
    byte[] binary = BundledBinary.take();
    new Binary(binary, platform, source).verify();
    String directory = System.getProperty("chorba.tmpdir", "");
    Path temporary =
        Path.of(directory.isEmpty() ? System.getProperty("java.io.tmpdir") : directory);
    String advice = "; name another directory with -Dchorba.tmpdir";
    ExitDelay delay = new ExitDelay();
    try (delay;
        UnpackedCopy copy = UnpackedCopy.write(binary, temporary, platform.suffix())) {
      return new Opened(new LibrarySymbols(copy.file()), source);
    } catch (IOException e) {
      throw new LoadException(source + " cannot be unpacked in " + temporary + advice, e);
    } catch (IllegalArgumentException e) {
      throw new LoadException(
          source + " cannot be loaded from " + temporary + ", which may be mounted noexec" + advice,
          e);
    }
  }
}
