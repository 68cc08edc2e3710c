/* The recurrence of portable/recurrence.h for a short polynomial, with no buffer. Each pass clears
 * `unroll` words, and adds their taps to what the next `degree` words are owed. */
#ifndef CHORBA_LOCALS_H
#define CHORBA_LOCALS_H

#include "kernels.h"

enum { MAX_LOCAL_WORDS = 64 };

/* What a pass adds to its word i. Two taps in a row take one XOR, from pairs[j], which is
 * y[j] ^ y[j - 1] with nothing outside the pass. */
INLINE uint64_t taps_of_pass(const zero_polynomial *zero, const uint64_t *y, const uint64_t *pairs,
                             size_t unroll, size_t i) {
  uint64_t sum = 0;
  bool is_taken = false;
  UNROLL
  for (size_t k = 0; k < zero->taps; k++) {
    /* A source before the pass wraps around, and fails these tests too. */
    size_t source = i - zero->distance[k];
    bool has_partner =
        !is_taken && k + 1 < zero->taps && zero->distance[k + 1] == zero->distance[k] + 1;
    if (has_partner && source <= unroll) {
      sum ^= pairs[source];
    } else if (!is_taken && source < unroll) {
      sum ^= y[source];
    }
    is_taken = has_partner;
  }
  return sum;
}

INLINE uint64_t chorba_in_locals(const chorba_model *model, uint64_t state, const uint8_t *data,
                                 size_t length, const zero_polynomial *zero, size_t unroll,
                                 advance_fn *finish) {
  const size_t degree = degree_of(zero);
  if (length < IN_LOCALS_FROM(degree, unroll)) {
    return finish(model, state, data, length);
  }
  uint64_t owed[MAX_LOCAL_WORDS] = {little_endian(state)};
  for (; length >= IN_LOCALS_FROM(degree, unroll); data += unroll * 8, length -= unroll * 8) {
    uint64_t y[MAX_LOCAL_WORDS];
    uint64_t pairs[MAX_LOCAL_WORDS + 1];
    UNROLL
    for (size_t i = 0; i < unroll; i++) {
      y[i] = load_word(data + i * 8) ^ (i < degree ? owed[i] : 0) ^
             taps_of_pass(zero, y, pairs, unroll, i);
      pairs[i] = y[i] ^ (i > 0 ? y[i - 1] : 0);
    }
    pairs[unroll] = y[unroll - 1];
    UNROLL
    for (size_t i = unroll; i < unroll + degree; i++) {
      owed[i - unroll] = (i < degree ? owed[i] : 0) ^ taps_of_pass(zero, y, pairs, unroll, i);
    }
  }
  uint8_t rest[MAX_LOCAL_WORDS * 8];
  UNROLL
  for (size_t i = 0; i < degree; i++) {
    store_word(rest + i * 8, load_word(data + i * 8) ^ owed[i]);
  }
  state = finish(model, 0, rest, degree * 8);
  return finish(model, state, data + degree * 8, length - degree * 8);
}

#endif
