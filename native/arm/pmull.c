#include "arm/neon.h"

#include "fold/fold.h"

FOLDING_KERNEL(chorba_pmull)
FOLDING_ZEROS(chorba_folding_zeros)
