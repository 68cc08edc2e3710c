#include "x86/vector_avx2.h"

typedef uint64_t ring_t __attribute__((vector_size(32)));

#include "fold/ring.h"

RING_KERNELS(chorba_ring_avx2_vpclmul, RING_FOLDS, chorba_pclmul_avx2)
