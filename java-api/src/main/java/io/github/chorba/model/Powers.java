package io.github.chorba.model;

import org.jspecify.annotations.Nullable;

/** Multiplies by any power of one polynomial, with a step for each set bit of the exponent. */
final class Powers {
  private final Model model;

  /** Entry n is the base to the power 2^n. */
  private final long[] squares = new long[Long.SIZE - 1];

  // Each is built when first needed. That is racy, and safe: a multiplier's field is final.
  private final @Nullable Multiplier[] multipliers = new Multiplier[squares.length];

  Powers(Model model, long base) {
    this.model = model;
    for (int n = 0; n < squares.length; n++, base = model.multiply(base, base)) {
      squares[n] = base;
    }
  }

  /** Returns the base to a power, as a polynomial. */
  long power(long exponent) {
    long power = 1;
    for (long rest = exponent; rest != 0; rest &= rest - 1) {
      power = model.multiply(power, squares[Long.numberOfTrailingZeros(rest)]);
    }
    return power;
  }

  /** Returns a raw state times the base to a power. */
  long times(long state, long exponent) {
    for (long rest = exponent; rest != 0; rest &= rest - 1) {
      int n = Long.numberOfTrailingZeros(rest);
      Multiplier multiplier = multipliers[n];
      if (multiplier == null) {
        multiplier = new Multiplier(model, squares[n], Multiplier.NIBBLES);
        multipliers[n] = multiplier;
      }
      state = multiplier.times(state, Multiplier.NIBBLES);
    }
    return state;
  }
}
