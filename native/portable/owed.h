/* The recurrence of portable/recurrence.h turned around: a pass clears `unroll` words, and adds
 * their taps to what the next `degree` words are owed. With a short pass and many taps, that reads
 * much less than gathering them does. */
#ifndef CHORBA_OWED_H
#define CHORBA_OWED_H

#include "portable/recurrence.h"

enum { MAX_OWED_PAIRS = 32 };

/* Words i and i + 1 of a pass, with zeros outside it. An i before the pass has wrapped around. */
INLINE word_pair pair_at(const word_pair *y, size_t unroll, size_t i) {
  if (i % 2 == 0) {
    return i < unroll ? y[i / 2] : (word_pair){0, 0};
  }
  return (word_pair){i < unroll ? y[i / 2][1] : 0, i + 1 < unroll ? y[(i + 1) / 2][0] : 0};
}

/* The degree and the pass must be even, and every distance at least 2. */
INLINE uint64_t chorba_by_owing(const chorba_model *model, uint64_t state, const uint8_t *data,
                                size_t length, const zero_polynomial *zero, size_t unroll,
                                advance_fn *finish) {
  const size_t degree = degree_of(zero);
  if (length < IN_LOCALS_FROM(degree, unroll)) {
    return finish(model, state, data, length);
  }
  word_pair owed[MAX_OWED_PAIRS] = {{little_endian(state), 0}};
  for (; length >= IN_LOCALS_FROM(degree, unroll); data += unroll * WORD, length -= unroll * WORD) {
    word_pair y[MAX_OWED_PAIRS];
    UNROLL
    for (size_t i = 0; i < unroll + degree; i += 2) {
      word_pair sum = i < degree ? owed[i / 2] : (word_pair){0, 0};
      UNROLL
      for (size_t k = 0; k < zero->taps; k++) {
        sum ^= pair_at(y, unroll, i - zero->distance[k]);
      }
      if (i < unroll) {
        memcpy(&y[i / 2], data + i * WORD, sizeof sum);
        y[i / 2] ^= sum;
      } else {
        owed[(i - unroll) / 2] = sum;
      }
    }
  }
  uint8_t rest[MAX_OWED_PAIRS * sizeof(word_pair)];
  UNROLL
  for (size_t i = 0; i < degree; i++) {
    store_word(rest + i * WORD, load_word(data + i * WORD) ^ owed[i / 2][i % 2]);
  }
  state = finish(model, 0, rest, degree * WORD);
  return finish(model, state, data + degree * WORD, length - degree * WORD);
}

#endif
