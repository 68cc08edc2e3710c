/* Reads the files in test-vectors/. */
#include <stdlib.h>
#include <string.h>

#include "harness.h"

FILE *open_rows(const char *name) {
  char path[4096];
  (void)snprintf(path, sizeof path, "%s/%s", vectors_directory, name);
  FILE *file = fopen(path, "r");
  CHECK(file != NULL, "cannot open %s", path);
  char line[MAX_LINE];
  char *header[MAX_FIELDS];
  CHECK(next_row(file, line, header), "%s is empty", path);
  return file;
}

bool next_row(FILE *file, char line[MAX_LINE], char *fields[MAX_FIELDS]) {
  do {
    if (fgets(line, MAX_LINE, file) == NULL) {
      return false;
    }
  } while (line[0] == '#');
  for (size_t i = 0; i < MAX_FIELDS; i++) {
    fields[i] = line;
    line += strcspn(line, "\t\n");
    if (*line != '\0') {
      *line++ = '\0';
    }
  }
  return true;
}

const parameters *catalogue(void) {
  static parameters all[CATALOGUE_SIZE];
  if (all[0].width == 0) {
    FILE *file = open_rows("catalogue.tsv");
    char line[MAX_LINE];
    char *field[MAX_FIELDS];
    for (size_t i = 0; i < CATALOGUE_SIZE; i++) {
      CHECK(next_row(file, line, field), "the catalogue ends after %zu rows", i);
      all[i] = (parameters){.width = (int)strtol(field[1], NULL, 10),
                            .polynomial = strtoull(field[2], NULL, 16),
                            .init = strtoull(field[3], NULL, 16),
                            .reflect_in = strcmp(field[4], "true") == 0,
                            .reflect_out = strcmp(field[5], "true") == 0,
                            .xor_out = strtoull(field[6], NULL, 16),
                            .check = strtoull(field[7], NULL, 16)};
      (void)snprintf(all[i].name, sizeof all[i].name, "%.39s", field[0]);
    }
    (void)fclose(file);
  }
  return all;
}

const parameters *named(const char *name) {
  size_t i = 0;
  while (strcmp(catalogue()[i].name, name) != 0) {
    CHECK(++i < CATALOGUE_SIZE, "no model named %s", name);
  }
  return &catalogue()[i];
}
