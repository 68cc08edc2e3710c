#include "x86/lane.h"

#include "fold/single_lane.h"

#include "fold/fold.h"

FOLDING_KERNEL(chorba_pclmul_sse)
