package io.github.chorba.engine;

import io.github.chorba.model.Model;
import io.github.chorba.twin.ScratchPool;
import io.github.chorba.twin.Sources;
import java.lang.foreign.MemorySegment;

/** The CRC of every fixed-size chunk of a segment. */
public final class Chunks {
  private Chunks() {}

  public static int count(MemorySegment data, int chunkSize) {
    if (chunkSize <= 0) {
      throw new IllegalArgumentException("chunkSize must be positive, not " + chunkSize);
    }
    long count = Math.ceilDiv(data.byteSize(), chunkSize);
    if (count > Integer.MAX_VALUE - 8) {
      throw new IllegalArgumentException(count + " chunks are more than an array holds");
    }
    Sources.checkAccess(data);
    return (int) count;
  }

  public static int compute(
      Model model, Engine engine, MemorySegment data, int chunkSize, long[] crcs) {
    int count = count(data, chunkSize);
    if (crcs.length < count) {
      throw new IllegalArgumentException(
          "there are " + count + " chunks, and room for " + crcs.length + " CRCs");
    }
    fill(model, engine, data, 0, chunkSize, crcs, count);
    return count;
  }

  public static int firstMismatch(
      Model model, Engine engine, MemorySegment data, int chunkSize, long[] expected) {
    int count = count(data, chunkSize);
    if (expected.length != count) {
      throw new IllegalArgumentException(
          "there are " + count + " chunks, and " + expected.length + " CRCs");
    }
    long[] actual = ScratchPool.take();
    try {
      for (int first = 0, batch; first < count; first += batch) {
        batch = Math.min(actual.length, count - first);
        fill(model, engine, data, (long) first * chunkSize, chunkSize, actual, batch);
        for (int i = 0; i < batch; i++) {
          if (actual[i] != model.checked(expected[first + i])) {
            return first + i;
          }
        }
      }
      return -1;
    } finally {
      ScratchPool.give(actual);
    }
  }

  private static void fill(
      Model model,
      Engine engine,
      MemorySegment data,
      long offset,
      int chunkSize,
      long[] crcs,
      int count) {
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
}
