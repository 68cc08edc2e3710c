/* The portable Chorba kernels on words: each is a template and a zero polynomial. None reads a
 * table. */
#include "portable/owed.h"
#include "portable/recurrence.h"

#define UNROLLED(name, template, zero, unroll, finish)                                             \
  KERNEL(name) { return template(model, state, data, length, &(zero), unroll, finish); }

#define IN_BUFFER(name, zero, finish)                                                              \
  KERNEL(name) {                                                                                   \
    return chorba_in_buffer(model, state, data, length, &(zero), clear_words, finish);             \
  }                                                                                                \
  uint64_t name##_consume(const chorba_model *model, uint64_t state, uint8_t *data,                \
                          size_t length) {                                                         \
    return chorba_in_place(model, state, data, length, &(zero), finish);                           \
  }

#define SPARSE_KERNELS(id, ID) IN_BUFFER(chorba_sparse_##id, zero_##id##_sparse, chorba_small_##id)

#define GENERATOR_KERNELS(id, ID)                                                                  \
  UNROLLED(chorba_generator_1_##id, chorba_in_locals, zero_##id##_generator, 1, chorba_small_##id) \
  UNROLLED(chorba_generator_8_##id, chorba_by_owing, zero_##id##_generator, 8, chorba_small_##id)  \
  UNROLLED(chorba_generator_32_##id, chorba_in_locals, zero_##id##_generator, 32, chorba_small_##id)

FOR_EACH_FAMILY(SPARSE_KERNELS)
FOR_EACH_GENERATOR_FAMILY(GENERATOR_KERNELS)

UNROLLED(chorba_352, chorba_in_locals, zero_crc32_352, UNROLL_352, chorba_small_crc32)
IN_BUFFER(chorba_46952, zero_crc32_46952, chorba_small_crc32)
IN_BUFFER(chorba_118960, zero_crc32_118960, chorba_small_crc32)
IN_BUFFER(chorba_733112, zero_crc32_733112, chorba_small_crc32)
