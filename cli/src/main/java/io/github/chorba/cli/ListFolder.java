package io.github.chorba.cli;

import io.github.chorba.cli.Line.Kind;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;

/**
 * The one folder that all of a list's relative names start from. Choosing for each line would let
 * an original stand in for a file that is damaged in, or missing from, its copy.
 *
 * @param prefix what goes before a relative name: nothing, or a folder and a slash
 */
record ListFolder(String prefix, Reason reason) {
  enum Reason {
    /** The list is in the working directory, or is a pipe. */
    NO_CHOICE,
    TOLD,
    BESIDE_THE_LIST,
    NOTHING_BESIDE_THE_LIST
  }

  static ListFolder told(FileName folder) {
    return new ListFolder(folder.bytes() + (folder.bytes().endsWith("/") ? "" : "/"), Reason.TOLD);
  }

  static ListFolder beside(FileName list) {
    String own = list.folderPart();
    return new ListFolder(own, own.isEmpty() ? Reason.NO_CHOICE : Reason.BESIDE_THE_LIST);
  }

  /** Chooses the list's own folder if any of its files is there, and else the working directory. */
  static ListFolder choose(FileName list, ListStyle style) {
    String own = list.folderPart();
    if (own.isEmpty() || isStream(list) || areOneFile(own, ".")) {
      return new ListFolder("", Reason.NO_CHOICE);
    }
    return namesAFileBesideIt(list, style)
        ? beside(list)
        : new ListFolder("", Reason.NOTHING_BESIDE_THE_LIST);
  }

  /** Returns the entry under a name that opens its file from the working directory. */
  Entry place(Entry entry) {
    return entry.isStandardInput() ? entry : entry.withName(place(entry.name()));
  }

  FileName place(FileName name) {
    if (name.isAbsolute() || (prefix.isEmpty() && !name.isStandardInput())) {
      return name;
    }
    return new FileName((prefix.isEmpty() ? "./" : prefix) + name.bytes());
  }

  /** An absolute name ignores the folder that was asked for, and may well be the original's. */
  void requireInside(FileName file) throws IOException {
    if (reason == Reason.TOLD && file.isAbsolute() && !file.bytes().startsWith(prefix)) {
      FileName folder = new FileName(file.folderPart());
      if (!folder.toPath().toRealPath().startsWith(new FileName(prefix).toPath().toRealPath())) {
        throw new IOException("an absolute name that is outside the folder of --directory");
      }
    }
  }

  /** A pipe or a descriptor cannot be read twice, and has no files beside it. */
  private static boolean isStream(FileName list) {
    String own = list.folderPart();
    return own.equals("/dev/") || own.matches("/(dev|proc/\\w+)/fd/") || !list.isRegularFile();
  }

  private static boolean namesAFileBesideIt(FileName list, ListStyle style) {
    ListFolder own = beside(list);
    Spellings spellings = new Spellings();
    try (InputStream in = Files.newInputStream(list.toPath())) {
      ListReader reader = new ListReader(in, style);
      for (Line line; (line = reader.next()) != null; ) {
        if (line.kind() == Kind.BARE || (line.kind() != Kind.FOLDER && own.has(line, spellings))) {
          return true;
        }
      }
    } catch (IOException reportedByTheCheck) {
      // With part of the list unread, only its own folder is a safe choice.
      return true;
    }
    return false;
  }

  private boolean has(Line line, Spellings spellings) {
    for (Entry entry : line.readings()) {
      if (!entry.name().isAbsolute()
          && !entry.isStandardInput()
          && spellings.couldFind(this, entry.name())) {
        for (FileName file : spellings.find(this, entry.name(), line.escaped())) {
          if (!file.isDirectory()
              && !areOneFile(file.bytes(), file.bytes().substring(prefix.length()))) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** By their real paths, because the files of a backup may be hard links to the originals. */
  private static boolean areOneFile(String first, String second) {
    try {
      return new FileName(first)
          .toPath()
          .toRealPath()
          .equals(new FileName(second).toPath().toRealPath());
    } catch (IOException missing) {
      return false;
    }
  }
}
