/* Times kernels against each other. They take turns in short samples, and each is judged by its
 * better ones, so that an interrupt or a busy neighbour costs all of them alike or none. */
#include "selection/race.h"

#include <stdlib.h>

enum {
  MIN_ROUNDS = 5,
  MAX_ROUNDS = 11,
  /* Plain folding's time for a sample, which is long beside a tick of the coarsest clock. */
  SAMPLE_NANOS = 5000,
  /* Leaves room, within the 20 ms that are promised, for a last sample and the caller's thread. */
  BUDGET_NANOS = 14000000,
  ALIGNMENT = 4096,
  START_STATE = 0,
};

typedef struct {
  const chorba_model *model;
  const field *rivals;
  const track *machine;
  uint8_t *data;
  size_t sample_bytes;
  uint64_t expected[HEATS];
  bool is_wrong[MAX_RIVALS];
  uint32_t nanos[MAX_RIVALS][HEATS][MAX_ROUNDS];
} race;

static void enter(field *rivals, const chorba_kernel *kernel) {
  for (size_t i = 0; i < rivals->count; i++) {
    if (rivals->kernel[i] == kernel) {
      return;
    }
  }
  if (rivals->count < MAX_RIVALS) {
    rivals->kernel[rivals->count++] = kernel;
  }
}

field chorba_plausible_rivals(const chorba_model *model) {
  field rivals = {.defaults = chorba_default_plan(model)};
  const chorba_kernel *widest = NULL;
  EACH_KERNEL_OF (model, kernel) {
    widest = kernel->role == PLAIN ? kernel : widest;
  }
  if (widest == NULL) {
    return rivals;
  }
  enter(&rivals, widest);
  for (size_t heat = 0; heat < HEATS; heat++) {
    enter(&rivals, chorba_planned_at(&rivals.defaults, heat_lengths[heat]));
  }
  /* The rivals that are listed earlier were built for narrower folding, and have wider twins. */
  for (const chorba_kernel *next = widest; next != NULL; next = chorba_next_kernel(model, next)) {
    if (next->role == RIVAL || next->role == SHORT_RIVAL) {
      enter(&rivals, next);
    }
  }
  return rivals;
}

static size_t calls_in(const race *r, size_t heat) {
  return r->sample_bytes / heat_lengths[heat] + 1;
}

static void take_sample(race *r, size_t rival, size_t heat, size_t round) {
  advance_fn *advance = r->rivals->kernel[rival]->advance;
  const size_t length = heat_lengths[heat];
  uint64_t errors = 0;
  if (heat == MEMORY_HEAT) {
    r->machine->evict(r->data, length);
  } else {
    /* Untimed, to warm the code and the data. The odd start checks the kernel's edges too. */
    errors =
        advance(r->model, advance(r->model, START_STATE, r->data, 3), r->data + 3, length - 3) ^
        r->expected[heat];
  }
  uint64_t start = r->machine->nanos();
  for (size_t calls = calls_in(r, heat), offset = 0; calls > 0; calls--) {
    errors |= advance(r->model, START_STATE, r->data + offset, length) ^ r->expected[heat];
    /* A caller's calls overlap a little, so every other one here waits for those before it, through
     * an offset that is 0 unless one was wrong. */
    if (calls % 2 == 0) {
      offset = errors != 0;
      __asm__ volatile("" : "+r"(offset));
    }
  }
  r->nanos[rival][heat][round] = (uint32_t)smaller(r->machine->nanos() - start, UINT32_MAX);
  r->is_wrong[rival] |= errors != 0;
}

/* Returns the number of whole rounds that the budget allowed. */
static size_t run_rounds(race *r, size_t heats, uint64_t began) {
  for (size_t round = 0; round < MAX_ROUNDS; round++) {
    for (size_t heat = 0; heat < heats; heat++) {
      for (size_t turn = 0; turn < r->rivals->count; turn++) {
        if (r->machine->cpu_nanos() - began > BUDGET_NANOS) {
          return round;
        }
        take_sample(r, (turn + round) % r->rivals->count, heat, round);
      }
    }
  }
  return MAX_ROUNDS;
}

/* Noise only ever adds time, but the very best sample may be luck. */
static uint32_t lower_quartile(uint32_t *values, size_t count) {
  for (size_t sorted = 1; sorted < count; sorted++) {
    for (size_t i = sorted; i > 0 && values[i - 1] > values[i]; i--) {
      uint32_t larger = values[i - 1];
      values[i - 1] = values[i];
      values[i] = larger;
    }
  }
  return values[count / 4];
}

static void prepare(race *r) {
  uint64_t word = 1952;
  for (size_t at = 0; at < MEMORY_HEAT_BYTES; at += 8) {
    word = word * 0x5851F42D4C957F2D + 1;
    store_word(r->data + at, word ^ word >> 32);
  }
  r->data[MEMORY_HEAT_BYTES] = 0;
  /* A table kernel shares neither instructions nor constants with the rivals. */
  uint64_t state = START_STATE;
  for (size_t heat = 0, done = 0; heat < HEATS; done = heat_lengths[heat++]) {
    state = chorba_braiding(r->model, state, r->data + done, heat_lengths[heat] - done);
    r->expected[heat] = state;
  }
}

/* So that a slow CPU gets as many rounds as a quick one. */
static size_t bytes_for_a_sample(const race *r) {
  enum { TRIED = 32 << 10, TRIES = 3 };
  uint64_t quickest = UINT64_MAX;
  for (size_t i = 0; i < TRIES; i++) {
    uint64_t start = r->machine->nanos();
    r->rivals->kernel[0]->advance(r->model, START_STATE, r->data, TRIED);
    quickest = smaller(quickest, r->machine->nanos() - start);
  }
  return smaller((uint64_t)TRIED * SAMPLE_NANOS / (quickest + 1), MEMORY_HEAT_BYTES - 1);
}

int chorba_race(chorba_model *model, const field *rivals, const track *machine) {
  if (rivals->count < 2) {
    return CHORBA_OK;
  }
  uint64_t began = machine->cpu_nanos();
  race *r = malloc(sizeof(race) + ALIGNMENT + MEMORY_HEAT_BYTES + 1);
  if (r == NULL) {
    return CHORBA_NO_MEMORY;
  }
  memset(r, 0, sizeof *r);
  r->model = model;
  r->rivals = rivals;
  r->machine = machine;
  r->data = (uint8_t *)(r + 1) + -(uintptr_t)(r + 1) % ALIGNMENT;
  prepare(r);
  r->sample_bytes = bytes_for_a_sample(r);
  size_t heats = machine->evict != NULL ? HEATS : MEMORY_HEAT;
  size_t rounds = run_rounds(r, heats, began);

  memset(model->race, 0, sizeof model->race);
  for (size_t rival = 0; rival < rivals->count; rival++) {
    model->race[rival].kernel = rivals->kernel[rival];
    for (size_t heat = 0; heat < heats && rounds >= MIN_ROUNDS && !r->is_wrong[rival]; heat++) {
      uint64_t nanos = lower_quartile(r->nanos[rival][heat], rounds);
      model->race[rival].megabytes_per_second[heat] =
          nanos == 0 ? 0 : 1000 * calls_in(r, heat) * heat_lengths[heat] / nanos;
    }
  }
  free(r);
  tier_plan plan = chorba_verdict(rivals, model->race);
  chorba_install_plan(model, &plan);
  return CHORBA_OK;
}
