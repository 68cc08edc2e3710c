/* The vector operations of fold/vectors.h on 512 bits. */
#ifndef CHORBA_VECTOR_AVX512_H
#define CHORBA_VECTOR_AVX512_H

#include "x86/lane.h"

#include "fold/lanes.h"

typedef __m512i vector_t;
enum { VECTOR_BYTES = 64 };

INLINE vector_t vector_load(const void *bytes) { return _mm512_loadu_si512(bytes); }
INLINE vector_t vector_broadcast(const void *lane) {
  return _mm512_broadcast_i32x4(lane_load(lane));
}
INLINE vector_t vector_xor(vector_t a, vector_t b) { return _mm512_xor_si512(a, b); }
INLINE vector_t vector_xor3(vector_t a, vector_t b, vector_t c) {
  return _mm512_ternarylogic_epi64(a, b, c, 0x96);
}
INLINE vector_t vector_multiply_low(vector_t a, vector_t b) {
  return _mm512_clmulepi64_epi128(a, b, 0x00);
}
INLINE vector_t vector_multiply_high(vector_t a, vector_t b) {
  return _mm512_clmulepi64_epi128(a, b, 0x11);
}

INLINE vector_t vector_order(vector_t vector, bool reflected) {
  return reflected ? vector : _mm512_shuffle_epi8(vector, vector_broadcast(reversed_indexes));
}

INLINE lane_t vector_sum_lanes(vector_t vector) {
  __m256i half =
      _mm256_xor_si256(_mm512_castsi512_si256(vector), _mm512_extracti64x4_epi64(vector, 1));
  return lane_xor(_mm256_castsi256_si128(half), _mm256_extracti128_si256(half, 1));
}

INLINE vector_t vector_from_word(uint64_t word) {
  return _mm512_setr_epi64((long long)word, 0, 0, 0, 0, 0, 0, 0);
}

/* One byte permutation moves all the odd bytes to the end of a vector. */
INLINE vector_t vector_start(const chorba_model *model, uint64_t state, const uint8_t *data,
                             size_t head, bool reflected) {
  if (head == 0) {
    return vector_order(vector_from_word(state), reflected);
  }
  const long long next = 0x0808080808080808;
  const long long base = 0x0706050403020100;
  vector_t ascending =
      _mm512_setr_epi64(base, base + next, base + 2 * next, base + 3 * next, base + 4 * next,
                        base + 5 * next, base + 6 * next, base + 7 * next);
  vector_t first = _mm512_maskz_permutexvar_epi8(
      UINT64_MAX << (VECTOR_BYTES - head), _mm512_add_epi8(ascending, _mm512_set1_epi8((char)head)),
      vector_xor(vector_load(data), vector_from_word(state)));
  first = vector_order(first, reflected);
  vector_t by = vector_broadcast(&model->forward[VECTOR_BYTES / LANE_BYTES]);
  return vector_xor3(vector_order(vector_from_word(state_beyond(state, head)), reflected),
                     vector_multiply_low(first, by), vector_multiply_high(first, by));
}

#ifdef __GFNI__
INLINE vector_t vector_matrix(vector_t bytes, vector_t matrix) {
  return _mm512_gf2p8affine_epi64_epi8(bytes, matrix, 0);
}
#endif

#endif
