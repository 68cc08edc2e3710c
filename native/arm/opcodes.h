/* The CRC32 extension's instructions, as fold/opcode.h wants them. */
#ifndef CHORBA_ARM_OPCODES_H
#define CHORBA_ARM_OPCODES_H

#include <arm_acle.h>

#include "fold/opcode.h"

#define DEFINE_OPCODE(name)                                                                        \
  INLINE uint64_t name(uint64_t state, uint64_t word, size_t bytes) {                              \
    switch (bytes) {                                                                               \
    case 1:                                                                                        \
      return __##name##b((uint32_t)state, (uint8_t)word);                                          \
    case 2:                                                                                        \
      return __##name##h((uint32_t)state, (uint16_t)word);                                         \
    case 4:                                                                                        \
      return __##name##w((uint32_t)state, (uint32_t)word);                                         \
    default:                                                                                       \
      return __##name##d((uint32_t)state, word);                                                   \
    }                                                                                              \
  }

DEFINE_OPCODE(crc32)
DEFINE_OPCODE(crc32c)

#endif
