/* Which kernel serves each range of lengths. */
#ifndef CHORBA_SELECTION_H
#define CHORBA_SELECTION_H

#include "table/table.h"

/* Tiers as a plain value, which can be changed and thrown away without touching a model. */
typedef struct {
  size_t count;
  size_t start[MAX_TIERS];
  const chorba_kernel *kernel[MAX_TIERS];
} tier_plan;

/* Gives a kernel all lengths from `start` up. False, with no change, if there is no room. */
bool chorba_plan_from(tier_plan *plan, size_t start, const chorba_kernel *kernel);
const chorba_kernel *chorba_planned_at(const tier_plan *plan, size_t length);

tier_plan chorba_installed_plan(const chorba_model *model);
void chorba_install_plan(chorba_model *model, const tier_plan *plan);

tier_plan chorba_default_plan(const chorba_model *model);
void chorba_select_defaults(chorba_model *model);

#define RELAXED(field) __atomic_load_n(&(field), __ATOMIC_RELAXED)

static inline uint64_t advance_selected(const chorba_model *model, uint64_t state,
                                        const uint8_t *data, size_t length) {
  const length_tier *chosen = model->tiers;
  while (length > RELAXED(chosen->last_length)) {
    chosen++;
  }
  return RELAXED(chosen->advance)(model, state, data, length);
}

#endif
