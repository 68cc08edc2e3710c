package io.github.chorba.model;

/**
 * Multiplies raw states by one polynomial. That is linear, so the product is the XOR of one table
 * entry for each digit of the state.
 */
final class Multiplier {
  /** Digits for a table of 2 KiB, since a model may keep one for each bit of a length. */
  static final int NIBBLES = 4;

  /** Digits for a table of 16 KiB, which needs half the look-ups. */
  static final int BYTES = 8;

  private final long[] table;

  Multiplier(Model model, long factor, int digitBits) {
    int stateBits = model.parameters().width() <= Integer.SIZE ? Integer.SIZE : Long.SIZE;
    long[] products = new long[Long.SIZE];
    for (int power = 0; power < Long.SIZE; power++, factor = model.timesX(factor)) {
      products[Long.numberOfTrailingZeros(model.flip(1L << power))] = factor;
    }
    table = new long[(stateBits / digitBits) << digitBits];
    for (int bit = 0; bit < stateBits; bit++) {
      int base = (bit / digitBits) << digitBits;
      int known = 1 << (bit % digitBits);
      long product = model.flip(products[bit]);
      for (int lower = base; lower < base + known; lower++) {
        table[lower + known] = table[lower] ^ product;
      }
    }
  }

  /** Callers repeat the constructor's {@code digitBits}, so that the JIT sees a constant. */
  long times(long state, int digitBits) {
    int half = (Integer.SIZE / digitBits) << digitBits;
    long low = lookUp(0, (int) state, digitBits);
    return table.length == half ? low : low ^ lookUp(half, (int) (state >>> 32), digitBits);
  }

  private long lookUp(int base, int digits, int digitBits) {
    long[] entries = table;
    long product = 0;
    for (int i = 0; i < Integer.SIZE / digitBits; i++) {
      int digit = (digits >>> (i * digitBits)) & ((1 << digitBits) - 1);
      // The mask changes no index, but spares the bounds check.
      product ^= entries[(base + (i << digitBits) + digit) & (entries.length - 1)];
    }
    return product;
  }
}
