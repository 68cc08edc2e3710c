package io.github.chorba.cli;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import io.github.chorba.Crc;
import io.github.chorba.CrcAndLength;
import io.github.chorba.cli.Request.Mode;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;

/** Prints a line for each file. One that fails is reported, and the others are still done. */
final class SumCommand {
  private final Request request;
  private final Inputs inputs;
  private final Streams streams;
  private boolean allWell = true;

  SumCommand(Request request, Inputs inputs, Streams streams) {
    this.request = request;
    this.inputs = inputs;
    this.streams = streams;
  }

  boolean run() {
    for (FileName name : request.operandsOrStandardInput()) {
      visit(name, true);
    }
    return allWell;
  }

  private void visit(FileName name, boolean isOperand) {
    try {
      if (!request.recursive() || name.isStandardInput()) {
        print(name);
        return;
      }
      Path path = name.toPath();
      if (isOperand ? Files.isDirectory(path) : Files.isDirectory(path, NOFOLLOW_LINKS)) {
        for (FileName entry : sortedEntries(name, path).values()) {
          visit(entry, false);
        }
      } else if (isOperand || Files.isRegularFile(path) || !Files.exists(path, NOFOLLOW_LINKS)) {
        print(name);
      } else {
        // A link to a directory could loop, and a pipe or a device might never end.
        streams.error(name + ": skipped: not a regular file, or a link to one");
      }
    } catch (IOException e) {
      streams.error(name, e);
      allWell = false;
    }
  }

  /** Sorts as whole paths would sort by their bytes. */
  private static SortedMap<String, FileName> sortedEntries(FileName name, Path directory)
      throws IOException {
    SortedMap<String, FileName> sorted = new TreeMap<>();
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(directory)) {
      for (Path entry : entries) {
        FileName child = name.child(entry);
        sorted.put(child.bytes() + (Files.isDirectory(entry, NOFOLLOW_LINKS) ? "/" : ""), child);
      }
    } catch (DirectoryIteratorException e) {
      throw e.getCause();
    }
    return sorted;
  }

  private void print(FileName name) throws IOException {
    if (request.mode() == Mode.SFV
        && (name.bytes().contains("\n") || name.bytes().contains("\r"))) {
      throw new IOException("SFV cannot hold a name with a line break; leave out --sfv");
    }
    Crc crc = request.crc();
    CrcAndLength sum = inputs.checksum(crc, name);
    streams.line(
        switch (request.mode()) {
          case CKSUM ->
              Cksum.of(sum)
                  + " "
                  + sum.length()
                  + (request.operands().isEmpty() ? "" : " " + name.bytes());
          case SFV -> inSfv(name) + " " + crc.toHex(sum.crc()).toUpperCase(Locale.ROOT);
          case BASE64 -> name.escapeMark() + crc.toBase64(sum.crc()) + "  " + name.escaped();
          default -> name.escapeMark() + crc.toHex(sum.crc()) + "  " + name.escaped();
        });
  }

  /** Keeps a name from reading as a comment or as indentation. */
  private static String inSfv(FileName name) {
    return (";# \t".indexOf(name.bytes().charAt(0)) >= 0 ? "./" : "") + name.bytes();
  }
}
