package io.github.chorba.cli;

import io.github.chorba.Crc;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * The folder that a list's SFV names are relative to: the list's own if any of its files is there,
 * and else the working directory. Choosing for each file would let an original stand in for a file
 * that is missing from its copy.
 */
final class SfvFolder {
  private final FileName list;
  private final String own;
  private @Nullable String prefix;
  private boolean passedOver;

  SfvFolder(FileName list) {
    this.list = list;
    this.own = list.bytes().substring(0, list.bytes().lastIndexOf('/') + 1);
  }

  /** Returns what goes before a relative name: nothing, or a folder and a slash. */
  String prefix() {
    if (prefix == null) {
      // A pipe cannot be read twice, and has no files beside it.
      boolean apart = !own.isEmpty() && isFile(list) && !areOneFile(own, ".");
      passedOver = apart && !namesAFileBesideIt();
      prefix = apart && !passedOver ? own : "";
    }
    return prefix;
  }

  /** Whether the working directory was chosen over the list's folder. True only once. */
  boolean needsNotice() {
    boolean needed = passedOver;
    passedOver = false;
    return needed;
  }

  private boolean namesAFileBesideIt() {
    try (InputStream in = Files.newInputStream(list.toPath())) {
      ListLines lines = new ListLines(in);
      for (String line; (line = lines.next()) != null; ) {
        if (!LineParser.withoutLeadingBlanks(line).startsWith(";")
            && LineParser.parse(line, Crc.CRC32, true).entries().stream()
                .filter(Entry::isRelativeSfv)
                .flatMap(entry -> Spellings.of(entry.name(), true).stream())
                .anyMatch(
                    name -> isFile(new FileName(own + name)) && !areOneFile(own + name, name))) {
          return true;
        }
      }
    } catch (IOException reportedByTheCheck) {
      // The check itself stops at the same line, and says why.
    }
    return false;
  }

  private static boolean isFile(FileName name) {
    try {
      return Files.isRegularFile(name.toPath());
    } catch (IOException notAPath) {
      return false;
    }
  }

  /** By their real paths, because the files of a backup may be hard links to the originals. */
  private static boolean areOneFile(String first, String second) {
    try {
      return realPath(first).equals(realPath(second));
    } catch (IOException missing) {
      return false;
    }
  }

  private static Path realPath(String name) throws IOException {
    return new FileName(name).toPath().toRealPath();
  }
}
