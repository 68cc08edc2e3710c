/* Selection by measurement. race.c takes the times, and verdict.c turns them into a plan. */
#ifndef CHORBA_RACE_H
#define CHORBA_RACE_H

#include "selection/selection.h"

enum { MEMORY_HEAT = HEATS - 1, MEMORY_HEAT_BYTES = 512 << 10 };

static const size_t heat_lengths[HEATS] = {1 << 10,  2 << 10,  4 << 10,          8 << 10,
                                           16 << 10, 64 << 10, MEMORY_HEAT_BYTES};

/* The defaults, and the kernels that might beat them. Plain folding comes first. */
typedef struct {
  tier_plan defaults;
  size_t count;
  const chorba_kernel *kernel[MAX_RIVALS];
} field;

/* What a race needs of the machine. Tests bring their own. */
typedef struct {
  uint64_t (*nanos)(void);
  uint64_t (*cpu_nanos)(void);
  /* Puts aligned data out of every cache. NULL where that cannot be done. */
  void (*evict)(uint8_t *data, size_t length);
} track;

extern const track chorba_real_track;

field chorba_plausible_rivals(const chorba_model *model);

/* Fills model->race, and installs the verdict. Returns a status. */
int chorba_race(chorba_model *model, const field *rivals, const track *machine);

/* The results are in the field's order. A speed of 0 means untimed, or disqualified. */
tier_plan chorba_verdict(const field *rivals, const race_result *results);

#endif
