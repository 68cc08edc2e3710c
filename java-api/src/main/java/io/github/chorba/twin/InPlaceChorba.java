package io.github.chorba.twin;

import static io.github.chorba.twin.Sources.Layout.WORD;

import io.github.chorba.twin.generated.Recurrence;
import java.lang.foreign.MemorySegment;

/** The recurrence of {@link WindowedChorba}, with y written over the input. */
public final class InPlaceChorba {
  private final int[] distances;
  private final RawKernel finisher;

  InPlaceChorba(Recurrence recurrence, RawKernel finisher) {
    this.distances = recurrence.distances();
    this.finisher = finisher;
  }

  public long consume(long state, MemorySegment data) {
    long words = data.byteSize() / Long.BYTES;
    long cleared = words - distances[distances.length - 1];
    if (cleared <= 0) {
      return finisher.advance(state, data, 0, data.byteSize());
    }
    data.set(WORD, 0, data.get(WORD, 0) ^ state);
    for (long i = 0; i < words; i++) {
      long word = data.getAtIndex(WORD, i);
      for (int distance : distances) {
        long tap = i - distance;
        if (tap >= 0 && tap < cleared) {
          word ^= data.getAtIndex(WORD, tap);
        }
      }
      data.setAtIndex(WORD, i, word);
    }
    return finisher.advance(0, data, cleared * Long.BYTES, data.byteSize() - cleared * Long.BYTES);
  }
}
