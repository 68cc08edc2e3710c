package io.github.chorba.cli;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** Finds the lists to verify, and reads them. Anything that leaves a file unverified fails. */
final class CheckCommand implements Tree.Visitor {
  /** A list may be padded with zeros, but a crash also leaves them where its last lines were. */
  private static final int PADDING_THAT_COULD_HIDE_A_LINE = "a CBF43926".length();

  private final Request request;
  private final Inputs inputs;
  private final ReadAhead steps;
  private final Streams streams;
  private long lists;
  private boolean allWell = true;

  CheckCommand(Request request, Inputs inputs, ReadAhead steps, Streams streams) {
    this.request = request;
    this.inputs = inputs;
    this.steps = steps;
    this.streams = streams;
  }

  boolean run() {
    boolean here = request.recursive() && request.operands().isEmpty();
    for (FileName name : here ? List.of(new FileName(".")) : request.operandsOrStandardInput()) {
      if (request.recursive() && !name.isStandardInput() && name.isDirectory()) {
        long before = lists;
        Tree.walk(name, this);
        if (lists == before) {
          unreadable(name, new IOException("no list found, such as *.sfv, *.crc32 or *.cksum"));
        }
      } else {
        check(name, false);
      }
    }
    steps.drain();
    return allWell;
  }

  @Override
  public void file(FileName name, boolean knownSmall) {
    if (ListStyle.isList(name)) {
      check(name, true);
    }
  }

  @Override
  public void skipped(FileName name) {
    if (name.isDirectory()) {
      steps.add(() -> streams.error(name + Tree.SKIPPED));
    } else if (ListStyle.isList(name)) {
      unreadable(name, new IOException("named like a list, but not a regular file"));
    }
  }

  @Override
  public void unreadable(FileName name, IOException failure) {
    steps.add(
        () -> {
          streams.error(name, failure);
          allWell = false;
        });
  }

  private void check(FileName list, boolean inTree) {
    lists++;
    ListStyle style = ListStyle.of(list, request.algorithm());
    try (InputStream in = inputs.open(list, steps::drain)) {
      ListReader reader = new ListReader(in, style);
      ListCheck check =
          new ListCheck(list, folderOf(list, style, inTree), request, inputs, streams);
      for (Line line; (line = reader.next()) != null; ) {
        steps.add(check.stepFor(reader.lines().number(), line));
      }
      int zeros = reader.lines().finalZeros();
      if (zeros >= PADDING_THAT_COULD_HIDE_A_LINE) {
        steps.add(
            () -> streams.error(list + ": ends in " + zeros + " NUL bytes, taken as padding"));
      }
      steps.add(() -> allWell &= check.conclude());
    } catch (IOException e) {
      unreadable(list, e);
    }
  }

  private ListFolder folderOf(FileName list, ListStyle style, boolean inTree) {
    if (request.directory().isPresent()) {
      return ListFolder.told(request.directory().get());
    }
    return inTree ? ListFolder.beside(list) : ListFolder.choose(list, style);
  }
}
