package io.github.chorba.engine;

import io.github.chorba.CrcInfo;
import io.github.chorba.twin.RawKernel;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;

/** A backend's chosen kernels for one CRC. Its callers check bounds, and it checks access. */
public abstract class Engine implements RawKernel {
  /** Says what was chosen. */
  public abstract CrcInfo info();

  // One method for every kind of source would soon be too large for the JIT to inline.
  public long advanceSegment(long state, MemorySegment data) {
    return advance(state, data, 0, data.byteSize());
  }

  public long advanceArray(long state, byte[] data, int offset, int length) {
    return advance(state, data, offset, length);
  }

  public long advanceBuffer(long state, ByteBuffer data) {
    return advance(state, data, 0, data.remaining());
  }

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
