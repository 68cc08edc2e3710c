/* The table of kernels: the one place that gives a kernel its name, needs and family. */
#ifndef CHORBA_TABLE_H
#define CHORBA_TABLE_H

#include "kernels.h"

enum role {
  /* Runs only where a default rule or the user chooses it. */
  BY_CHOICE,
  /* Plain folding, which is safe on any CPU that can run it. */
  PLAIN,
  /* Beats plain folding on some CPUs, so tuning tries it. */
  RIVAL,
  /* The same, but known to fall behind on long streams from main memory, which a race is too short
   * to show every time. */
  SHORT_RIVAL,
};

struct chorba_kernel {
  const char *name;
  advance_fn *advance;
  size_t min_length;
  int needs;
  enum family family;
  enum role role;
  consume_fn *consume; /* may be NULL */
  size_t heap_size;
};

INLINE bool has_bits(int bits, int wanted) { return (wanted & ~bits) == 0; }

INLINE bool kernel_runs(const chorba_kernel *kernel, const chorba_model *model) {
  return kernel != NULL && has_bits(model->offers, kernel->needs) &&
         (kernel->family == FAMILY_ANY || kernel->family == model->family);
}

/* The next kernel that runs this model: the first if `previous` is NULL, and NULL past the last. */
const chorba_kernel *chorba_next_kernel(const chorba_model *model, const chorba_kernel *previous);

#define EACH_KERNEL_OF(model, kernel)                                                              \
  for (const chorba_kernel *(kernel) = chorba_next_kernel(model, NULL); (kernel) != NULL;          \
       (kernel) = chorba_next_kernel(model, kernel))

#endif
