/* The entry points that run a model's chosen kernels, on finished CRCs and on raw states. */
#include "core/states.h"
#include "selection/selection.h"

/* Small enough for a block and its source to stay in the first-level cache. */
enum { COPY_BLOCK = 16384 };

chorba_u64 chorba_state_from_crc(const chorba_model *model, chorba_u64 crc) {
  return state_from_crc(model, crc);
}

chorba_u64 chorba_crc_from_state(const chorba_model *model, chorba_u64 state) {
  return crc_from_state(model, state);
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

chorba_u64 chorba_advance_zeros(const chorba_model *model, chorba_u64 state, chorba_u64 count) {
  return model->over_zeros(model, state, count);
}

chorba_u64 chorba_advance_copy(const chorba_model *model, chorba_u64 state, const void *from,
                               void *to, chorba_u64 offset, chorba_u64 length) {
  if (model->copy != NULL && length != 0) {
    return model->copy(model, state, (uint8_t *)to + offset, length, at_offset(from, offset));
  }
  for (size_t block = 0; length != 0; offset += block, length -= block) {
    block = smaller(length, COPY_BLOCK);
    uint8_t *written = memcpy((uint8_t *)to + offset, at_offset(from, offset), block);
    state = advance_selected(model, state, written, block);
  }
  return state;
}

chorba_u64 chorba_update(const chorba_model *model, chorba_u64 crc, const void *data,
                         chorba_u64 length) {
  return crc_from_state(model, chorba_advance(model, state_from_crc(model, crc), data, 0, length));
}

chorba_u64 chorba_compute(const chorba_model *model, const void *data, chorba_u64 length) {
  return chorba_update(model, model->empty_crc, data, length);
}

chorba_u64 chorba_combine(const chorba_model *model, chorba_u64 first, chorba_u64 second,
                          chorba_u64 second_length) {
  /* The second CRC began at the initial state, so only the difference from that moves forward. */
  uint64_t difference = state_from_crc(model, first) ^ state_from_crc(model, model->empty_crc);
  return crc_from_state(model, model->over_zeros(model, difference, second_length) ^
                                   state_from_crc(model, second));
}
