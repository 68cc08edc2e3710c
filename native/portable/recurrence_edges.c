/* The ends of the recurrence, where only some taps apply. Shared by every polynomial. */
#include "portable/recurrence.h"

uint64_t chorba_finish_history(const chorba_model *model, const zero_polynomial *zero,
                               uint8_t *history, const uint8_t *rest, size_t rest_length,
                               advance_fn *finish) {
  const size_t degree = degree_of(zero);
  size_t i = 0;
  /* A tap drops out once it reaches past the cleared words. Word i reads only history[i...]. */
  for (size_t nearest = 0; nearest < zero->taps; nearest++) {
    for (; i + 4 <= zero->distance[nearest]; i += 4) {
      word_pair words[2];
      memcpy(words, rest + i * WORD, sizeof words);
      for (size_t k = nearest; k < zero->taps; k++) {
        word_pair earlier[2];
        memcpy(earlier, history + (i + degree - zero->distance[k]) * WORD, sizeof earlier);
        words[0] ^= earlier[0];
        words[1] ^= earlier[1];
      }
      memcpy(history + i * WORD, words, sizeof words);
    }
    for (; i < zero->distance[nearest]; i++) {
      uint64_t word = load_word(rest + i * WORD);
      for (size_t k = nearest; k < zero->taps; k++) {
        word ^= load_word(history + (i + degree - zero->distance[k]) * WORD);
      }
      store_word(history + i * WORD, word);
    }
  }
  uint64_t state = finish(model, 0, history, degree * WORD);
  return finish(model, state, rest + degree * WORD, rest_length - degree * WORD);
}

void chorba_clear_edge(const zero_polynomial *zero, uint8_t *data, size_t from, size_t to,
                       size_t cleared) {
  for (size_t i = from; i < to; i++) {
    uint64_t word = load_word(data + i * WORD);
    for (size_t k = 0; k < zero->taps; k++) {
      /* A tap before word 0 wraps around, and fails this test too. */
      size_t source = i - zero->distance[k];
      if (source < cleared) {
        word ^= load_word(data + source * WORD);
      }
    }
    store_word(data + i * WORD, word);
  }
}
