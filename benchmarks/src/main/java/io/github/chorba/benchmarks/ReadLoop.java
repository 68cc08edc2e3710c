package io.github.chorba.benchmarks;

import java.lang.foreign.MemorySegment;
import java.nio.ByteOrder;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** Only reads the data, with the widest vectors: the limit for any checksum. */
final class ReadLoop {
  private static final VectorSpecies<Long> WIDEST = LongVector.SPECIES_PREFERRED;
  private static final long VECTOR = WIDEST.vectorByteSize();

  private ReadLoop() {}

  /** Leaves out the bytes after the last four whole vectors. */
  static long digest(MemorySegment data) {
    LongVector sum = LongVector.zero(WIDEST);
    int rows = (int) (data.byteSize() / (4 * VECTOR));
    for (int row = 0; row < rows; row++) {
      long at = row * 4 * VECTOR;
      LongVector first = load(data, at).lanewise(VectorOperators.XOR, load(data, at + VECTOR));
      LongVector second =
          load(data, at + 2 * VECTOR).lanewise(VectorOperators.XOR, load(data, at + 3 * VECTOR));
      sum = sum.add(first.add(second));
    }
    return sum.reduceLanes(VectorOperators.XOR);
  }

  private static LongVector load(MemorySegment data, long offset) {
    return LongVector.fromMemorySegment(WIDEST, data, offset, ByteOrder.nativeOrder());
  }
}
