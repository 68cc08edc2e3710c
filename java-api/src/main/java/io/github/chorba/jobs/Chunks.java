package io.github.chorba.jobs;

import io.github.chorba.backends.Engine;
import io.github.chorba.model.Model;
import java.lang.foreign.MemorySegment;
import java.nio.ByteOrder;

/** The CRC of every fixed-size chunk of a segment. Callers check that the sizes add up. */
public final class Chunks {
  private Chunks() {}

  /** Puts the CRCs of {@code count} chunks, from chunk {@code first} on, at an array's start. */
  public static void compute(
      Engine engine, MemorySegment data, int first, int chunkSize, long[] crcs, int count) {
    Model model = engine.model();
    long offset = (long) first * chunkSize;
    int whole = (int) Math.min(count, (data.byteSize() - offset) / chunkSize);
    engine.advanceChunks(model.initialState(), data, offset, chunkSize, crcs, whole);
    if (whole < count) {
      long last = offset + (long) whole * chunkSize;
      crcs[whole] = engine.advance(model.initialState(), data, last, data.byteSize() - last);
    }
    for (int i = 0; i < count; i++) {
      crcs[i] = model.toCrc(crcs[i]);
    }
  }

  public static void pack(
      Engine engine,
      MemorySegment data,
      int chunkSize,
      int count,
      MemorySegment sums,
      ByteOrder order) {
    int size = engine.model().byteCount();
    long[] crcs = Engine.borrowStates();
    for (int first = 0, batch; first < count; first += batch) {
      batch = Math.min(crcs.length, count - first);
      compute(engine, data, first, chunkSize, crcs, batch);
      for (int i = 0; i < batch; i++) {
        PackedSums.set(sums, first + i, size, order, crcs[i]);
      }
    }
    Engine.returnStates(crcs);
    engine.afterOwnAccess();
  }

  /** Compares with a {@code long[]} of CRCs, whose byte order is moot, or with packed sums. */
  public static int firstMismatch(
      Engine engine, MemorySegment data, int chunkSize, int count, Object sums, ByteOrder order) {
    Model model = engine.model();
    int size = model.byteCount();
    long[] crcs = Engine.borrowStates();
    try {
      for (int first = 0, batch; first < count; first += batch) {
        batch = Math.min(crcs.length, count - first);
        compute(engine, data, first, chunkSize, crcs, batch);
        for (int i = 0; i < batch; i++) {
          long expected =
              sums instanceof MemorySegment packed
                  ? PackedSums.get(packed, first + i, size, order)
                  : model.checked(((long[]) sums)[first + i]);
          if (crcs[i] != expected) {
            return first + i;
          }
        }
      }
      return -1;
    } finally {
      Engine.returnStates(crcs);
      engine.afterOwnAccess();
    }
  }
}
