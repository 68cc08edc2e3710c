/* The matrix recurrence: Chorba whose taps are 8 by 8 bit matrices, applied to every byte.
 *
 *     y[i] = d[i] ^ the XOR of matrix[k - 1] y[i - k rows], for k from 1 to `taps`
 *
 * A row is some vectors that the recurrence clears, and then some that are folded meanwhile. */
#ifndef CHORBA_MATRIX_SHAPES_H
#define CHORBA_MATRIX_SHAPES_H

#include "core/bits.h"

enum { MAX_MATRIX_TAPS = 9, MAX_CLEARED_VECTORS = 5, MAX_FOLDED_VECTORS = 2 };

typedef struct {
  size_t taps;
  size_t cleared;
  size_t folded;
} matrix_shape;

INLINE size_t row_vectors(matrix_shape shape) { return shape.cleared + shape.folded; }

/* DO(taps, cleared, folded), the fastest first. A model takes the first that it has matrices for.
 * A tap for each byte of the width may be enough, and one more nearly always is. */
/* clang-format off */
#define FOR_EACH_SHAPE_512(DO)                                                                     \
  DO(2, 5, 0) DO(2, 4, 0) DO(3, 4, 1) DO(4, 3, 1) DO(4, 2, 1) DO(4, 3, 2) DO(5, 2, 1)              \
  DO(8, 2, 2) DO(9, 1, 2)
#define FOR_EACH_SHAPE_256(DO)                                                                     \
  DO(2, 4, 1) DO(3, 3, 1) DO(4, 2, 1) DO(5, 1, 2) DO(9, 1, 2)
/* clang-format on */

/* As GF2P8AFFINEQB takes it: byte 7 - i holds the input bits that make output bit i. It is repeated
 * across a vector, because Clang 14 to 19 encode that instruction's broadcast at a wrong offset. */
typedef struct {
  _Alignas(64) uint64_t copies[8];
} bit_matrix;

typedef struct {
  bit_matrix matrix[MAX_MATRIX_TAPS];
  /* The place of its shape in the list above. */
  size_t shape;
} matrix_recurrence;

#endif
