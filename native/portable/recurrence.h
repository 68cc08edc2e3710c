/* Chorba on 64-bit words. With a zero polynomial's distances,
 *
 *     y[i] = d[i] ^ the XOR of y[i - distance]
 *
 * clears all but the last `degree` words, which a smaller kernel finishes. The step is clear_words.
 * The three templates differ only in where they keep y: in locals, in a ring buffer, or over d.
 * None depends on bit order or byte order. */
#ifndef CHORBA_RECURRENCE_H
#define CHORBA_RECURRENCE_H

#include <stdlib.h>

#include "kernels.h"

enum { WORD = 8, MAX_LOCAL_WORDS = 128 };

typedef uint64_t word_pair __attribute__((vector_size(2 * WORD)));

/* tap[k] points at y[-distance[k]] for the first word. */
typedef void clear_fn(const zero_polynomial *zero, uint8_t *y, const uint8_t *d,
                      const uint8_t *const *tap, size_t words);

#define CLEAR_ONE(type, at)                                                                        \
  do {                                                                                             \
    type sum;                                                                                      \
    memcpy(&sum, d + (at), sizeof sum);                                                            \
    UNROLL                                                                                         \
    for (size_t k = zero->taps; k > 0; k--) {                                                      \
      type earlier;                                                                                \
      memcpy(&earlier, tap[k - 1] + (at), sizeof earlier);                                         \
      sum ^= earlier;                                                                              \
    }                                                                                              \
    memcpy(y + (at), &sum, sizeof sum);                                                            \
  } while (0)

INLINE void clear_words(const zero_polynomial *zero, uint8_t *y, const uint8_t *d,
                        const uint8_t *const *tap, size_t words) {
  size_t i = 0;
  /* A vector load that straddles two recent stores stalls, so near taps go a word at a time. */
  if (zero->distance[0] >= 32) {
    for (; i + 4 <= words; i += 4) {
      CLEAR_ONE(word_pair, i * WORD);
      CLEAR_ONE(word_pair, (i + 2) * WORD);
    }
  }
  UNROLL_BY(8)
  for (; i < words; i++) {
    CLEAR_ONE(uint64_t, i * WORD);
  }
}

INLINE void point_taps(const zero_polynomial *zero, const uint8_t **tap, const uint8_t *y) {
  UNROLL
  for (size_t k = 0; k < zero->taps; k++) {
    tap[k] = y - zero->distance[k] * WORD;
  }
}

/* Turns the last `degree` values of y into the words that are left, in place, and finishes them. */
uint64_t chorba_finish_history(const chorba_model *model, const zero_polynomial *zero,
                               uint8_t *history, const uint8_t *rest, size_t rest_length,
                               advance_fn *finish);

/* The recurrence on data[from, to), where some taps fall outside the `cleared` words. */
void chorba_clear_edge(const zero_polynomial *zero, uint8_t *data, size_t from, size_t to,
                       size_t cleared);

/* Keeps y in locals, and slides them along after every `unroll` words. The state enters as
 * y[-degree], which only word 0 reads. */
INLINE uint64_t chorba_in_locals(const chorba_model *model, uint64_t state, const uint8_t *data,
                                 size_t length, const zero_polynomial *zero, size_t unroll,
                                 advance_fn *finish) {
  const size_t degree = degree_of(zero);
  if (length < IN_LOCALS_FROM(degree, unroll)) {
    return finish(model, state, data, length);
  }
  uint64_t window[MAX_LOCAL_WORDS] = {little_endian(state)};
  const uint8_t *tap[MAX_TAPS];
  uint8_t *y = (uint8_t *)(window + degree);
  point_taps(zero, tap, y);
  for (; length >= IN_LOCALS_FROM(degree, unroll); data += unroll * WORD, length -= unroll * WORD) {
    const uint8_t *d = data;
    UNROLL
    for (size_t i = 0; i < unroll; i++) {
      CLEAR_ONE(uint64_t, i * WORD);
    }
    UNROLL
    for (size_t i = 0; i < degree; i++) {
      window[i] = window[i + unroll];
    }
  }
  uint64_t history[MAX_LOCAL_WORDS / 2];
  UNROLL
  for (size_t i = 0; i < degree; i++) {
    history[i] = window[i];
  }
  return chorba_finish_history(model, zero, (uint8_t *)history, data, length, finish);
}

/* Keeps y in a power-of-two ring buffer, in runs during which no pointer wraps. */
INLINE uint64_t chorba_in_buffer(const chorba_model *model, uint64_t state, const uint8_t *data,
                                 size_t length, const zero_polynomial *zero, clear_fn *clear,
                                 advance_fn *finish) {
  const size_t degree = degree_of(zero);
  const size_t size = BUFFER_WORDS(degree);
  if (length < IN_WORDS_FROM(degree)) {
    return finish(model, state, data, length);
  }
  uint64_t on_stack[MAX_STACK_WORDS];
  uint64_t *on_heap = size > MAX_STACK_WORDS ? malloc(size * WORD) : NULL;
  if (size > MAX_STACK_WORDS && on_heap == NULL) {
    return finish(model, state, data, length);
  }
  uint64_t *buffer = size > MAX_STACK_WORDS ? on_heap : on_stack;

  /* Start where the last word lands at the buffer's end, so that the final history is one piece. */
  size_t words = length / WORD - degree;
  size_t position = -words & (size - 1);
  size_t oldest = (position - degree) & (size - 1);
  size_t before_wrap = smaller(degree, size - oldest);
  memset(buffer + oldest, 0, before_wrap * WORD);
  memset(buffer, 0, (degree - before_wrap) * WORD);
  buffer[oldest] = little_endian(state);

  while (words > 0) {
    const uint8_t *tap[MAX_TAPS];
    size_t run = size - position;
    UNROLL
    for (size_t k = 0; k < zero->taps; k++) {
      size_t source = (position - zero->distance[k]) & (size - 1);
      tap[k] = (const uint8_t *)(buffer + source);
      run = smaller(run, size - source);
    }
    clear(zero, (uint8_t *)(buffer + position), data, tap, run);
    position = (position + run) & (size - 1);
    data += run * WORD;
    words -= run;
  }
  state = chorba_finish_history(model, zero, (uint8_t *)(buffer + size - degree), data,
                                degree * WORD + length % WORD, finish);
  if (size > MAX_STACK_WORDS) {
    free(on_heap);
  }
  return state;
}

/* Writes y over the input. */
INLINE uint64_t chorba_in_place(const chorba_model *model, uint64_t state, uint8_t *data,
                                size_t length, const zero_polynomial *zero, advance_fn *finish) {
  const size_t degree = degree_of(zero);
  if (length < IN_WORDS_FROM(degree)) {
    return finish(model, state, data, length);
  }
  size_t cleared = length / WORD - degree;
  store_word(data, load_word(data) ^ little_endian(state));
  chorba_clear_edge(zero, data, 0, smaller(degree, cleared), cleared);
  if (cleared > degree) {
    const uint8_t *tap[MAX_TAPS];
    uint8_t *y = data + degree * WORD;
    point_taps(zero, tap, y);
    clear_words(zero, y, y, tap, cleared - degree);
  }
  chorba_clear_edge(zero, data, cleared, cleared + degree, cleared);
  return finish(model, 0, data + cleared * WORD, length - cleared * WORD);
}

#endif
