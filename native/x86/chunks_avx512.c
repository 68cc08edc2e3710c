/* CRC-32C of short chunks: half of each group on the CRC opcode and half by folding, which use
 * different units of the CPU at the same time. */
#include "x86/vector_avx512.h"

#include "fold/vectors.h"

enum {
  EACH_WAY = CHUNK_GROUP / 2,
  /* From here on, chunks with odd bytes go faster one at a time than on the opcode alone. */
  SINGLY_FROM = 448,
  /* And from here on, all chunks do. */
  ALL_SINGLY_FROM = 3072,
};

INLINE void one_group(const chorba_model *model, uint64_t state, const uint8_t *data,
                      size_t chunk_length, chorba_u64 *results) {
  const uint8_t *folded = data + EACH_WAY * chunk_length;
  uint64_t states[EACH_WAY];
  vector_t sums[EACH_WAY];
  UNROLL
  for (size_t i = 0; i < EACH_WAY; i++) {
    states[i] = state;
    sums[i] = vector_from_word(state);
  }
  for (size_t at = 0; at < chunk_length; at += VECTOR_BYTES) {
    vector_t by =
        at + VECTOR_BYTES < chunk_length ? by_vectors(model, 1) : to_end(model, VECTOR_BYTES);
    UNROLL
    for (size_t word = 0; word < CHUNK_GROUP; word++) {
      prefetch(data, CHUNK_GROUP * (chunk_length + at) + word * VECTOR_BYTES);
      UNROLL
      for (size_t i = 0; i < EACH_WAY; i++) {
        states[i] = _mm_crc32_u64(states[i], load_word(data + i * chunk_length + at + word * 8));
      }
      if (word % 2 == 0) {
        vector_t *sum = &sums[word / 2];
        *sum = vector_multiply(vector_xor(*sum, vector_load(folded + word / 2 * chunk_length + at)),
                               by);
      }
    }
  }
  UNROLL
  for (size_t i = 0; i < EACH_WAY; i++) {
    results[i] = states[i];
    results[EACH_WAY + i] = barrett(model, vector_sum_lanes(sums[i]), true);
  }
}

size_t chorba_fused_chunks_crc32c(const chorba_model *model, uint64_t state, const uint8_t *data,
                                  size_t chunk_length, size_t count, chorba_u64 *states) {
  _Static_assert(CHUNK_GROUP * 8 == VECTOR_BYTES, "one pass of the inner loop covers a vector");
  if (chunk_length == 0 || chunk_length >= ALL_SINGLY_FROM || chunk_length % VECTOR_BYTES != 0) {
    return chunk_length < SINGLY_FROM
               ? chorba_opcode_chunks_crc32c(model, state, data, chunk_length, count, states)
               : 0;
  }
  for (size_t done = 0; done < count; done += CHUNK_GROUP) {
    one_group(model, state, data + done * chunk_length, chunk_length, states + done);
  }
  return count;
}
