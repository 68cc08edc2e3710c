package io.github.chorba.generator;

import java.util.Arrays;
import java.util.List;

/**
 * The polynomial x^degree + the sum of x^(degree - t), which is the recurrence y[i] = d[i] ^ the
 * XOR of y[i - t].
 *
 * @param distances each t, ascending; the last is the degree
 */
public record ZeroPolynomial(List<Integer> distances) {
  public ZeroPolynomial {
    distances = List.copyOf(distances);
    int previous = 0;
    for (int distance : distances) {
      if (distance <= previous) {
        throw new IllegalArgumentException("distances must be positive and ascend: " + distances);
      }
      previous = distance;
    }
    if (previous == 0) {
      throw new IllegalArgumentException("a zero polynomial has at least one distance");
    }
  }

  public static ZeroPolynomial of(int... distances) {
    return new ZeroPolynomial(Arrays.stream(distances).boxed().toList());
  }

  public int degree() {
    return distances.getLast();
  }

  public int terms() {
    return distances.size() + 1;
  }

  public boolean isMultipleOf(Generator generator) {
    long sum = generator.powerOfX(degree());
    for (int distance : distances) {
      sum ^= generator.powerOfX(degree() - distance);
    }
    return sum == 0;
  }
}
