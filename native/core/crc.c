/* The entry points that run a model's chosen kernels, on finished CRCs and on raw states. */
#include "core/gf2.h"
#include "core/kernels.h"

chorba_u64 chorba_state_from_crc(const chorba_model *model, chorba_u64 crc) {
  int padding = 64 - model->width;
  uint64_t value = (crc ^ model->xor_out) << padding;
  if (model->reflected && model->reflect_out) {
    return value >> padding;
  }
  return gf2_flip(model->reflect_out ? reverse_bits(value >> padding) : value, model->reflected);
}

chorba_u64 chorba_crc_from_state(const chorba_model *model, chorba_u64 state) {
  if (model->reflected && model->reflect_out) {
    return state ^ model->xor_out;
  }
  uint64_t polynomial = gf2_flip(state, model->reflected);
  return (model->reflect_out ? reverse_bits(polynomial) : polynomial >> (64 - model->width)) ^
         model->xor_out;
}

chorba_u64 chorba_advance(const chorba_model *model, chorba_u64 state, const void *data,
                          chorba_u64 offset, chorba_u64 length) {
  /* Empty input may be NULL, and this is the cheapest way past it. */
  return LIKELY(length != 0)
             ? advance_selected(model, state, (const uint8_t *)data + offset, length)
             : state;
}

void chorba_advance_chunks(const chorba_model *model, chorba_u64 state, const void *data,
                           chorba_u64 offset, chorba_u64 chunk_length, chorba_u64 count,
                           chorba_u64 *states, chorba_u64 first_state) {
  const uint8_t *chunks = at_offset(data, offset);
  size_t done = 0;
  if (model->short_chunks != NULL && chunk_length <= MAX_SHORT_CHUNK && count >= CHUNK_GROUP) {
    done = model->short_chunks(model, state, chunks, chunk_length, count - count % CHUNK_GROUP,
                               states + first_state);
  }
  for (size_t i = done; i < count; i++) {
    states[first_state + i] =
        advance_selected(model, state, chunks + i * chunk_length, chunk_length);
  }
}

chorba_u64 chorba_update(const chorba_model *model, chorba_u64 crc, const void *data,
                         chorba_u64 length) {
  uint64_t state = chorba_state_from_crc(model, crc);
  return chorba_crc_from_state(model, chorba_advance(model, state, data, 0, length));
}

chorba_u64 chorba_compute(const chorba_model *model, const void *data, chorba_u64 length) {
  return chorba_update(model, model->empty_crc, data, length);
}

chorba_u64 chorba_combine(const chorba_model *model, chorba_u64 first, chorba_u64 second,
                          chorba_u64 second_length) {
  /* The second CRC began at the initial state, so only the difference from that moves forward. */
  uint64_t moved =
      gf2_flip(chorba_state_from_crc(model, first) ^ chorba_state_from_crc(model, model->empty_crc),
               model->reflected);
  for (uint64_t rest = second_length; rest != 0; rest &= rest - 1) {
    moved = gf2_multiply(moved, model->byte_powers[__builtin_ctzll(rest)], model->modulus);
  }
  return chorba_crc_from_state(model, gf2_flip(moved, model->reflected) ^
                                          chorba_state_from_crc(model, second));
}
