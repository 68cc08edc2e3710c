#include "x86/crc32c_opcode.h"
#include "x86/vector_avx512.h"

#include "fold/beside_opcode.h"

BESIDE_OPCODE(chorba_pclmul_avx512_2x, crc32c, chorba_pclmul_avx512, MIX_2X)
BESIDE_OPCODE(chorba_pclmul_avx512_4x, crc32c, chorba_pclmul_avx512, MIX_4X)
