/* Chorba on single bits, 64 at a time: the same recurrence, with each tap as a pair of shifts. It
 * leaves only `degree` bits to finish. Every distance must be 64 or more. */
#include "kernels.h"

enum { MAX_CARRY_WORDS = 32 };

/* In either order, the result's bits are in message order from one end to the other. */
INLINE uint64_t in_bit_order(uint64_t little_endian_word, bool reflected) {
  return reflected ? little_endian_word : __builtin_bswap64(little_endian_word);
}

INLINE void clear_by_shifts(uint64_t *carry, const uint8_t *word, const zero_polynomial *zero,
                            size_t span, bool reflected) {
  uint64_t y = in_bit_order(load_le64(word), reflected) ^ carry[0];
  /* Clang would turn a plain slide into a memmove, and keep the carries in memory. */
  UNROLL
  for (size_t n = 0; n < span; n++) {
    carry[n] = n + 1 < span ? carry[n + 1] : 0;
  }
  UNROLL
  for (size_t k = 0; k < zero->taps; k++) {
    size_t words = zero->distance[k] / 64;
    size_t bits = zero->distance[k] % 64;
    carry[words - 1] ^= reflected ? y << bits : y >> bits;
    if (bits != 0) {
      carry[words] ^= reflected ? y >> (64 - bits) : y << (64 - bits);
    }
  }
}

INLINE uint64_t shifts_in_order(const chorba_model *model, uint64_t state, const uint8_t *data,
                                size_t length, const zero_polynomial *zero, bool reflected) {
  const size_t span = (degree_of(zero) + 63) / 64;
  /* carry[n] is owed to the nth word from here. */
  uint64_t carry[MAX_CARRY_WORDS + 1] = {in_bit_order(state, reflected)};
  /* After a whole span, every carry is back in its own register. */
  for (; length >= 2 * span * 8; data += span * 8, length -= span * 8) {
    UNROLL
    for (size_t n = 0; n < span; n++) {
      clear_by_shifts(carry, data + n * 8, zero, span, reflected);
    }
  }
  for (; length >= (span + 1) * 8; data += 8, length -= 8) {
    clear_by_shifts(carry, data, zero, span, reflected);
  }
  uint8_t rest[MAX_CARRY_WORDS * 8];
  UNROLL
  for (size_t n = 0; n < span; n++) {
    store_word(rest + n * 8,
               load_word(data + n * 8) ^ little_endian(in_bit_order(carry[n], reflected)));
  }
  state = chorba_bitwise(model, 0, rest, span * 8);
  return chorba_bitwise(model, state, data + span * 8, length - span * 8);
}

INLINE uint64_t chorba_by_shifts(const chorba_model *model, uint64_t state, const uint8_t *data,
                                 size_t length, const zero_polynomial *zero) {
  if (length < IN_BITS_FROM(degree_of(zero))) {
    return chorba_bitwise(model, state, data, length);
  }
  return model->reflected ? shifts_in_order(model, state, data, length, zero, true)
                          : shifts_in_order(model, state, data, length, zero, false);
}

#define SMALL_KERNEL(id, ID)                                                                       \
  KERNEL(chorba_small_##id) {                                                                      \
    return chorba_by_shifts(model, state, data, length, &zero_##id##_sparse);                      \
  }

FOR_EACH_FAMILY(SMALL_KERNEL)
