/* The vector operations of fold/vectors.h, for instruction sets whose vector is one lane. */
#ifndef CHORBA_FOLD_SINGLE_LANE_H
#define CHORBA_FOLD_SINGLE_LANE_H

#include "fold/lanes.h"

typedef lane_t vector_t;
enum { VECTOR_BYTES = LANE_BYTES };

#define vector_load lane_load
#define vector_broadcast lane_load
#define vector_from_word lane_from_word
#define vector_xor lane_xor
#define vector_xor3 lane_xor3
#define vector_multiply_low lane_multiply_low
#define vector_multiply_high lane_multiply_high
#define vector_order lane_order
#define vector_start lane_start

INLINE lane_t vector_sum_lanes(vector_t vector) { return vector; }

#endif
