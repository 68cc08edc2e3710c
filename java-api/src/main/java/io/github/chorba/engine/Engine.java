package io.github.chorba.engine;

import io.github.chorba.CrcInfo;
import io.github.chorba.twin.RawKernel;
import java.lang.foreign.MemorySegment;

/** A backend's chosen kernels for one CRC. Its callers check bounds, and it checks access. */
public abstract class Engine implements RawKernel {
  /** Says what was chosen. */
  public abstract CrcInfo info();

  /** Returns the engine to use for a job whose size is known before it starts. */
  Engine forJobOf(long bytes) {
    return this;
  }

  /** Advances one state over each of {@code count} adjacent chunks, into {@code states}. */
  void advanceChunks(
      long state, MemorySegment data, long offset, int chunkLength, long[] states, int count) {
    for (int i = 0; i < count; i++) {
      states[i] = advance(state, data, offset + (long) i * chunkLength, chunkLength);
    }
  }
}
