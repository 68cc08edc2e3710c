package io.github.chorba.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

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

  static boolean isUtf8(String bytes) {
    return utf8Bytes(fromUtf8Bytes(bytes)).equals(bytes);
  }

  /** Undoes the escapes of {@link #inLine}, and throws IllegalArgumentException for others. */
  static FileName unescaped(String name) {
    StringBuilder bytes = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      char letter = name.charAt(i);
      if (letter == '\\') {
        int known = ++i < name.length() ? "\\nr".indexOf(name.charAt(i)) : -1;
        if (known < 0) {
          throw new IllegalArgumentException("the name has an escape other than \\\\, \\n and \\r");
        }
        letter = "\\\n\r".charAt(known);
      }
      bytes.append(letter);
    }
    return new FileName(bytes.toString());
  }

  boolean isAbsolute() {
    return bytes.startsWith("/")
        || (!NAMES_ARE_BYTES && (bytes.startsWith("\\") || bytes.startsWith(":", 1)));
  }

  /** Returns the name up to and with its last separator, or "" if it has none. */
  String folderPart() {
    int last = Math.max(bytes.lastIndexOf('/'), bytes.lastIndexOf(File.separatorChar));
    return bytes.substring(0, last + 1);
  }

  String lastPart() {
    return bytes.substring(folderPart().length());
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
        return Path.of(NAMES_ARE_BYTES ? name : fromUtf8Bytes(name));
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

  /** True unless the name is known to be absent. A broken link exists. */
  boolean exists() {
    try {
      return !Files.notExists(toPath(), LinkOption.NOFOLLOW_LINKS);
    } catch (NoSuchFileException e) {
      return false;
    }
  }

  boolean isRegularFile() {
    try {
      return Files.isRegularFile(toPath());
    } catch (NoSuchFileException e) {
      return false;
    }
  }

  boolean isDirectory() {
    try {
      return Files.isDirectory(toPath());
    } catch (NoSuchFileException e) {
      return false;
    }
  }

  /** Names the entries of this directory, in no order. */
  List<FileName> children() throws IOException {
    List<FileName> children = new ArrayList<>();
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(toPath())) {
      for (Path entry : entries) {
        children.add(child(entry));
      }
    } catch (DirectoryIteratorException e) {
      throw e.getCause();
    }
    return children;
  }

  private FileName child(Path entry) {
    String last = String.valueOf(entry.getFileName());
    if (!NAMES_ARE_BYTES) {
      last = utf8Bytes(last);
    } else if (!isAscii(last) || last.contains("?")) {
      String[] parts = entry.toUri().getRawPath().split("/", 0);
      last = URLDecoder.decode(parts[parts.length - 1].replace("+", "%2B"), ISO_8859_1);
    }
    return new FileName(bytes + (bytes.endsWith("/") ? "" : "/") + last);
  }

  /** As in coreutils, a line whose name needs escapes starts with a backslash. */
  String inLine(String before, String after) {
    String escaped = bytes.replace("\\", "\\\\").replace("\n", "\\n").replace("\r", "\\r");
    return (escaped.length() == bytes.length() ? "" : "\\") + before + escaped + after;
  }

  /** For messages, which stay on one line and keep backslashes as they are. */
  @Override
  public String toString() {
    return bytes.replace("\n", "\\n").replace("\r", "\\r");
  }
}
