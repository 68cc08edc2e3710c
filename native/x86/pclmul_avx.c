#include "x86/vector_sse.h"

#include "fold/hybrid.h"

FOLDING_KERNEL(chorba_pclmul_avx)
HYBRID_KERNEL(chorba_pclmul_avx_zero_4x, zero_crc32_generator, 4, 32)
HYBRID_KERNEL(chorba_pclmul_avx_zero_8x, zero_crc32_generator, 8, 32)
