package io.github.chorba;

import java.lang.foreign.MemorySegment;

/** One algorithm for one CRC, for comparing and testing. It is thread-safe, and only reads. */
public interface Kernel {
  /** {@return the algorithm's name, such as {@code chorba_small}, which both backends may have} */
  String name();

  /** {@return where this kernel runs} */
  Backend backend();

  /**
   * As {@link Crc#update(long, MemorySegment)}. An input too short for the algorithm goes to a
   * smaller one.
   *
   * @param crc the CRC of the bytes so far
   * @param data the next bytes
   * @return the CRC of them all
   */
  long update(long crc, MemorySegment data);
}
