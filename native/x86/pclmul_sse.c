#include "x86/vector_sse.h"

#include "fold/fold.h"

FOLDING_KERNEL(chorba_pclmul_sse)
FOLDING_ZEROS(chorba_folding_zeros)
