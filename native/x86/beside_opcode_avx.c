#include "x86/crc32c_opcode.h"
#include "x86/vector_sse.h"

#include "fold/beside_opcode.h"

BESIDE_OPCODE(chorba_pclmul_avx_4x, crc32c, chorba_pclmul_avx, MIX_4X)
BESIDE_OPCODE(chorba_pclmul_avx_8x, crc32c, chorba_pclmul_avx, MIX_8X)
