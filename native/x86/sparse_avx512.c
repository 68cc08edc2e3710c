/* A hybrid for inputs too short for the paper's. CRC-32's sparse polynomial, counted in bytes,
 * clears two vectors of every seven. They are too few to tap each other, so each tap is read
 * straight from the input, at its distance back. */
#include "x86/vector_avx512.h"

#include "fold/fold.h"

enum {
  CLEARED = 2,
  CLEARED_BYTES = CLEARED * VECTOR_BYTES,
  BLOCK = SPARSE_BLOCK_BYTES / VECTOR_BYTES,
  /* Truth tables of (value, mask, tap). */
  XOR_WHERE_SET = 0x78,
  XOR_WHERE_CLEAR = 0xD2,
};

_Static_assert(CLEARED_BYTES + DEGREE_CRC32_SPARSE <= SPARSE_BLOCK_BYTES,
               "taps stay in their block");

/* All ones from byte `first` on. */
INLINE vector_t bytes_from(size_t first) {
  static const int64_t zeros_then_ones[16] = {0,  0,  0,  0,  0,  0,  0,  0,
                                              -1, -1, -1, -1, -1, -1, -1, -1};
  return vector_load((const uint8_t *)zeros_then_ones + VECTOR_BYTES - first);
}

/* Vector i of a block, with what the cleared bytes add to it. A load that begins before the block
 * stays in the vector before it. */
INLINE vector_t with_cleared_bytes(const uint8_t *block, size_t i, bool reflected) {
  const uint8_t *at = block + i * VECTOR_BYTES;
  vector_t value = vector_load(at);
  UNROLL
  for (size_t k = 0; k < zero_crc32_sparse.taps; k++) {
    size_t distance = zero_crc32_sparse.distance[k];
    size_t first = distance / VECTOR_BYTES;
    vector_t mask = bytes_from(distance % VECTOR_BYTES);
    if (i == first) {
      value = _mm512_ternarylogic_epi64(value, mask, vector_load(at - distance), XOR_WHERE_SET);
    } else if (i == first + CLEARED) {
      value = _mm512_ternarylogic_epi64(value, mask, vector_load(at - distance), XOR_WHERE_CLEAR);
    } else if (i > first && i < first + CLEARED) {
      value = vector_xor(value, vector_load(at - distance));
    }
  }
  return vector_order(value, reflected);
}

INLINE uint64_t fold_blocks(const chorba_model *model, uint64_t state, const uint8_t *data,
                            size_t length, bool reflected) {
  vector_t sum = first_vector(model, state, data, length, reflected);
  const uint8_t *end = data + length;
  data += length % VECTOR_BYTES + VECTOR_BYTES;
  do {
    sum = fold_onto(sum, by_vectors(model, BLOCK), with_cleared_bytes(data, BLOCK - 1, reflected));
    UNROLL
    for (size_t i = CLEARED; i < BLOCK - 1; i++) {
      sum =
          fold_onto(with_cleared_bytes(data, i, reflected), by_vectors(model, BLOCK - 1 - i), sum);
    }
    data += SPARSE_BLOCK_BYTES;
  } while (end - data >= SPARSE_BLOCK_BYTES);
  return finish(model, &sum, 1, end, (size_t)(end - data), reflected);
}

KERNEL(chorba_sparse_hybrid_crc32) {
  if (length < VECTOR_BYTES + SPARSE_BLOCK_BYTES) {
    return chorba_pclmul_avx512(model, state, data, length);
  }
  return LIKELY(model->reflected) ? fold_blocks(model, state, data, length, true)
                                  : fold_blocks(model, state, data, length, false);
}
