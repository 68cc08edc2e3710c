/* The table kernels. States are in message order, so the same code serves both bit orders. */
#include "core/kernels.h"

INLINE uint64_t look_up_byte(const chorba_model *model, uint64_t state) {
  return state >> 8 ^ model->slices[7][state & 0xFF];
}

INLINE uint64_t look_up_half(const uint64_t (*tables)[256], uint32_t half) {
  return (tables[0][half & 0xFF] ^ tables[1][half >> 8 & 0xFF]) ^
         (tables[2][half >> 16 & 0xFF] ^ tables[3][half >> 24]);
}

INLINE uint64_t look_up_word(const uint64_t (*tables)[256], uint64_t word) {
  return look_up_half(tables, (uint32_t)word) ^ look_up_half(tables + 4, (uint32_t)(word >> 32));
}

static void fill_from_single_bits(uint64_t *table) {
  for (unsigned byte = 1; byte < 256; byte++) {
    unsigned lowest = byte & -byte;
    table[byte] = table[lowest] ^ table[byte ^ lowest];
  }
}

void chorba_derive_tables(chorba_model *model) {
  static const uint8_t zeros[8 * BRAIDS];
  for (size_t position = 0; position < 8; position++) {
    for (unsigned bit = 1; bit < 256; bit *= 2) {
      uint64_t state = chorba_bitwise(model, bit, zeros, 8 - position);
      model->slices[position][bit] = state;
      model->braids[position][bit] = chorba_bitwise(model, state, zeros, sizeof zeros - 8);
    }
    fill_from_single_bits(model->slices[position]);
    fill_from_single_bits(model->braids[position]);
  }
}

uint64_t chorba_sarwate(const chorba_model *model, uint64_t state, const uint8_t *data,
                        size_t length) {
  for (size_t i = 0; i < length; i++) {
    state = look_up_byte(model, state ^ data[i]);
  }
  return state;
}

uint64_t chorba_slicing_4(const chorba_model *model, uint64_t state, const uint8_t *data,
                          size_t length) {
  for (; length >= 4; data += 4, length -= 4) {
    state = state >> 32 ^ look_up_half(model->slices + 4, (uint32_t)state ^ load_le32(data));
  }
  return chorba_sarwate(model, state, data, length);
}

uint64_t chorba_slicing_8(const chorba_model *model, uint64_t state, const uint8_t *data,
                          size_t length) {
  for (; length >= 8; data += 8, length -= 8) {
    state = look_up_word(model->slices, state ^ load_le64(data));
  }
  return chorba_slicing_4(model, state, data, length);
}

/* Kadatch and Jenkins: independent CRCs of interleaved words hide the look-ups' latency. */
uint64_t chorba_braiding(const chorba_model *model, uint64_t state, const uint8_t *data,
                         size_t length) {
  const size_t row = sizeof(uint64_t) * BRAIDS;
  if (length >= 2 * row) {
    uint64_t braid[BRAIDS] = {state};
    for (; length >= 2 * row; data += row, length -= row) {
      UNROLL
      for (size_t i = 0; i < BRAIDS; i++) {
        braid[i] = look_up_word(model->braids, braid[i] ^ load_le64(data + 8 * i));
      }
    }
    state = 0;
    UNROLL
    for (size_t i = 0; i < BRAIDS; i++, data += 8, length -= 8) {
      state = look_up_word(model->slices, state ^ braid[i] ^ load_le64(data));
    }
  }
  return chorba_slicing_8(model, state, data, length);
}
