#include "arm/neon.h"
#include "arm/opcodes.h"

#include "fold/beside_opcode.h"

BESIDE_OPCODE(chorba_pmull_eor3_1x_crc32, crc32, chorba_pmull_eor3, MIX_1X)
BESIDE_OPCODE(chorba_pmull_eor3_1x_crc32c, crc32c, chorba_pmull_eor3, MIX_1X)
BESIDE_OPCODE(chorba_pmull_eor3_2x_crc32, crc32, chorba_pmull_eor3, MIX_2X)
BESIDE_OPCODE(chorba_pmull_eor3_2x_crc32c, crc32c, chorba_pmull_eor3, MIX_2X)
