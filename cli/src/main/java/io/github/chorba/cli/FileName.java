package io.github.chorba.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HexFormat;

/**
 * A file's name as the system has it, whatever the locale. Only a file URI carries such bytes into
 * and out of a {@link Path} unharmed.
 *
 * @param bytes the name, one byte to a char; UTF-8 on Windows
 */
record FileName(String bytes) {
  static final FileName STANDARD_INPUT = new FileName("-");

  private static final boolean NAMES_ARE_BYTES = File.separatorChar == '/';
  private static final Path WORKING_DIRECTORY = workingDirectory();

  static String utf8Bytes(String text) {
    return new String(text.getBytes(UTF_8), ISO_8859_1);
  }

  static String fromUtf8Bytes(String bytes) {
    return new String(bytes.getBytes(ISO_8859_1), UTF_8);
  }

  static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > 0x7F) {
        return false;
      }
    }
    return true;
  }

  boolean isStandardInput() {
    return bytes.equals("-");
  }

  Path toPath() throws NoSuchFileException {
    return WORKING_DIRECTORY.resolve(toPathAsWritten());
  }

  /** The JDK resolves against its own spelling of the directory, which the locale may garble. */
  private static Path workingDirectory() {
    String spelled = System.getProperty("user.dir");
    Path actual = Path.of("/proc/self/cwd");
    return (!isAscii(spelled) || spelled.contains("?")) && Files.isDirectory(actual)
        ? actual
        : Path.of("");
  }

  private Path toPathAsWritten() throws NoSuchFileException {
    if (bytes.isEmpty() || bytes.indexOf(0) >= 0) {
      throw new NoSuchFileException(bytes);
    }
    // Path drops a final slash, which would let "file/" name a file.
    String name = bytes.endsWith("/") ? bytes + "." : bytes;
    if (isAscii(name) || !NAMES_ARE_BYTES) {
      try {
        return Path.of(fromUtf8Bytes(name));
      } catch (InvalidPathException e) {
        throw new NoSuchFileException(bytes, null, e.getReason());
      }
    }
    StringBuilder uri = new StringBuilder("file://");
    for (String part : name.split("/", -1)) {
      if (!part.isEmpty()) {
        uri.append('/').append(HexFormat.of().withPrefix("%").formatHex(part.getBytes(ISO_8859_1)));
      }
    }
    Path rooted = Path.of(URI.create(uri.toString()));
    return name.startsWith("/") ? rooted : rooted.subpath(0, rooted.getNameCount());
  }

  boolean exists() {
    try {
      return !Files.notExists(toPath());
    } catch (NoSuchFileException e) {
      return false;
    }
  }

  /** Names an entry of this directory. */
  FileName child(Path entry) {
    String last = String.valueOf(entry.getFileName());
    if (!NAMES_ARE_BYTES) {
      last = utf8Bytes(last);
    } else if (!isAscii(last) || last.contains("?")) {
      String[] parts = entry.toUri().getRawPath().split("/", 0);
      last = URLDecoder.decode(parts[parts.length - 1].replace("+", "%2B"), ISO_8859_1);
    }
    return new FileName(bytes + (bytes.endsWith("/") ? "" : "/") + last);
  }

  /** Whether a line with this name starts with a backslash, as in coreutils. */
  boolean needsEscapes() {
    return bytes.contains("\\") || bytes.contains("\n") || bytes.contains("\r");
  }

  String escapeMark() {
    return needsEscapes() ? "\\" : "";
  }

  String escaped() {
    return bytes.replace("\\", "\\\\").replace("\n", "\\n").replace("\r", "\\r");
  }

  /** For messages, which stay on one line and keep backslashes as they are. */
  @Override
  public String toString() {
    return bytes.replace("\n", "\\n").replace("\r", "\\r");
  }
}
