package io.github.chorba.benchmarks;

import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.util.SplittableRandom;

/** The same random bytes on the heap and off it, made once for each JVM. */
final class Corpus {
  static final int SIZE = (512 << 20) + 4096;
  static final byte[] HEAP = new byte[SIZE];
  static final ByteBuffer BUFFER = pageAligned();
  static final MemorySegment SEGMENT = MemorySegment.ofBuffer(BUFFER);

  static {
    new SplittableRandom(1952).nextBytes(HEAP);
    BUFFER.put(0, HEAP);
  }

  private Corpus() {}

  static ByteBuffer pageAligned() {
    return ByteBuffer.allocateDirect(SIZE + 4096).alignedSlice(4096);
  }
}
