/* The vector operations of fold/vectors.h on 128 bits, as SSE or AVX by the file's flags. */
#ifndef CHORBA_VECTOR_SSE_H
#define CHORBA_VECTOR_SSE_H

#include "x86/lane.h"

#include "fold/single_lane.h"

#endif
