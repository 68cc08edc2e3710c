/* The table kernels. States are in message order, so the same code serves both bit orders. */
#include "core/states.h"
#include "kernels.h"

INLINE uint64_t look_up_byte(const chorba_model *model, uint64_t state) {
  return state >> 8 ^ model->slices[7][state & 0xFF];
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
