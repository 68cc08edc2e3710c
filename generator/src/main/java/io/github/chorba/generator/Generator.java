package io.github.chorba.generator;

import java.util.ArrayList;
import java.util.List;

/**
 * A CRC's generator polynomial G, and arithmetic modulo it. Bit n of a value stands for x^n.
 *
 * @param width the degree of G
 * @param polynomial G without its x^width term
 */
public record Generator(int width, long polynomial) {

  public Generator {
    if (width < 1 || width > 64) {
      throw new IllegalArgumentException("width must be 1 to 64, not " + width);
    }
    if (width < 64 && polynomial >>> width != 0) {
      throw new IllegalArgumentException("polynomial is wider than " + width + " bits");
    }
  }

  /** Returns value * x mod G. */
  public long timesX(long value) {
    long overflow = -((value >>> (width - 1)) & 1);
    return ((value << 1) & (-1L >>> (64 - width))) ^ (polynomial & overflow);
  }

  /** Returns a * b mod G. */
  public long multiply(long a, long b) {
    long product = 0;
    for (int bit = width - 1; bit >= 0; bit--) {
      product = timesX(product) ^ (a & -((b >>> bit) & 1));
    }
    return product;
  }

  /** Returns x^exponent mod G. */
  public long powerOfX(long exponent) {
    long power = 1;
    for (int bit = 63 - Long.numberOfLeadingZeros(exponent); bit >= 0; bit--) {
      power = multiply(power, power);
      if (((exponent >>> bit) & 1) != 0) {
        power = timesX(power);
      }
    }
    return power;
  }

  /** False when x + 1 divides G and {@code terms} is odd. */
  public boolean allowsMultipleWith(int terms) {
    return terms % 2 == 0 || Long.bitCount(polynomial) % 2 == 0;
  }

  /** Returns G itself, the zero polynomial of lowest degree. */
  public ZeroPolynomial asZeroPolynomial() {
    List<Integer> distances = new ArrayList<>();
    for (int distance = 1; distance <= width; distance++) {
      if (((polynomial >>> (width - distance)) & 1) != 0) {
        distances.add(distance);
      }
    }
    return new ZeroPolynomial(distances);
  }
}
