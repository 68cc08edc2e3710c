/* Holds every kernel to values that other libraries and the catalogue give. */
#include <stdlib.h>
#include <string.h>

#include "harness.h"

static void fill(uint8_t *data, size_t length, const char *recipe) {
  if (strcmp(recipe, "ones") == 0) {
    memset(data, 0xFF, length);
  } else if (strncmp(recipe, "text:", 5) == 0) {
    memcpy(data, recipe + 5, length);
  } else if (strncmp(recipe, "random:", 7) == 0) {
    uint64_t seed = strtoull(recipe + 7, NULL, 10);
    uint64_t word = 0;
    for (size_t i = 0; i < length; i++) {
      word = i % 8 == 0 ? next_random(&seed) : word >> 8;
      data[i] = (uint8_t)word;
    }
  } else {
    CHECK(strcmp(recipe, "zeros") == 0, "unknown recipe %s", recipe);
  }
}

static void check_row(char **field, bool huge) {
  size_t length = strtoull(field[2], NULL, 10);
  chorba_u64 start = strtoull(field[3], NULL, 16);
  chorba_u64 expected = strtoull(field[4], NULL, 16);
  size_t size = (length / GUARD_BYTES + 1) * GUARD_BYTES;
  uint8_t *memory = map_guarded(size, !huge);
  uint8_t *data = memory + size - length;
  fill(data, length, field[1]);
  make_read_only(memory, size);
  chorba_model *model = new_model(named(field[0]));
  CHECK(chorba_update(model, start, data, length) == expected, "%s %s %zu", field[0], field[1],
        length);
  FOR_EACH_KERNEL (kernel, model) {
    const char *name = chorba_kernel_name(kernel);
    /* These two would take most of a minute over 4 GiB. */
    bool too_slow = huge && (strcmp(name, "bitwise") == 0 || strcmp(name, "sarwate") == 0);
    CHECK(too_slow || kernel_update(kernel, model, start, data, length) == expected,
          "%s %s %zu on %s", field[0], field[1], length, name);
  }
  chorba_model_free(model);
  unmap_guarded(memory, size);
}

static void check_rows(bool huge) {
  FILE *file = open_rows("vectors.tsv");
  char line[MAX_LINE];
  char *field[MAX_FIELDS];
  int rows = 0;
  while (next_row(file, line, field)) {
    if ((strtoull(field[2], NULL, 10) > UINT32_MAX) == huge) {
      check_row(field, huge);
      rows++;
    }
  }
  (void)fclose(file);
  CHECK(rows > 0, "no rows");
}

void test_vectors(void) { check_rows(false); }

void test_huge(void) { check_rows(true); }

void test_catalogue(void) {
  const uint8_t *digits = (const uint8_t *)"123456789";
  for (const parameters *crc = catalogue(); crc < catalogue() + CATALOGUE_SIZE; crc++) {
    chorba_model *model = new_model(crc);
    chorba_u64 empty = chorba_compute(model, NULL, 0);
    CHECK(chorba_compute(model, digits, 9) == crc->check, "%s", crc->name);
    CHECK(reference_update(crc, empty, digits, 9) == crc->check, "the oracle on %s", crc->name);
    FOR_EACH_KERNEL (kernel, model) {
      CHECK(kernel_update(kernel, model, empty, digits, 9) == crc->check, "%s on %s", crc->name,
            chorba_kernel_name(kernel));
    }
    chorba_model_free(model);
  }
}
