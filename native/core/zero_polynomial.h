/* A multiple of a generator, as the recurrence y[i] = d[i] ^ the XOR of y[i - distance]. */
#ifndef CHORBA_ZERO_POLYNOMIAL_H
#define CHORBA_ZERO_POLYNOMIAL_H

#include "core/bits.h"

enum { MAX_TAPS = 40 };

typedef struct {
  size_t taps;
  size_t distance[MAX_TAPS]; /* ascending */
} zero_polynomial;

INLINE size_t degree_of(const zero_polynomial *zero) { return zero->distance[zero->taps - 1]; }

#include "generated/zero_polynomials.h"

#endif
