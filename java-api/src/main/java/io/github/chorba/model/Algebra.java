package io.github.chorba.model;

import java.util.function.LongBinaryOperator;

/**
 * Finished CRCs from other finished CRCs, without their data.
 *
 * <p>It all follows from one fact. If A and B lead from the initial state to the states a and b,
 * then A followed by B leads to b, XORed with what (a XOR initial) becomes over as many zero bytes
 * as B has.
 */
public final class Algebra {
  private Algebra() {}

  /** XOR undoes itself, so given the whole in place of the second part, this returns that part. */
  public static long combine(
      Model model, ZeroRuns zeros, long first, long second, long secondLength) {
    long moved = zeros.advanceZeros(model.toState(first) ^ model.initialState(), secondLength);
    return model.toCrc(moved ^ model.toState(second));
  }

  public static LongBinaryOperator combiner(Model model, long secondLength) {
    long factor = model.forward().power(secondLength);
    return new Combiner(model, new Multiplier(model, factor, Multiplier.BYTES));
  }

  /** Takes the CRCs of the old and the new bytes, which are equally many. */
  public static long patch(
      Model model, ZeroRuns zeros, long crc, long before, long after, long bytesAfter) {
    long change = model.toState(before) ^ model.toState(after);
    return model.toCrc(model.toState(crc) ^ zeros.advanceZeros(change, bytesAfter));
  }

  public static long removeSuffix(Model model, long whole, long suffix, long suffixLength) {
    long moved = model.toState(whole) ^ model.toState(suffix);
    if (suffixLength > 0) {
      if ((model.parameters().polynomial() & 1) == 0) {
        throw new IllegalArgumentException(
            "a suffix cannot be removed, because the polynomial 0x"
                + Long.toHexString(model.parameters().polynomial())
                + " is even: several CRCs before the suffix lead to the same CRC after it");
      }
      moved = model.backward().times(moved, suffixLength);
    }
    return model.toCrc(moved ^ model.initialState());
  }

  private record Combiner(Model model, Multiplier multiplier) implements LongBinaryOperator {
    @Override
    public long applyAsLong(long first, long second) {
      long moved = multiplier.times(model.toState(first) ^ model.initialState(), Multiplier.BYTES);
      return model.toCrc(moved ^ model.toState(second));
    }
  }
}
