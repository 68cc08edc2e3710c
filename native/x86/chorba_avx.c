/* chorba_118960, two words at a time. */
#include <immintrin.h>

#include "portable/recurrence.h"

INLINE __m128i load_pair(const uint8_t *words, size_t index) {
  return _mm_loadu_si128((const void *)(words + index * WORD));
}

/* The odd distances 7 and 11 straddle two recent results. Loading those would stall, so they are
 * spliced in registers: odd[n] holds the words 2n + 3 and 2n + 2 back. */
INLINE void clear_pairs(const zero_polynomial *zero, uint8_t *y, const uint8_t *d,
                        const uint8_t *const *tap, size_t words) {
  enum { ODD_PAIRS = 5, WARM_UP = 12 };
  size_t i = smaller(words, WARM_UP);
  clear_words(zero, y, d, tap, i);
  if (words > WARM_UP) {
    __m128i previous = load_pair(y, i - 2);
    __m128i odd[ODD_PAIRS];
    UNROLL
    for (size_t n = 0; n < ODD_PAIRS; n++) {
      odd[n] = load_pair(y, i - 2 * n - 3);
    }
    UNROLL_BY(6)
    for (; i + 2 <= words; i += 2) {
      __m128i pair = load_pair(d, i) ^ load_pair(tap[3], i) ^ load_pair(tap[2], i) ^
                     odd[(zero->distance[1] - 3) / 2] ^ odd[(zero->distance[0] - 3) / 2];
      _mm_storeu_si128((void *)(y + i * WORD), pair);
      UNROLL
      for (size_t n = ODD_PAIRS - 1; n > 0; n--) {
        odd[n] = odd[n - 1];
      }
      odd[0] = _mm_alignr_epi8(pair, previous, WORD);
      previous = pair;
    }
    if (i < words) {
      CLEAR_ONE(uint64_t, i * WORD);
    }
  }
}

KERNEL(chorba_118960_avx) {
  return chorba_in_buffer(model, state, data, length, &zero_crc32_118960, clear_pairs,
                          chorba_small_crc32);
}
