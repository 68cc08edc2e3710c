/* Reduces a ring whose registers have been stored. They may be wider than the multiplier. */
#ifndef CHORBA_FOLD_RING_FINISH_H
#define CHORBA_FOLD_RING_FINISH_H

#include "fold/vectors.h"

INLINE uint64_t weigh_registers(const chorba_model *model, const uint8_t *registers,
                                size_t register_bytes, bool reflected) {
  const uint8_t *weights = (const uint8_t *)ring_weights(model, register_bytes);
  vector_t total = vector_from_word(0);
  UNROLL_BY(4)
  for (size_t at = 0; at < RING_REGISTERS * register_bytes; at += VECTOR_BYTES) {
    total = vector_xor(
        total, vector_multiply(vector_at(registers + at, 0, reflected), vector_load(weights + at)));
  }
  return barrett(model, vector_sum_lanes(total), reflected);
}

static __attribute__((noinline)) uint64_t
finish_ring(const chorba_model *model, const uint8_t *registers, size_t register_bytes) {
  return model->reflected ? weigh_registers(model, registers, register_bytes, true)
                          : weigh_registers(model, registers, register_bytes, false);
}

#endif
