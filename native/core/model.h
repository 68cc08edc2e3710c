/* Everything that kernels need to know about one CRC, derived once from its parameters. */
#ifndef CHORBA_MODEL_H
#define CHORBA_MODEL_H

#include "chorba.h"
#include "core/zero_polynomial.h"

typedef uint64_t advance_fn(const chorba_model *model, uint64_t state, const uint8_t *data,
                            size_t length);
typedef uint64_t consume_fn(const chorba_model *model, uint64_t state, uint8_t *data,
                            size_t length);
/* Returns how many chunks it did: all, or none if they go faster one at a time. */
typedef size_t chunks_fn(const chorba_model *model, uint64_t state, const uint8_t *data,
                         size_t chunk_length, size_t count, chorba_u64 *states);

enum {
  MAX_TIERS = 8,
  BRAIDS = 5,
  LANE_BYTES = 16,
  FINAL_LANES = 32,
  MAX_FORWARD_LANES = 144,
  RING_REGISTERS = 32,
  MAX_RING_LANES = 4,
  MAX_STREAM_LOG = 16,
};

/* Multipliers for the two halves of a 128-bit lane. */
typedef struct {
  uint64_t low;
  uint64_t high;
} lane_constant;

typedef struct {
  size_t last_length;
  advance_fn *advance;
} length_tier;

struct chorba_model {
  length_tier tiers[MAX_TIERS];
  /* Entry FINAL_LANES - n takes the nth lane from the end to the 128 bits that Barrett reduces. */
  lane_constant to_end[FINAL_LANES];
  /* The same for each lane of each ring register. */
  lane_constant ring_to_end[RING_REGISTERS * MAX_RING_LANES];
  lane_constant barrett_quotient;
  lane_constant barrett_modulus;
  uint64_t barrett_odd_mask;
  bool reflected;
  bool reflect_out;
  int width;
  enum family family;
  int cpu_features;
  /* Entry n moves a lane forward by n lanes. */
  lane_constant forward[MAX_FORWARD_LANES + 1];
  /* Entry n, times a reflected 32-bit state, is a word whose CRC lies 2^n bytes further on. */
  uint32_t stream_shift[MAX_STREAM_LOG + 2];

  uint64_t modulus;
  uint64_t empty_crc;
  uint64_t xor_out;
  /* Entry n is x^(8 * 2^n). */
  uint64_t byte_powers[64];
  const chorba_kernel *tier_kernels[MAX_TIERS];
  chunks_fn *short_chunks; /* may be NULL */
  void *allocation;

  /* [k][b] is the state after a word whose byte k is b; for a braid, after BRAIDS words. */
  uint64_t slices[8][256];
  uint64_t braids[8][256];
};

void chorba_derive_tables(chorba_model *model);
void chorba_derive_fold_constants(chorba_model *model);
void chorba_select_defaults(chorba_model *model);

INLINE uint64_t advance_selected(const chorba_model *model, uint64_t state, const uint8_t *data,
                                 size_t length) {
  const length_tier *chosen = model->tiers;
  while (length > chosen->last_length) {
    chosen++;
  }
  return chosen->advance(model, state, data, length);
}

/* C leaves NULL + 0 undefined, and empty input may be NULL. */
INLINE const uint8_t *at_offset(const void *data, chorba_u64 offset) {
  return data == NULL ? (const uint8_t *)"" : (const uint8_t *)data + offset;
}

#endif
