/* The vector operations of fold/vectors.h on 256 bits. */
#ifndef CHORBA_VECTOR_AVX2_H
#define CHORBA_VECTOR_AVX2_H

#include "x86/lane.h"

#include "fold/lanes.h"

typedef __m256i vector_t;
enum { VECTOR_BYTES = 32 };

INLINE vector_t vector_load(const void *bytes) { return _mm256_loadu_si256(bytes); }
INLINE vector_t vector_broadcast(const void *lane) {
  return _mm256_broadcastsi128_si256(lane_load(lane));
}
INLINE vector_t vector_xor(vector_t a, vector_t b) { return _mm256_xor_si256(a, b); }
INLINE vector_t vector_xor3(vector_t a, vector_t b, vector_t c) {
  return vector_xor(vector_xor(a, b), c);
}
INLINE vector_t vector_multiply_low(vector_t a, vector_t b) {
  return _mm256_clmulepi64_epi128(a, b, 0x00);
}
INLINE vector_t vector_multiply_high(vector_t a, vector_t b) {
  return _mm256_clmulepi64_epi128(a, b, 0x11);
}

INLINE vector_t vector_order(vector_t vector, bool reflected) {
  return reflected ? vector : _mm256_shuffle_epi8(vector, vector_broadcast(reversed_indexes));
}

INLINE lane_t vector_sum_lanes(vector_t vector) {
  return lane_xor(_mm256_castsi256_si128(vector), _mm256_extracti128_si256(vector, 1));
}

INLINE vector_t vector_start(const chorba_model *model, uint64_t state, const uint8_t *data,
                             size_t head, bool reflected) {
  return _mm256_zextsi128_si256(lane_start(model, state, data, head, reflected));
}

INLINE vector_t vector_from_word(uint64_t word) {
  return _mm256_zextsi128_si256(lane_from_word(word));
}

#ifdef __GFNI__
INLINE vector_t vector_matrix(vector_t bytes, vector_t matrix) {
  return _mm256_gf2p8affine_epi64_epi8(bytes, matrix, 0);
}
#endif

#endif
