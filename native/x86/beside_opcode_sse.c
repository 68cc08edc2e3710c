#include "x86/crc32c_opcode.h"
#include "x86/vector_sse.h"

#include "fold/beside_opcode.h"

BESIDE_OPCODE(chorba_pclmul_sse_8x, crc32c, chorba_pclmul_sse, MIX_8X)
