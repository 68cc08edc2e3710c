/* The ring on 512 bits for Skylake and Cascade Lake, which multiply only 128 bits at a time. */
#include "x86/ring_zmm.h"
#include "x86/vector_sse.h"

#include "fold/ring_finish.h"

enum { REGISTER_BYTES = 64 };

#define STORE_IN_ITS_SLOT(n) STORE(n, n)

INLINE uint64_t ring(const chorba_model *model, uint64_t state, const uint8_t *data, size_t length,
                     enum family family, advance_fn *self) {
  if (length < RING_FROM(REGISTER_BYTES, 0)) {
    return chorba_pclmul_avx(model, state, data, length);
  }
  if (unaligned_tail(data, length, REGISTER_BYTES) != 0) {
    return in_two_parts(model, state, data, length, self);
  }
  const bool reflected = model->reflected;
  lane_t head = lane_start(model, state, data, length % REGISTER_BYTES, reflected);
  __m512i carry = _mm512_zextsi128_si512(lane_order(head, reflected));
  __m512i slot[RING_REGISTERS];
  RUN_RING(family, carry, EACH_REGISTER(STORE_IN_ITS_SLOT));
  return finish_ring(model, (const uint8_t *)slot, REGISTER_BYTES);
}

KERNEL(chorba_ring_avx512f_crc32) {
  return ring(model, state, data, length, FAMILY_CRC32, chorba_ring_avx512f_crc32);
}

KERNEL(chorba_ring_avx512f_crc32c) {
  return ring(model, state, data, length, FAMILY_CRC32C, chorba_ring_avx512f_crc32c);
}
