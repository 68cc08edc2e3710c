/* Arithmetic modulo P = G x^(64 - width). Scaling every generator to degree 64 lets one kernel
 * serve all widths. Bit n of a value stands for x^n, and `modulus` is P without its x^64 term. */
#ifndef CHORBA_GF2_H
#define CHORBA_GF2_H

#include "core/bits.h"

INLINE uint64_t gf2_times_x(uint64_t value, uint64_t modulus) {
  return value << 1 ^ (modulus & -(value >> 63));
}

INLINE uint64_t gf2_shift(uint64_t value, unsigned bits, uint64_t modulus) {
  for (unsigned i = 0; i < bits; i++) {
    value = gf2_times_x(value, modulus);
  }
  return value;
}

INLINE uint64_t gf2_multiply(uint64_t a, uint64_t b, uint64_t modulus) {
  uint64_t product = 0;
  for (int bit = 63; bit >= 0; bit--) {
    product = gf2_times_x(product, modulus) ^ (a & -(b >> bit & 1));
  }
  return product;
}

/* Turns a state into its polynomial, and back. */
INLINE uint64_t gf2_flip(uint64_t value, bool reflected) {
  return reflected ? reverse_bits(value) : __builtin_bswap64(value);
}

#endif
