/* Long division, a bit at a time. */
#include "core/states.h"
#include "kernels.h"

/* The mirror image of gf2_shift. */
static uint64_t divide_reflected(uint64_t state, unsigned bits, uint64_t reflected_modulus) {
  for (unsigned i = 0; i < bits; i++) {
    state = state >> 1 ^ (reflected_modulus & -(state & 1));
  }
  return state;
}

uint64_t chorba_bitwise(const chorba_model *model, uint64_t state, const uint8_t *data,
                        size_t length) {
  if (model->reflected) {
    uint64_t reflected_modulus = reverse_bits(model->modulus);
    for (size_t i = 0; i < length; i++) {
      state = divide_reflected(state ^ data[i], 8, reflected_modulus);
    }
    return state;
  }
  uint64_t polynomial = __builtin_bswap64(state);
  for (size_t i = 0; i < length; i++) {
    polynomial = gf2_shift(polynomial ^ (uint64_t)data[i] << 56, 8, model->modulus);
  }
  return __builtin_bswap64(polynomial);
}

uint64_t chorba_bitwise_zeros(const chorba_model *model, uint64_t state, uint64_t count) {
  return state_over_zeros(state_product, model, state, count, model->reflected);
}
