/* Carry-less folding (Gopal et al., Intel) for any CRC, and the paper's hybrids with it.
 *
 * The including file defines ACCUMULATORS, vector_t, VECTOR_BYTES and these operations:
 *   vector_load, vector_xor, vector_xor3
 *   vector_broadcast        one lane from memory into every lane
 *   vector_multiply_low     carry-less product of each lane's low halves; also _high
 *   vector_order            lane_order in every lane
 *   vector_start            lane_start, for fewer than VECTOR_BYTES odd bytes
 *   vector_sum_lanes        the XOR of the lanes */
#ifndef CHORBA_FOLD_H
#define CHORBA_FOLD_H

#include "fold/lanes.h"

enum {
  VECTOR_LANES = VECTOR_BYTES / LANE_BYTES,
  ROW_BYTES = ACCUMULATORS * VECTOR_BYTES,

  /* From here on, aligned loads repay a second reduction for the bytes after the last vector. */
  ALIGN_FROM = 16384,
};

_Static_assert(2 * ACCUMULATORS * VECTOR_LANES <= FINAL_LANES, "to_end covers the last vectors");

INLINE vector_t vector_multiply(vector_t vector, vector_t by) {
  return vector_xor(vector_multiply_low(vector, by), vector_multiply_high(vector, by));
}

INLINE vector_t fold_onto(vector_t vector, vector_t by, vector_t onto) {
  return vector_xor3(onto, vector_multiply_low(vector, by), vector_multiply_high(vector, by));
}

INLINE vector_t vector_at(const uint8_t *data, size_t index, bool reflected) {
  return vector_order(vector_load(data + index * VECTOR_BYTES), reflected);
}

INLINE vector_t by_vectors(const chorba_model *model, size_t vectors) {
  return vector_broadcast(&model->forward[vectors * VECTOR_LANES]);
}

/* For the vector that starts `bytes_left` before the end. */
INLINE vector_t to_end(const chorba_model *model, size_t bytes_left) {
  _Static_assert(sizeof(lane_constant) == LANE_BYTES, "constants lie as far apart as their lanes");
  return vector_load((const uint8_t *)(model->to_end + FINAL_LANES) - bytes_left);
}

#include "fold/hybrid.h"

/* Vectors are counted back from a message's end. The first takes the state and the odd bytes. */
INLINE vector_t first_vector(const chorba_model *model, uint64_t state, const uint8_t *data,
                             size_t length, bool reflected) {
  size_t head = length % VECTOR_BYTES;
  return vector_xor(vector_start(model, state, data, head, reflected),
                    vector_at(data + head, 0, reflected));
}

/* Reduces `count` adjacent sums and the `rest` bytes between them and the end, which are whole
 * vectors and make less than two rows in all. Each goes straight to the end, so none waits for
 * another. */
INLINE uint64_t finish(const chorba_model *model, const vector_t *sums, size_t count,
                       const uint8_t *end, size_t rest, bool reflected) {
  vector_t total = vector_multiply(sums[0], to_end(model, rest + count * VECTOR_BYTES));
  UNROLL
  for (size_t i = 1; i < count; i++) {
    total = fold_onto(sums[i], to_end(model, rest + (count - i) * VECTOR_BYTES), total);
  }
  UNROLL
  for (size_t back = VECTOR_BYTES; back + count * VECTOR_BYTES < 2 * (size_t)ROW_BYTES;
       back += VECTOR_BYTES) {
    if (rest < back) {
      break;
    }
    total = fold_onto(vector_at(end - back, 0, reflected), to_end(model, back), total);
  }
  return barrett(model, vector_sum_lanes(total), reflected);
}

/* Folds at least two rows. `mix` is NULL for plain folding. */
INLINE uint64_t fold_rows(const chorba_model *model, uint64_t state, const uint8_t *data,
                          size_t length, const hybrid *mix, bool reflected) {
  const uint8_t *end = data + length;
  vector_t sums[ACCUMULATORS] = {first_vector(model, state, data, length, reflected)};
  data += length % VECTOR_BYTES;
  UNROLL
  for (size_t i = 1; i < ACCUMULATORS; i++) {
    sums[i] = vector_at(data, i, reflected);
  }
  data += ROW_BYTES;
  if (mix != NULL) {
    data += fold_hybrid(model, sums, data, (size_t)(end - data) / VECTOR_BYTES, mix, reflected) *
            VECTOR_BYTES;
  }
  vector_t by = by_vectors(model, ACCUMULATORS);
  for (; end - data >= ROW_BYTES; data += ROW_BYTES) {
    UNROLL
    for (size_t i = 0; i < ACCUMULATORS; i++) {
      sums[i] = fold_onto(sums[i], by, vector_at(data, i, reflected));
    }
  }
  return finish(model, sums, ACCUMULATORS, end, (size_t)(end - data), reflected);
}

/* Folds at least one vector, and less than two rows. */
INLINE uint64_t fold_vectors(const chorba_model *model, uint64_t state, const uint8_t *data,
                             size_t length, bool reflected) {
  vector_t first = first_vector(model, state, data, length, reflected);
  return finish(model, &first, 1, data + length, length - length % VECTOR_BYTES - VECTOR_BYTES,
                reflected);
}

/* Vectors are aligned when the message's end is. */
INLINE size_t unaligned_tail(const uint8_t *data, size_t length) {
  return length >= ALIGN_FROM ? (uintptr_t)(data + length) % VECTOR_BYTES : 0;
}

/* Not inline, so that short calls need no stack frame. */
static __attribute__((noinline, unused)) uint64_t in_two_parts(const chorba_model *model,
                                                               uint64_t state, const uint8_t *data,
                                                               size_t length, advance_fn *kernel) {
  size_t body = length - unaligned_tail(data, length);
  return kernel(model, kernel(model, state, data, body), data + body, length - body);
}

INLINE uint64_t fold(const chorba_model *model, uint64_t state, const uint8_t *data, size_t length,
                     const hybrid *mix, advance_fn *self) {
  if (LIKELY(length >= VECTOR_BYTES && length < (size_t)2 * ROW_BYTES)) {
    return LIKELY(model->reflected) ? fold_vectors(model, state, data, length, true)
                                    : fold_vectors(model, state, data, length, false);
  }
  if (length < LANE_BYTES) {
    return chorba_slicing_8(model, state, data, length);
  }
  if (length < VECTOR_BYTES) {
    return LIKELY(model->reflected) ? fold_lanes(model, state, data, length, true)
                                    : fold_lanes(model, state, data, length, false);
  }
  if (unaligned_tail(data, length) != 0) {
    return in_two_parts(model, state, data, length, self);
  }
  return LIKELY(model->reflected) ? fold_rows(model, state, data, length, mix, true)
                                  : fold_rows(model, state, data, length, mix, false);
}

#define FOLDING_KERNEL(name)                                                                       \
  KERNEL(name) { return fold(model, state, data, length, NULL, name); }

#define HYBRID_KERNEL(name, generator, shifts, folds)                                              \
  KERNEL(name) {                                                                                   \
    static const hybrid mix = {&(generator), shifts, folds};                                       \
    return fold(model, state, data, length, &mix, name);                                           \
  }

#endif
