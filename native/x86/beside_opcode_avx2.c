#include "x86/crc32c_opcode.h"
#include "x86/vector_avx2.h"

#include "fold/beside_opcode.h"

BESIDE_OPCODE(chorba_pclmul_avx2_4x, crc32c, chorba_pclmul_avx2, MIX_4X)
BESIDE_OPCODE(chorba_pclmul_avx2_8x, crc32c, chorba_pclmul_avx2, MIX_8X)
