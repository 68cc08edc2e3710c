/* Derives a model's look-up tables. */
#include "core/states.h"

static uint64_t over_zero_bytes(const chorba_model *model, uint64_t state, unsigned bytes) {
  return gf2_flip(gf2_shift(gf2_flip(state, model->reflected), 8 * bytes, model->modulus),
                  model->reflected);
}

static void fill_from_single_bits(uint64_t *table) {
  for (unsigned byte = 1; byte < 256; byte++) {
    unsigned lowest = byte & -byte;
    table[byte] = table[lowest] ^ table[byte ^ lowest];
  }
}

void chorba_derive_tables(chorba_model *model) {
  for (unsigned position = 0; position < 8; position++) {
    for (unsigned bit = 1; bit < 256; bit *= 2) {
      uint64_t state = over_zero_bytes(model, bit, 8 - position);
      model->slices[position][bit] = state;
      model->braids[position][bit] = over_zero_bytes(model, state, 8 * (BRAIDS - 1));
    }
    fill_from_single_bits(model->slices[position]);
    fill_from_single_bits(model->braids[position]);
  }
}
