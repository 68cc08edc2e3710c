#include "x86/lane.h"

#include "fold/single_lane.h"

#include "fold/fold.h"

FOLDING_KERNEL(chorba_pclmul_avx)
HYBRID_KERNEL(chorba_pclmul_avx_zero_4x, 4, zero_crc32_generator)
HYBRID_KERNEL(chorba_pclmul_avx_zero_8x, 8, zero_crc32_generator)
