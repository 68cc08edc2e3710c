#include "x86/vector_avx512.h"

FOLDING_KERNEL(chorba_pclmul_avx512)
HYBRID_KERNEL(chorba_pclmul_avx512_zero_4x, 4, zero_crc32_generator)
HYBRID_KERNEL(chorba_pclmul_avx512_zero_8x, 8, zero_crc32_generator)

/* With 32 registers, many more vectors can wait for their taps than the paper tried. */
HYBRID_KERNEL(chorba_wide_hybrid_crc32, WIDE_HYBRID_SHIFTS, zero_crc32_generator)
HYBRID_KERNEL(chorba_wide_hybrid_crc32c, WIDE_HYBRID_SHIFTS, zero_crc32c_generator)
HYBRID_KERNEL(chorba_wide_hybrid_nvme, WIDE_HYBRID_SHIFTS, zero_nvme_generator)
HYBRID_KERNEL(chorba_wide_hybrid_ecma, WIDE_HYBRID_SHIFTS, zero_ecma_generator)
