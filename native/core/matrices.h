#ifndef CHORBA_MATRICES_H
#define CHORBA_MATRICES_H

#include "core/model.h"

/* Solves for the first shape that has a solution, on vectors of 32 or 64 bytes. Returns that shape,
 * or NULL if there is none. */
const matrix_shape *chorba_solve_matrices(const chorba_model *model, size_t vector_bytes,
                                          matrix_recurrence *solution);

#endif
