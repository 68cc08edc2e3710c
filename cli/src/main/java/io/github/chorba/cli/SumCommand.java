package io.github.chorba.cli;

import io.github.chorba.Crc;
import io.github.chorba.CrcAndLength;
import io.github.chorba.cli.Request.Mode;
import java.io.IOException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Prints a line for each file. One that fails is reported, and the others are still done. */
final class SumCommand implements Tree.Visitor {
  private final Request request;
  private final Crc crc;
  private final Inputs inputs;
  private final ReadAhead steps;
  private final Streams streams;
  private boolean allWell = true;

  SumCommand(Request request, Inputs inputs, ReadAhead steps, Streams streams) {
    this.request = request;
    this.crc = request.crc();
    this.inputs = inputs;
    this.steps = steps;
    this.streams = streams;
  }

  boolean run() {
    for (FileName name : request.operandsOrStandardInput()) {
      if (request.recursive() && !name.isStandardInput() && name.isDirectory()) {
        Tree.walk(name, this);
      } else {
        file(name, false);
      }
    }
    steps.drain();
    return allWell;
  }

  @Override
  public void file(FileName name, boolean knownSmall) {
    if (request.mode() == Mode.SFV
        && (name.bytes().contains("\n") || name.bytes().contains("\r"))) {
      unreadable(
          name, new IOException("SFV cannot hold a name with a line break; leave out --sfv"));
      return;
    }
    steps.add(
        new ReadAhead.Step() {
          private @Nullable SmallFile early;

          @Override
          public void prepare() {
            early = SmallFile.readIfSmall(name, crc, knownSmall);
          }

          @Override
          public void finish() {
            try {
              streams.line(format(name, inputs.checksum(crc, name, early)));
            } catch (IOException e) {
              fail(name, e);
            }
          }
        });
  }

  @Override
  public void skipped(FileName name) {
    steps.add(() -> streams.error(name + Tree.SKIPPED));
  }

  @Override
  public void unreadable(FileName name, IOException failure) {
    steps.add(() -> fail(name, failure));
  }

  private void fail(FileName name, IOException failure) {
    streams.error(name, failure);
    allWell = false;
  }

  private String format(FileName name, CrcAndLength sum) {
    return switch (request.mode()) {
      case CKSUM ->
          (crc.equals(Crc.CRC32) ? sum.crc() : Cksum.of(sum))
              + " "
              + sum.length()
              + (request.operands().isEmpty() ? "" : " " + name.bytes());
      case SFV -> inSfv(name) + " " + crc.toHex(sum.crc()).toUpperCase(Locale.ROOT);
      case BASE64 -> name.inLine(crc.toBase64(sum.crc()) + "  ", "");
      default -> name.inLine(crc.toHex(sum.crc()) + "  ", "");
    };
  }

  /** Keeps a name from reading as a comment or as indentation. */
  private static String inSfv(FileName name) {
    return (";# \t".indexOf(name.bytes().charAt(0)) >= 0 ? "./" : "") + name.bytes();
  }
}
