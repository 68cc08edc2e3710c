#include "arm/neon.h"

FOLDING_KERNEL(chorba_pmull_eor3)
