package io.github.chorba.cli;

import io.github.chorba.Crc;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The folder that a list's SFV names are relative to: the list's own if any of its files is there,
 * and else the working directory. Choosing for each file would let an original stand in for a file
 * that is missing from its copy.
 */
final class SfvFolder {
  private final FileName list;
  private @Nullable String prefix;

  SfvFolder(FileName list) {
    this.list = list;
  }

  /** Returns what goes before a relative name: nothing, or a folder and a slash. */
  String prefix() {
    if (prefix == null) {
      String own = list.bytes().substring(0, list.bytes().lastIndexOf('/') + 1);
      prefix = !own.isEmpty() && namesAFileIn(own) ? own : "";
    }
    return prefix;
  }

  private boolean namesAFileIn(String folder) {
    try {
      Path file = list.toPath();
      // A pipe cannot be read twice, and has no files beside it.
      if (!Files.isRegularFile(file)) {
        return false;
      }
      try (InputStream in = Files.newInputStream(file)) {
        ListLines lines = new ListLines(in);
        for (String line; (line = lines.next()) != null; ) {
          if (Spellings.firstThatExists(relativeSfvReadings(line), () -> folder, false)
              .filter(entry -> entry.name().bytes().startsWith(folder))
              .isPresent()) {
            return true;
          }
        }
      }
    } catch (IOException reportedByTheCheck) {
      // The check itself stops at the same line, and says why.
    }
    return false;
  }

  private static List<Entry> relativeSfvReadings(String line) {
    return LineParser.parse(line, Crc.CRC32, true).entries().stream()
        .filter(Entry::isRelativeSfv)
        .toList();
  }
}
