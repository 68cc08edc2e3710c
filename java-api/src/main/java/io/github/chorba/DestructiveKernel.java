package io.github.chorba;

import java.lang.foreign.MemorySegment;

/** A Chorba kernel that uses its input as scratch space, and so needs no buffer. */
public interface DestructiveKernel {
  /** {@return the algorithm's name, such as {@code chorba_118960}} */
  String name();

  /** {@return where this kernel runs} */
  Backend backend();

  /**
   * As {@link Crc#update(long, MemorySegment)}, but leaves garbage in the segment.
   *
   * @param crc the CRC of the bytes so far
   * @param scratch the next bytes
   * @return the CRC of them all
   * @throws IllegalArgumentException if the segment is read-only
   */
  long consume(long crc, MemorySegment scratch);
}
