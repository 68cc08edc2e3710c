/* The 128-bit operations of fold/lanes.h. */
#ifndef CHORBA_X86_LANE_H
#define CHORBA_X86_LANE_H

#include <immintrin.h>

#include "kernels.h"

enum { ACCUMULATORS = X86_ACCUMULATORS };

typedef __m128i lane_t;

INLINE lane_t lane_load(const void *bytes) { return _mm_loadu_si128(bytes); }
INLINE lane_t lane_from_word(uint64_t word) { return _mm_cvtsi64_si128((long long)word); }
INLINE uint64_t lane_low(lane_t lane) { return (uint64_t)_mm_cvtsi128_si64(lane); }
INLINE uint64_t lane_high(lane_t lane) { return (uint64_t)_mm_extract_epi64(lane, 1); }
INLINE lane_t lane_xor(lane_t a, lane_t b) { return _mm_xor_si128(a, b); }
INLINE lane_t lane_xor3(lane_t a, lane_t b, lane_t c) { return lane_xor(lane_xor(a, b), c); }
INLINE lane_t lane_shuffle(lane_t lane, lane_t indexes) { return _mm_shuffle_epi8(lane, indexes); }
INLINE lane_t lane_multiply_low(lane_t a, lane_t b) { return _mm_clmulepi64_si128(a, b, 0x00); }
INLINE lane_t lane_multiply_high(lane_t a, lane_t b) { return _mm_clmulepi64_si128(a, b, 0x11); }

#endif
