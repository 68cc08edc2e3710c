/* SSE4.2's instruction, as fold/opcode.h wants it. */
#ifndef CHORBA_CRC32C_OPCODE_H
#define CHORBA_CRC32C_OPCODE_H

#include <nmmintrin.h>

#include "fold/opcode.h"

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

#endif
