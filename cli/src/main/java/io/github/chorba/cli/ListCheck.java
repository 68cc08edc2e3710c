package io.github.chorba.cli;

import io.github.chorba.CrcAndLength;
import io.github.chorba.cli.Line.Kind;
import io.github.chorba.cli.ListFolder.Reason;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Gives the verdict on each line of one list, and then on the list. */
final class ListCheck {
  /** Looking for another CRC reads a file again, which is wasted once damage is the cause. */
  private static final int MOST_FRUITLESS_SEARCHES = 3;

  private final FileName list;
  private final ListFolder folder;
  private final Request request;
  private final Inputs inputs;
  private final Streams streams;
  private final Spellings spellings = new Spellings();
  private final Claims claims = new Claims();
  private long entries;
  private long failures;
  private long ignored;
  private long faultyLines;
  private int fruitlessSearches;
  private boolean usedFolder;

  ListCheck(FileName list, ListFolder folder, Request request, Inputs inputs, Streams streams) {
    this.list = list;
    this.folder = folder;
    this.request = request;
    this.inputs = inputs;
    this.streams = streams;
  }

  /** Only the first reading is read early, since it wins whenever its file exists. */
  ReadAhead.Step stepFor(long number, Line line) {
    if (line.readings().isEmpty() || line.kind() == Kind.FOLDER) {
      return () -> check(number, line);
    }
    return new ReadAhead.Step() {
      private final Entry first = folder.place(line.readings().getFirst());
      private @Nullable SmallFile early;

      @Override
      public void prepare() {
        early = SmallFile.readIfSmall(first.name(), first.crc(), false);
      }

      @Override
      public void finish() {
        if (early == null) {
          check(number, line);
        } else {
          verify(number, line, first, early);
        }
      }
    };
  }

  /** Returns whether all was well. */
  boolean conclude() {
    if (entries == 0) {
      note(ignored > 0 ? "no file was verified" : "no valid checksum line found");
    } else if (failures > 0) {
      note(failures + " of " + entries + " files failed");
      if (usedFolder && folder.reason() == Reason.BESIDE_THE_LIST) {
        note("its names start from its own folder; --directory names another");
      }
    }
    return entries > 0 && failures == 0 && faultyLines == 0;
  }

  private void check(long number, Line line) {
    List<Entry> found = spellings.find(folder, line);
    if (line.kind() == Kind.FOLDER) {
      boolean isFolder = found.size() == 1 && found.getFirst().name().isDirectory();
      boolean mayLack = request.ignoreMissing() && line.likeliest().name().bytes().endsWith("/");
      if (!isFolder && !(found.isEmpty() && mayLack)) {
        fault(number, "is malformed: " + line.problem());
      }
    } else if (found.size() > 1) {
      FileName name = folder.place(line.likeliest()).name();
      streams.error(name + ": could be " + found.get(0).name() + " or " + found.get(1).name());
      report(name, "FAILED open or read");
    } else if (found.isEmpty()) {
      missing(number, line);
    } else {
      Entry entry = found.getFirst();
      if (request.quiet() && !isAsWritten(entry, line)) {
        note("line " + number + " is taken to mean " + entry.name());
      }
      verify(number, line, entry, null);
    }
  }

  private boolean isAsWritten(Entry entry, Line line) {
    return line.readings().stream()
        .anyMatch(written -> folder.place(written).name().equals(entry.name()));
  }

  private void missing(long number, Line line) {
    if (line.kind() == Kind.DOUBTFUL) {
      fault(number, "is malformed: " + line.problem());
    } else if (line.kind() == Kind.COMMENT) {
      if (!line.readings().isEmpty()) {
        note("line " + number + " is taken as a comment, since no file has that name");
      }
    } else if (request.ignoreMissing() && line.kind() != Kind.BARE) {
      // A bare value is either the whole list, or a line that was cut off before its name.
      ignored++;
    } else {
      verify(number, line, folder.place(line.likeliest()), null);
    }
  }

  private void verify(long number, Line line, Entry entry, @Nullable SmallFile early) {
    FileName name = entry.name();
    FileName written = line.likeliest().name();
    if (!usedFolder && !written.isAbsolute() && !name.isStandardInput()) {
      usedFolder = true;
      if (folder.reason() == Reason.NOTHING_BESIDE_THE_LIST) {
        note("none of its files is beside it, so names start from the working directory");
      }
    }
    if (!claims.claim(name, folder.place(line.likeliest()).name())) {
      fault(number, "and an earlier one have different names, but both lead to " + name);
    }
    try {
      if (name.isStandardInput() && list.isStandardInput()) {
        throw new IOException("standard input is the list itself");
      }
      if (name.isStandardInput() && request.recursive()) {
        throw new IOException("with -r, a list cannot name standard input");
      }
      folder.requireInside(name);
      CrcAndLength actual = inputs.checksum(entry.crc(), name, early);
      boolean good = entry.matches(actual);
      report(name, good ? "OK" : "FAILED");
      if (!good && entry.fitsLength(actual.length())) {
        explain(entry);
      }
    } catch (IOException e) {
      streams.error(name, e);
      report(name, "FAILED open or read");
    }
  }

  private void explain(Entry entry) {
    FileName name = entry.name();
    if (fruitlessSearches == MOST_FRUITLESS_SEARCHES
        || name.isStandardInput()
        || !name.isRegularFile()) {
      return;
    }
    streams.flush();
    try {
      Optional<String> cause = OtherCrcs.explain(entry, streams.progress());
      cause.ifPresentOrElse(text -> streams.error(name + ": " + text), () -> fruitlessSearches++);
    } catch (IOException e) {
      streams.error(name, e);
    }
  }

  private void report(FileName name, String verdict) {
    boolean good = verdict.equals("OK");
    entries++;
    failures += good ? 0 : 1;
    if (!good || !request.quiet()) {
      streams.line(name.inLine("", ": " + verdict));
    }
  }

  private void fault(long number, String problem) {
    faultyLines++;
    note("line " + number + " " + problem);
  }

  private void note(String message) {
    streams.error(list + ": " + message);
  }
}
