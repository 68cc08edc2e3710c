package io.github.chorba.generator.search;

import io.github.chorba.generator.Generator;

/** The searches' common ground: distances are zero when their residues XOR to residue 0, or 1. */
final class Residues {
  private Residues() {}

  /** Returns x^-t mod G at index t, for t up to {@code maxDistance}. */
  static long[] byDistance(Generator generator, int maxDistance) {
    if ((generator.polynomial() & 1) == 0) {
      throw new IllegalArgumentException(
          "the generator is a multiple of x; divide that out, which changes no distance");
    }
    long inverseOfX = (generator.polynomial() >>> 1) | (1L << (generator.width() - 1));
    long[] residues = new long[maxDistance + 1];
    residues[0] = 1;
    for (int t = 1; t <= maxDistance; t++) {
      residues[t] = (residues[t - 1] >>> 1) ^ (inverseOfX & -(residues[t - 1] & 1));
    }
    return residues;
  }

  /** Refuses a number of terms that no multiple of the generator has. */
  static void requirePossible(Generator generator, int terms) {
    if (terms < 2) {
      throw new IllegalArgumentException("a zero polynomial has at least 2 terms");
    }
    if (!generator.allowsMultipleWith(terms)) {
      throw new IllegalArgumentException(
          "x + 1 divides this generator, so its multiples have an even number of terms");
    }
  }
}
