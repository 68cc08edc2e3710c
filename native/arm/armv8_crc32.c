#include "arm/opcodes.h"

OPCODE_KERNELS(crc32, crc32)
OPCODE_KERNELS(crc32c, crc32c)
