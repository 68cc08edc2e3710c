package io.github.chorba.twin;

/** The table kernels. States are in message order, so the same code serves both bit orders. */
final class Tables {
  private static final int BRAIDS = 4;
  static final int ROW = BRAIDS * Long.BYTES;
  private static final int SIZE = Long.BYTES * 256;

  /** Entry 256 k + b is the state after a word whose byte k is b. */
  private final long[] slices = new long[SIZE];

  /** The same, after a whole row of words. */
  private final long[] braids = new long[SIZE];

  Tables(Bitwise bitwise) {
    for (int bit = 1; bit < 256; bit <<= 1) {
      long state = bit;
      for (int bytes = 1; bytes <= ROW; bytes++) {
        state = bitwise.overZeroByte(state);
        if (bytes <= Long.BYTES) {
          addBit(slices, Long.BYTES - bytes, bit, state);
        } else if (bytes > ROW - Long.BYTES) {
          addBit(braids, ROW - bytes, bit, state);
        }
      }
    }
  }

  /** A CRC is linear, so each new top bit doubles the entries known. */
  private static void addBit(long[] table, int position, int bit, long state) {
    for (int lower = 256 * position; lower < 256 * position + bit; lower++) {
      table[lower + bit] = table[lower] ^ state;
    }
  }

  /** One class for all four keeps calls to them monomorphic, and needs no lambda at start-up. */
  RawKernel kernel(int bytesPerStep) {
    return new RawKernel() {
      @Override
      public long advance(long state, Object source, long offset, long length) {
        return switch (bytesPerStep) {
          case 1 -> sarwate(state, source, offset, length);
          case 4 -> slicing4(state, source, offset, length);
          case 8 -> slicing8(state, source, offset, length);
          default -> braiding(state, source, offset, length);
        };
      }
    };
  }

  long advanceByte(long state, int b) {
    return (state >>> 8) ^ slices[7 * 256 + (((int) state ^ b) & 0xFF)];
  }

  private long sarwate(long state, Object source, long offset, long length) {
    for (long i = 0; i < length; i++) {
      state = advanceByte(state, Sources.unsignedByte(source, offset + i));
    }
    return state;
  }

  private long slicing4(long state, Object source, long offset, long length) {
    long end = offset + length;
    for (; offset + Long.BYTES <= end; offset += Long.BYTES) {
      state ^= Sources.word(source, offset);
      state = (state >>> 32) ^ lookUpHalf(slices, 4 * 256, (int) state);
      state = (state >>> 32) ^ lookUpHalf(slices, 4 * 256, (int) state);
    }
    return sarwate(state, source, offset, end - offset);
  }

  private long slicing8(long state, Object source, long offset, long length) {
    long end = offset + length;
    for (; offset + Long.BYTES <= end; offset += Long.BYTES) {
      state = lookUp(slices, state ^ Sources.word(source, offset));
    }
    return sarwate(state, source, offset, end - offset);
  }

  /** Kadatch and Jenkins: independent CRCs of interleaved words hide the look-ups' latency. */
  private long braiding(long state, Object source, long offset, long length) {
    long end = offset + length;
    if (length >= 2 * ROW) {
      long[] table = braids;
      long second = 0;
      long third = 0;
      long fourth = 0;
      for (; offset + 2 * ROW <= end; offset += ROW) {
        state = lookUp(table, state ^ Sources.word(source, offset));
        second = lookUp(table, second ^ Sources.word(source, offset + 8));
        third = lookUp(table, third ^ Sources.word(source, offset + 16));
        fourth = lookUp(table, fourth ^ Sources.word(source, offset + 24));
      }
      state = second ^ lookUp(slices, state ^ Sources.word(source, offset));
      state = third ^ lookUp(slices, state ^ Sources.word(source, offset + 8));
      state = fourth ^ lookUp(slices, state ^ Sources.word(source, offset + 16));
      offset += ROW - Long.BYTES;
    }
    return slicing8(state, source, offset, end - offset);
  }

  private static long lookUp(long[] table, long word) {
    return lookUpHalf(table, 0, (int) word) ^ lookUpHalf(table, 4 * 256, (int) (word >>> 32));
  }

  private static long lookUpHalf(long[] table, int base, int half) {
    // Never true. Knowing the length lets C2 drop every bounds check.
    if (table.length != SIZE) {
      throw new AssertionError();
    }
    return (table[base + (half & 0xFF)] ^ table[base + 256 + ((half >>> 8) & 0xFF)])
        ^ (table[base + 512 + ((half >>> 16) & 0xFF)] ^ table[base + 768 + (half >>> 24)]);
  }
}
