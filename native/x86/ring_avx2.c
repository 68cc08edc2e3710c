#include "x86/vector_sse.h"

typedef uint64_t ring_t __attribute__((vector_size(32)));

#include "fold/ring.h"

RING_KERNELS(chorba_ring_avx2, 0, chorba_pclmul_avx)
RING_KERNELS(chorba_ring_avx2_pclmul, WIDE_RING_FOLDS, chorba_pclmul_avx)
