#include <nmmintrin.h>

#include "core/opcode.h"

INLINE uint64_t crc32c(uint64_t state, uint64_t word, size_t bytes) {
  switch (bytes) {
  case 1:
    return _mm_crc32_u8((uint32_t)state, (uint8_t)word);
  case 2:
    return _mm_crc32_u16((uint32_t)state, (uint16_t)word);
  case 4:
    return _mm_crc32_u32((uint32_t)state, (uint32_t)word);
  default:
    return _mm_crc32_u64(state, word);
  }
}

OPCODE_KERNELS(crc32c, crc32c)
