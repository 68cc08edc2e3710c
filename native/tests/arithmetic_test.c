/* Holds what a model derives to plain models of it, which run on any CPU. */
#include <stdlib.h>

#include "core/cpu.h"
#include "core/matrices.h"
#include "harness.h"

/* GF2P8AFFINEQB on one byte, as Intel's manual defines it. */
static uint8_t times_matrix(uint64_t matrix, uint8_t byte) {
  uint8_t result = 0;
  for (int bit = 0; bit < 8; bit++) {
    result |= (uint8_t)(__builtin_parityll(matrix >> 8 * (7 - bit) & byte) << bit);
  }
  return result;
}

/* Clearing bytes with the matrices must leave the CRC as it was. Returns whether there are any. */
static bool check_matrices(const parameters *crc, size_t vector_bytes) {
  enum { CLEARED = 40, LONGEST = CLEARED + MAX_MATRIX_TAPS * 8 * 64 };
  chorba_model *model = new_model(crc);
  matrix_recurrence solution;
  const matrix_shape *shape = chorba_solve_matrices(model, vector_bytes, &solution);
  const char *kernel = vector_bytes == 32 ? "chorba_matrix_avx2" : "chorba_matrix_avx512";
  int needs = CPU_GFNI | (vector_bytes == 32 ? FOLD_AVX2 : FOLD_AVX512);
  CHECK((chorba_kernel_named(model, kernel) != NULL) ==
            (shape != NULL && (chorba_cpu_features() & needs) == needs),
        "%s for %s", kernel, crc->name);
  chorba_model_free(model);
  if (shape == NULL) {
    return false;
  }
  size_t row = row_vectors(*shape) * vector_bytes;
  size_t length = CLEARED + shape->taps * row;
  static uint8_t message[LONGEST];
  uint64_t seed = crc->polynomial;
  for (size_t i = 0; i < length; i++) {
    message[i] = (uint8_t)next_random(&seed);
  }
  chorba_u64 expected = reference_update(crc, 0, message, length);
  for (size_t i = 0; i < CLEARED; i++) {
    for (size_t tap = 1; tap <= shape->taps; tap++) {
      message[i + tap * row] ^= times_matrix(solution.matrix[tap - 1].copies[i % 8], message[i]);
    }
    message[i] = 0;
  }
  CHECK(reference_update(crc, 0, message, length) == expected, "%s for %s", kernel, crc->name);
  return true;
}

void test_matrices(void) {
  for (size_t vector_bytes = 32; vector_bytes <= 64; vector_bytes *= 2) {
    for (size_t i = 0; i < (size_t)2 * CATALOGUE_SIZE; i++) {
      parameters crc = catalogue()[i / 2];
      crc.reflect_in = i % 2 != 0;
      CHECK(check_matrices(&crc, vector_bytes), "%s has no matrices", crc.name);
    }
    size_t solved = 0;
    for (size_t i = 0; i < DEGENERATE_MODELS; i++) {
      parameters crc = degenerate(i);
      solved += check_matrices(&crc, vector_bytes);
    }
    CHECK(solved > 0 && solved < DEGENERATE_MODELS, "both outcomes occur: %zu solved", solved);
  }
}

static parameters generator_for(size_t vector_bytes, size_t shape) {
  uint64_t seed = 1952;
  for (int tries = 0;; tries++) {
    CHECK(tries < 10000, "nothing takes shape %zu on %zu bytes", shape, vector_bytes);
    parameters crc = {.width = 64 - tries % 8 * 8};
    crc.polynomial = next_random(&seed) >> (64 - crc.width) | 1;
    chorba_model *model = new_model(&crc);
    size_t taken = (vector_bytes == 32 ? &model->matrices_256 : &model->matrices_512)->shape;
    bool is_solved = model->offers & (vector_bytes == 32 ? HAS_MATRICES_256 : HAS_MATRICES_512);
    chorba_model_free(model);
    if (is_solved && taken == shape) {
      (void)snprintf(crc.name, sizeof crc.name, "shape %zu on %zu bytes", shape, vector_bytes);
      return crc;
    }
  }
}

void for_each_matrix_loop(void (*check)(const parameters *crc, const char *kernel)) {
#define ONE(...) 1,
  static const char shapes_256[] = {FOR_EACH_SHAPE_256(ONE)};
  static const char shapes_512[] = {FOR_EACH_SHAPE_512(ONE)};
  for (size_t vector_bytes = 32; vector_bytes <= 64; vector_bytes *= 2) {
    const bool is_narrow = vector_bytes == 32;
    int needs = CPU_GFNI | (is_narrow ? FOLD_AVX2 : FOLD_AVX512);
    size_t shapes = is_narrow ? sizeof shapes_256 : sizeof shapes_512;
    for (size_t i = 0; i < 2 * shapes && (chorba_cpu_features() & needs) == needs; i++) {
      /* Whether a shape has a solution does not depend on the bit order. */
      parameters crc = generator_for(vector_bytes, i / 2);
      crc.reflect_in = crc.reflect_out = i % 2 != 0;
      check(&crc, is_narrow ? "chorba_matrix_avx2" : "chorba_matrix_avx512");
    }
  }
}

static void check_zeros(const parameters *crc) {
  static const uint8_t zeros[5000];
  chorba_model *model = new_model(crc);
  uint64_t seed = crc->polynomial;
  chorba_u64 start = next_random(&seed) >> (64 - crc->width);
  chorba_u64 state = chorba_state_from_crc(model, start);
  for (size_t count = 0; count < sizeof zeros; count = 3 * count + 1) {
    CHECK(chorba_crc_from_state(model, chorba_advance_zeros(model, state, count)) ==
              reference_update(crc, start, zeros, count),
          "%s over %zu zeros", crc->name, count);
  }
  /* By induction from there: every digit in every place is the sum of two smaller counts. */
  for (int place = 0; place < 64; place += 4) {
    for (chorba_u64 digit = 1; digit < 16; digit++) {
      chorba_u64 count = digit << place;
      chorba_u64 part = digit == 1 && place > 0 ? count / 16 : (chorba_u64)1 << place;
      CHECK(chorba_advance_zeros(model, state, count) ==
                chorba_advance_zeros(model, chorba_advance_zeros(model, state, part), count - part),
            "%s over %llx zeros", crc->name, count);
    }
  }
  chorba_u64 count = next_random(&seed) | 0x1111111111111111;
  chorba_u64 by_digits = state;
  for (int place = 0; place < 64; place += 4) {
    by_digits = chorba_advance_zeros(model, by_digits, count & (chorba_u64)15 << place);
  }
  CHECK(chorba_advance_zeros(model, state, count) == by_digits, "%s, every digit", crc->name);
  chorba_model_free(model);
}

void test_zeros(void) {
  for (size_t i = 0; i < CATALOGUE_SIZE; i += quick ? 5 : 1) {
    check_zeros(&catalogue()[i]);
  }
  for (size_t i = 0; i < DEGENERATE_MODELS; i += quick ? 7 : 1) {
    parameters crc = degenerate(i);
    check_zeros(&crc);
  }
}
