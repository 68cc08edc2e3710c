package io.github.chorba.benchmarks;

import java.util.Arrays;

/** Holds the methods of one benchmark to the same result before they are timed. */
final class Agreement {
  private Agreement() {}

  static void require(long expected, long... results) {
    if (Arrays.stream(results).anyMatch(result -> result != expected)) {
      throw new IllegalStateException(
          "expected " + expected + " from all, and got " + Arrays.toString(results));
    }
  }
}
