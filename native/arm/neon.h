/* The operations of fold/vectors.h on NEON, with EOR3 if the file's flags allow. */
#ifndef CHORBA_NEON_H
#define CHORBA_NEON_H

#include <arm_neon.h>

#include "kernels.h"

enum { ACCUMULATORS = ARM_ACCUMULATORS };

typedef uint8x16_t lane_t;

INLINE lane_t lane_load(const void *bytes) { return vld1q_u8(bytes); }
INLINE uint64_t lane_low(lane_t lane) { return vgetq_lane_u64(vreinterpretq_u64_u8(lane), 0); }
INLINE uint64_t lane_high(lane_t lane) { return vgetq_lane_u64(vreinterpretq_u64_u8(lane), 1); }
INLINE lane_t lane_xor(lane_t a, lane_t b) { return veorq_u8(a, b); }
INLINE lane_t lane_shuffle(lane_t lane, lane_t indexes) { return vqtbl1q_u8(lane, indexes); }

INLINE lane_t lane_from_word(uint64_t word) {
  return vreinterpretq_u8_u64(vsetq_lane_u64(word, vdupq_n_u64(0), 0));
}

INLINE lane_t lane_xor3(lane_t a, lane_t b, lane_t c) {
#ifdef __ARM_FEATURE_SHA3
  return veor3q_u8(a, b, c);
#else
  return lane_xor(lane_xor(a, b), c);
#endif
}

INLINE lane_t lane_multiply_low(lane_t a, lane_t b) {
  return vreinterpretq_u8_p128(vmull_p64(vgetq_lane_p64(vreinterpretq_p64_u8(a), 0),
                                         vgetq_lane_p64(vreinterpretq_p64_u8(b), 0)));
}

INLINE lane_t lane_multiply_high(lane_t a, lane_t b) {
  return vreinterpretq_u8_p128(vmull_high_p64(vreinterpretq_p64_u8(a), vreinterpretq_p64_u8(b)));
}

#include "fold/single_lane.h"

#endif
