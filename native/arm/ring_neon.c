/* The ring on 128-bit vectors. EOR3 cannot read memory, so the input needs a 33rd register and the
 * compiler keeps part of the ring on the stack. Odd vectors go first, by folding. */
#include "arm/neon.h"
#include "generated/ring_crc32.h"
#include "generated/ring_crc32c.h"

#define XOR2(to, a) registers[to] = lane_xor(registers[to], registers[a]);
#define XOR3(to, a, b) registers[to] = lane_xor3(registers[to], registers[a], registers[b]);
#define FEED(t, a)                                                                                 \
  registers[t] = lane_xor3(registers[t], registers[a], lane_load(data + (size_t)(t)*LANE_BYTES));

#define LAST_INPUT(to, a)                                                                          \
  registers[to] = lane_xor3(registers[to], registers[a], lane_load(data + turn - LANE_BYTES));

INLINE void swap(lane_t *a, lane_t *b) {
  lane_t kept = *a;
  *a = *b;
  *b = kept;
}

INLINE uint64_t ring(const chorba_model *model, uint64_t state, const uint8_t *data, size_t length,
                     enum family family) {
  const size_t turn = (size_t)RING_REGISTERS * LANE_BYTES;
  const uint8_t *end = data + length;
  state = chorba_pmull_eor3(model, state, data, length % turn);
  if (length < turn) {
    return state;
  }
  lane_t registers[RING_REGISTERS] = {lane_from_word(state)};
  lane_t parity = lane_from_word(0);
  for (data += length % turn; data != end; data += turn) {
    if (family == FAMILY_CRC32) {
      RING_CRC32_STEPS(FEED, XOR2, XOR3)
    } else {
      RING_CRC32C_STEPS(FEED, XOR2, XOR3)
      swap(&parity, &registers[RING_CRC32C_SPARE]);
      RING_CRC32C_PARITY(LAST_INPUT, XOR2, XOR3)
      swap(&parity, &registers[RING_CRC32C_SPARE]);
    }
  }
  if (family == FAMILY_CRC32C) {
    registers[RING_CRC32C_SPARE] = parity;
  }
  lane_t total = lane_from_word(0);
  UNROLL
  for (size_t i = 0; i < RING_REGISTERS; i++) {
    total = fold_onto(lane_order(registers[i], model->reflected), lane_load(&model->ring_to_end[i]),
                      total);
  }
  return barrett(model, total, model->reflected);
}

KERNEL(chorba_ring_crc32) { return ring(model, state, data, length, FAMILY_CRC32); }

KERNEL(chorba_ring_crc32c) { return ring(model, state, data, length, FAMILY_CRC32C); }
