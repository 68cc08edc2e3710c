#include "arm/neon.h"

#include "fold/fold.h"

FOLDING_KERNEL(chorba_pmull_eor3)
