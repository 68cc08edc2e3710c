/* Derives a model's matrices. Each bit of a byte must leave the same CRC as some bits of the bytes
 * that lie 1 to `taps` rows later, and Gaussian elimination finds which. */
#include "core/matrices.h"

#include "core/cpu.h"
#include "core/states.h"

#define SHAPE(...) {__VA_ARGS__},
static const matrix_shape shapes_256[] = {FOR_EACH_SHAPE_256(SHAPE){0}};
static const matrix_shape shapes_512[] = {FOR_EACH_SHAPE_512(SHAPE){0}};

/* A state, and the message that leaves it: bit 8 (k - 1) + b is bit b of the byte at tap k. */
__extension__ typedef unsigned __int128 tap_bits;
typedef struct {
  uint64_t state;
  tap_bits message;
} equation;

/* Pivot n has bit n as its state's lowest. Stops at a bit that has no pivot yet. */
static equation eliminate(const equation *pivots, equation row) {
  while (row.state != 0 && pivots[__builtin_ctzll(row.state)].state != 0) {
    const equation *pivot = &pivots[__builtin_ctzll(row.state)];
    row = (equation){row.state ^ pivot->state, row.message ^ pivot->message};
  }
  return row;
}

/* The states that a byte's bits leave, with `factor` for the zeros after it. */
static void single_bits(const chorba_model *model, uint64_t factor, uint64_t *states) {
  for (size_t power = 0; power < 8; power++) {
    states[model->reflected ? 7 - power : power] = factor;
    factor = gf2_times_x(factor, model->modulus);
  }
}

static bool solve(const chorba_model *model, size_t taps, size_t row_bytes, bit_matrix *solution) {
  const bool reflected = model->reflected;
  equation pivots[64] = {{0}};
  uint64_t states[8];
  /* The last tap's byte ends the message, and x^64 is the modulus. */
  uint64_t factor = model->modulus;
  for (size_t tap = taps; tap > 0; tap--) {
    single_bits(model, factor, states);
    for (size_t bit = 0; bit < 8; bit++) {
      equation row =
          eliminate(pivots, (equation){states[bit], (tap_bits)1 << (8 * (tap - 1) + bit)});
      if (row.state != 0) {
        pivots[__builtin_ctzll(row.state)] = row;
      }
    }
    factor = gf2_flip(
        state_over_zeros(state_product, model, gf2_flip(factor, reflected), row_bytes, reflected),
        reflected);
  }
  uint64_t matrix[MAX_MATRIX_TAPS] = {0};
  single_bits(model, factor, states);
  for (size_t input = 0; input < 8; input++) {
    equation row = eliminate(pivots, (equation){states[input], 0});
    if (row.state != 0) {
      return false;
    }
    for (size_t bit = 0; bit < 8 * taps; bit++) {
      matrix[bit / 8] |= (uint64_t)(row.message >> bit & 1) << (8 * (7 - bit % 8) + input);
    }
  }
  for (size_t i = 0; i < 8 * taps; i++) {
    solution[i / 8].copies[i % 8] = matrix[i / 8];
  }
  return true;
}

const matrix_shape *chorba_solve_matrices(const chorba_model *model, size_t vector_bytes,
                                          matrix_recurrence *solution) {
  const matrix_shape *shapes = vector_bytes == 32 ? shapes_256 : shapes_512;
  for (size_t i = 0; shapes[i].taps != 0; i++) {
    size_t row_bytes = row_vectors(shapes[i]) * vector_bytes;
    if (8 * shapes[i].taps >= (size_t)model->width &&
        solve(model, shapes[i].taps, row_bytes, solution->matrix)) {
      solution->shape = i;
      return &shapes[i];
    }
  }
  return NULL;
}

void chorba_derive_matrices(chorba_model *model) {
  if ((model->offers & CPU_GFNI) != 0) {
    model->offers |= chorba_solve_matrices(model, 32, &model->matrices_256) ? HAS_MATRICES_256 : 0;
    model->offers |= chorba_solve_matrices(model, 64, &model->matrices_512) ? HAS_MATRICES_512 : 0;
  }
}
