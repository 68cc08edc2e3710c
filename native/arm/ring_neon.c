#include "arm/neon.h"

typedef uint64_t ring_t __attribute__((vector_size(16)));

#include "fold/ring.h"

RING_KERNELS(chorba_ring_neon, 0, chorba_pmull_eor3)
