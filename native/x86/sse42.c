#include "x86/crc32c_opcode.h"

OPCODE_KERNELS(crc32c, crc32c)
