/* Arithmetic on raw states: what a message adds to its next 8 bytes, as a little-endian number. */
#ifndef CHORBA_STATES_H
#define CHORBA_STATES_H

#include "core/gf2.h"
#include "core/model.h"

INLINE uint64_t state_from_crc(const chorba_model *model, uint64_t crc) {
  int padding = 64 - model->width;
  uint64_t value = (crc ^ model->xor_out) << padding;
  if (model->reflected && model->reflect_out) {
    return value >> padding;
  }
  return gf2_flip(model->reflect_out ? reverse_bits(value >> padding) : value, model->reflected);
}

INLINE uint64_t crc_from_state(const chorba_model *model, uint64_t state) {
  if (model->reflected && model->reflect_out) {
    return state ^ model->xor_out;
  }
  uint64_t polynomial = gf2_flip(state, model->reflected);
  return (model->reflect_out ? reverse_bits(polynomial) : polynomial >> (64 - model->width)) ^
         model->xor_out;
}

INLINE uint64_t look_up_half(const uint64_t (*tables)[256], uint32_t half) {
  return (tables[0][half & 0xFF] ^ tables[1][half >> 8 & 0xFF]) ^
         (tables[2][half >> 16 & 0xFF] ^ tables[3][half >> 24]);
}

INLINE uint64_t look_up_word(const uint64_t (*tables)[256], uint64_t word) {
  return look_up_half(tables, (uint32_t)word) ^ look_up_half(tables + 4, (uint32_t)(word >> 32));
}

/* The product of two states' polynomials. As on a carry-less multiplier, two reflected numbers
 * gain a factor of x, so every reflected constant lacks one. */
INLINE uint64_t state_product(const chorba_model *model, uint64_t a, uint64_t b, bool reflected) {
  uint64_t product = gf2_multiply(gf2_flip(a, reflected), gf2_flip(b, reflected), model->modulus);
  return gf2_flip(gf2_shift(product, reflected, model->modulus), reflected);
}

typedef uint64_t product_fn(const chorba_model *model, uint64_t a, uint64_t b, bool reflected);

/* One factor for each hexadecimal digit of the count. They multiply as a tree, so that few
 * products wait for another. */
INLINE uint64_t state_over_zeros(product_fn *product, const chorba_model *model, uint64_t state,
                                 uint64_t count, bool reflected) {
  uint64_t queue[2 * HEX_DIGITS + 1];
  size_t last = 0;
  for (size_t n = 0; count != 0; n++, count /= 16) {
    queue[last] = model->byte_powers[n][count % 16];
    last += count % 16 != 0;
  }
  queue[last] = state;
  for (size_t first = 0; first < last; first += 2) {
    queue[++last] = product(model, queue[first], queue[first + 1], reflected);
  }
  return queue[last];
}

#endif
