/* The matrix recurrence of core/matrix_shapes.h, for any width and either bit order.
 *
 * A window holds the next `taps` rows, with what the cleared rows have added to them. Each step
 * clears the window's first two rows onto the rest and onto two new ones, so that every XOR has
 * three inputs and no register has to move. At the end the window is folded as it stands. */
#ifndef CHORBA_FOLD_MATRIX_H
#define CHORBA_FOLD_MATRIX_H

#include "fold/vectors.h"

enum { STEP_ROWS = 2, MATRIX_PREFETCH_BYTES = 4096 };

typedef struct {
  const chorba_model *model;
  bool reflected;
  uint64_t matrix[MAX_MATRIX_TAPS];
  vector_t window[MAX_CLEARED_VECTORS][MAX_MATRIX_TAPS];
  /* The folded vectors of the latest rows, the oldest first. */
  vector_t sums[MAX_FOLDED_VECTORS];
} matrix_run;

INLINE size_t row_bytes(matrix_shape shape) {
  return (shape.cleared + shape.folded) * VECTOR_BYTES;
}

/* A short row is over before its sums are ready, so two rows take turns. */
INLINE size_t summed_rows(matrix_shape shape) { return shape.folded <= 2 ? 2 : 1; }

INLINE void fold_row(matrix_run *run, matrix_shape shape, const uint8_t *row, bool is_first) {
  const size_t count = summed_rows(shape) * shape.folded;
  vector_t by = by_vectors(run->model, summed_rows(shape) * (shape.cleared + shape.folded));
  UNROLL
  for (size_t i = 0; i < shape.folded; i++) {
    vector_t next = vector_at(row, shape.cleared + i, run->reflected);
    next = is_first ? next : fold_onto(run->sums[0], by, next);
    UNROLL
    for (size_t later = 1; later < count; later++) {
      run->sums[later - 1] = run->sums[later];
    }
    run->sums[count - 1] = next;
  }
}

/* Moves one column of the window on by one or two rows. `next` is its first new vector. */
INLINE void clear_column(matrix_run *run, matrix_shape shape, vector_t *window, const uint8_t *next,
                         size_t rows) {
  const size_t taps = shape.taps;
  const uint64_t *matrix = run->matrix;
  vector_t first = window[0];
  vector_t second = vector_xor(window[1], vector_matrix(first, matrix[0]));
  if (rows == 1) {
    window[0] = second;
  }
  UNROLL
  for (size_t k = STEP_ROWS; k < taps + rows; k++) {
    vector_t value = k < taps ? window[k] : vector_load(next + (k - taps) * row_bytes(shape));
    if (rows == 1) {
      value = vector_xor(value, vector_matrix(first, matrix[k - 1]));
    } else if (k <= taps) {
      value = vector_xor3(value, vector_matrix(first, matrix[k - 1]),
                          vector_matrix(second, matrix[k - 2]));
    } else {
      value = vector_xor(value, vector_matrix(second, matrix[k - 2]));
    }
    window[k - rows] = value;
  }
}

INLINE void take_rows(matrix_run *run, matrix_shape shape, const uint8_t *data, size_t rows) {
  const size_t columns = shape.cleared;
  UNROLL
  for (size_t i = 0; i < columns; i++) {
    clear_column(run, shape, run->window[i], data + i * VECTOR_BYTES, rows);
    /* Spread between the columns, so that neither unit waits for its turn. */
    UNROLL
    for (size_t row = 0; row < rows; row++) {
      if (row * columns / rows == i) {
        fold_row(run, shape, data + row * row_bytes(shape), false);
      }
    }
  }
}

INLINE void open_window(matrix_run *run, matrix_shape shape, const uint8_t *data, vector_t carry) {
  UNROLL
  for (size_t k = 0; k < shape.taps; k++) {
    const uint8_t *row = data + k * row_bytes(shape);
    UNROLL
    for (size_t i = 0; i < shape.cleared; i++) {
      run->window[i][k] = vector_load(row + i * VECTOR_BYTES);
    }
    fold_row(run, shape, row, k < summed_rows(shape));
  }
  run->window[0][0] = vector_xor(run->window[0][0], carry);
}

/* Takes the window, the sums, and the `rest` bytes before `end` straight to the end. */
INLINE uint64_t close_window(const matrix_run *run, matrix_shape shape, const uint8_t *end,
                             size_t rest) {
  const chorba_model *model = run->model;
  const size_t row = row_bytes(shape);
  vector_t total = vector_from_word(0);
  for (size_t left = rest; left > 0; left -= VECTOR_BYTES) {
    total = fold_onto(vector_at(end - left, 0, run->reflected), to_end(model, left), total);
  }
  UNROLL
  for (size_t k = 0; k < summed_rows(shape); k++) {
    UNROLL
    for (size_t i = 0; i < shape.folded; i++) {
      size_t left = rest + (summed_rows(shape) - k) * row - (shape.cleared + i) * VECTOR_BYTES;
      total = fold_onto(run->sums[k * shape.folded + i], to_end(model, left), total);
    }
  }
  UNROLL
  for (size_t k = 0; k < shape.taps; k++) {
    UNROLL
    for (size_t i = 0; i < shape.cleared; i++) {
      size_t left = rest + (shape.taps - k) * row - i * VECTOR_BYTES;
      total =
          fold_onto(vector_order(run->window[i][k], run->reflected), to_end(model, left), total);
    }
  }
  return barrett(model, vector_sum_lanes(total), run->reflected);
}

INLINE void copy_vectors(uint8_t *to, const uint8_t *from, size_t bytes) {
  UNROLL
  for (size_t at = 0; at < bytes; at += VECTOR_BYTES) {
    vector_t vector = vector_load(from + at);
    memcpy(to + at, &vector, sizeof vector);
  }
}

/* Takes at least a window and a step. If `from` is not NULL, `data` is filled from it on the way.
 */
INLINE uint64_t by_matrices(const chorba_model *model, uint64_t state, uint8_t *data, size_t length,
                            const uint8_t *from, matrix_shape shape, const uint64_t *matrix,
                            bool reflected) {
  const size_t row = row_bytes(shape);
  const size_t step = STEP_ROWS * row;
  size_t done = length % VECTOR_BYTES + shape.taps * row;
  if (from != NULL) {
    size_t last = (length - done) % step;
    memcpy(data, from, done);
    memcpy(data + length - last, from + length - last, last);
  }
  matrix_run run = {.model = model, .reflected = reflected};
  UNROLL
  for (size_t k = 0; k < shape.taps; k++) {
    run.matrix[k] = matrix[k];
  }
  open_window(&run, shape, data + length % VECTOR_BYTES,
              carry_to_first_vector(model, state, data, length, reflected));
  do {
    if (from != NULL) {
      prefetch_lines(from + done, step, MATRIX_PREFETCH_BYTES);
      copy_vectors(data + done, from + done, step);
    }
    prefetch_lines(data + done, step, MATRIX_PREFETCH_BYTES);
    take_rows(&run, shape, data + done, STEP_ROWS);
    done += step;
  } while (length - done >= step);
  if (length - done >= row) {
    take_rows(&run, shape, data + done, 1);
    done += row;
  }
  return close_window(&run, shape, data + length, length - done);
}

INLINE uint64_t in_shape(const chorba_model *model, uint64_t state, uint8_t *data, size_t length,
                         const uint8_t *from, matrix_shape shape, const uint64_t *matrix,
                         advance_fn *plain) {
  if (length < (shape.taps + STEP_ROWS) * row_bytes(shape)) {
    return plain(model, state, from == NULL ? data : memcpy(data, from, length), length);
  }
  return LIKELY(model->reflected)
             ? by_matrices(model, state, data, length, from, shape, matrix, true)
             : by_matrices(model, state, data, length, from, shape, matrix, false);
}

#define SHAPE_NAME(taps, cleared, folded) shape_##taps##_##cleared##_##folded,
#define SHAPE_FUNCTION(taps, cleared, folded, recurrence, plain)                                   \
  static uint64_t shape_##taps##_##cleared##_##folded(const chorba_model *model, uint64_t state,   \
                                                      uint8_t *data, size_t length,                \
                                                      const uint8_t *from) {                       \
    _Static_assert(((taps) + 1) * ((cleared) + (folded)) * VECTOR_LANES <= FINAL_LANES,            \
                   "to_end covers the window");                                                    \
    _Static_assert((size_t)VECTOR_BYTES * ((taps) + STEP_ROWS) * ((cleared) + (folded)) >=         \
                       MATRIX_FROM(VECTOR_BYTES),                                                  \
                   "the table's shortest length holds");                                           \
    return in_shape(model, state, data, length, from, (matrix_shape){taps, cleared, folded},       \
                    model->recurrence.matrix, plain);                                              \
  }

/* Without a source to copy from, a shape's function only reads its data. */
#define MATRIX_KERNEL(name, shapes, recurrence)                                                    \
  KERNEL(name) {                                                                                   \
    return unaligned_tail(data, length, VECTOR_BYTES) != 0                                         \
               ? in_two_parts(model, state, data, length, name)                                    \
               : (shapes)[model->recurrence.shape](model, state, (uint8_t *)data, length, NULL);   \
  }

#endif
