package io.github.chorba.cli;

import io.github.chorba.cli.LineParser.Readings;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.Optional;

/** Verifies lists. Anything that leaves a file unverified is a failure. */
final class CheckCommand {
  private final Request request;
  private final Inputs inputs;
  private final Streams streams;
  private long entries;
  private long failures;
  private long malformed;

  CheckCommand(Request request, Inputs inputs, Streams streams) {
    this.request = request;
    this.inputs = inputs;
    this.streams = streams;
  }

  boolean run() {
    boolean allWell = true;
    for (FileName list : request.operandsOrStandardInput()) {
      allWell &= check(list);
    }
    return allWell;
  }

  private boolean check(FileName list) {
    entries = 0;
    failures = 0;
    malformed = 0;
    try (InputStream in = inputs.open(list)) {
      ListLines lines = new ListLines(in);
      SfvFolder folder = new SfvFolder(list);
      for (String line; (line = lines.next()) != null; ) {
        checkLine(list, folder, lines.number(), line);
      }
    } catch (IOException e) {
      streams.error(list, e);
      return false;
    }
    if (entries == 0) {
      streams.error(list + ": no valid checksum line found");
    } else if (failures > 0) {
      streams.error(list + ": " + failures + " of " + entries + " files failed");
    }
    return entries > 0 && failures == 0 && malformed == 0;
  }

  private void checkLine(FileName list, SfvFolder folder, long number, String line) {
    String text = LineParser.withoutLeadingBlanks(line);
    if (text.isEmpty() || text.startsWith(";")) {
      return;
    }
    boolean likelySfv = list.bytes().toLowerCase(Locale.ROOT).endsWith(".sfv");
    Readings readings = LineParser.parse(text, request.crc(), likelySfv);
    Optional<Entry> found =
        Spellings.firstThatExists(readings.entries(), folder::prefix, text.startsWith("\\"));
    // SFV has no # comments, and other tools write a name such as "#1.mp3" there as it is.
    boolean sfvName = likelySfv && !readings.entries().isEmpty() && !text.startsWith("# ");
    if (text.startsWith("#") && found.isEmpty() && !sfvName) {
      if (!readings.entries().isEmpty()) {
        streams.error(
            list + ": line " + number + " is taken as a comment, since no file has that name");
      }
      return;
    }
    if (readings.entries().isEmpty()) {
      malformed++;
      streams.error(list + ": line " + number + " is malformed: " + readings.problem());
    } else {
      Entry entry =
          found.orElseGet(() -> Spellings.placed(readings.entries().getFirst(), folder::prefix));
      if (request.quiet()
          && readings.entries().stream()
              .noneMatch(written -> entry.name().bytes().endsWith(written.name().bytes()))) {
        streams.error(list + ": line " + number + " is taken to mean " + entry.name());
      }
      if (entry.isRelativeSfv() && folder.needsNotice()) {
        streams.error(
            list + ": none of its files is beside it, so names start from the working directory");
      }
      verify(entry, list);
    }
  }

  private void verify(Entry entry, FileName list) {
    String verdict;
    try {
      if (entry.name().isStandardInput() && list.isStandardInput()) {
        throw new IOException("standard input is the list itself");
      }
      verdict = entry.matches(inputs.checksum(entry.crc(), entry.name())) ? "OK" : "FAILED";
    } catch (IOException e) {
      streams.error(entry.name(), e);
      verdict = "FAILED open or read";
    }
    boolean good = verdict.equals("OK");
    entries++;
    failures += good ? 0 : 1;
    if (!good || !request.quiet()) {
      streams.line(entry.name().escapeMark() + entry.name().escaped() + ": " + verdict);
    }
  }
}
