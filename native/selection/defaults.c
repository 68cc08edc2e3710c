/* What runs until a model is tuned. docs/kernels.md has the evidence for every rule. */
#include "core/cpu.h"
#include "selection/selection.h"

typedef struct {
  advance_fn *kernel;
  size_t first_length;
  size_t last_length;
  int only_with;
} rule;

#define LONGEST SIZE_MAX

/* Best first. A rule applies where its kernel runs and no earlier rule does. */
static const rule rules[] = {
#ifdef CHORBA_X86
    {chorba_ring_avx512_crc32, 10240, LONGEST, CPU_ZEN5},
    {chorba_ring_avx512_crc32c, 8192, LONGEST, CPU_ZEN5},
    {chorba_fused_crc32c, 176, 3583, CPU_ZEN5},
    {chorba_matrix_avx512, 2048, LONGEST, CPU_ZEN5},
    {chorba_sparse_hybrid_crc32, 704, LONGEST, CPU_ZEN5},
    {chorba_fused_crc32c, 176, LONGEST, CPU_ZEN5},
    {chorba_opcode_crc32c, 0, 191, 0},
    {chorba_pclmul_avx2, 0, 63, 0},
    {chorba_pclmul_avx512, LANE_BYTES, LONGEST, 0},
    {chorba_pclmul_avx2, LANE_BYTES, LONGEST, 0},
    {chorba_opcode_crc32c, 0, LONGEST, 0},
    {chorba_pclmul_avx, LANE_BYTES, LONGEST, 0},
    {chorba_pclmul_sse, LANE_BYTES, LONGEST, 0},
#endif
#ifdef CHORBA_ARM
    {chorba_opcode_crc32, 0, 255, 0},
    {chorba_opcode_crc32c, 0, 255, 0},
    {chorba_pmull_eor3, LANE_BYTES, LONGEST, 0},
    {chorba_opcode_crc32, 0, LONGEST, 0},
    {chorba_opcode_crc32c, 0, LONGEST, 0},
    {chorba_pmull, LANE_BYTES, LONGEST, 0},
#endif
    {chorba_sparse_crc32, 8192, LONGEST, 0},
    {chorba_sparse_crc32c, 8192, LONGEST, 0},
    {chorba_sparse_xfer, 1 << 20, LONGEST, 0},
    {chorba_sparse_nvme, 65536, LONGEST, 0},
    {chorba_sparse_ecma, 65536, LONGEST, 0},
    {chorba_sparse_go_iso, 12288, LONGEST, 0},
    {chorba_generator_32_xfer, 6144, LONGEST, 0},
    {chorba_generator_32_go_iso, 4096, LONGEST, 0},
    {chorba_braiding, 80, LONGEST, 0},
    {chorba_slicing_8, 0, LONGEST, 0},
};

/* NULL if it cannot run this model here. */
static const chorba_kernel *row_of(const chorba_model *model, advance_fn *function) {
  EACH_KERNEL_OF (model, kernel) {
    if (kernel->advance == function) {
      return kernel;
    }
  }
  return NULL;
}

/* Plans the best kernel for `start`, and returns the last length at which it stays the best. */
static size_t plan_best(const chorba_model *model, tier_plan *plan, size_t start) {
  size_t last = LONGEST;
  for (size_t i = 0; i < COUNT_OF(rules); i++) {
    const chorba_kernel *kernel = row_of(model, rules[i].kernel);
    if (kernel == NULL || !has_bits(model->offers, rules[i].only_with) ||
        rules[i].last_length < start) {
      continue;
    }
    if (rules[i].first_length <= start) {
      chorba_plan_from(plan, start, kernel);
      return smaller(last, rules[i].last_length);
    }
    last = smaller(last, rules[i].first_length - 1);
  }
  return last;
}

tier_plan chorba_default_plan(const chorba_model *model) {
  tier_plan plan = {0};
  size_t last = plan_best(model, &plan, 0);
  while (last != LONGEST) {
    last = plan_best(model, &plan, last + 1);
  }
  return plan;
}

void chorba_select_defaults(chorba_model *model) {
  tier_plan plan = chorba_default_plan(model);
  chorba_install_plan(model, &plan);
  model->over_zeros = chorba_bitwise_zeros;
  /* Short chunks are independent streams, which keep the opcode busy with nothing to combine. */
#if defined(CHORBA_X86)
  if (row_of(model, chorba_fused_crc32c) != NULL && has_bits(model->offers, CPU_ZEN5)) {
    model->short_chunks = chorba_fused_chunks_crc32c;
  } else if (row_of(model, chorba_opcode_crc32c) != NULL && !has_bits(model->offers, FOLD_AVX2)) {
    model->short_chunks = chorba_opcode_chunks_crc32c;
  }
  if (has_bits(model->offers, CPU_PCLMUL)) {
    model->over_zeros = chorba_folding_zeros;
  }
  if (row_of(model, chorba_matrix_avx512) != NULL) {
    model->copy = chorba_matrix_avx512_copy;
  }
#elif defined(CHORBA_ARM)
  if (!has_bits(model->offers, CPU_EOR3)) {
    model->short_chunks = row_of(model, chorba_opcode_crc32) != NULL ? chorba_opcode_chunks_crc32
                          : row_of(model, chorba_opcode_crc32c) != NULL
                              ? chorba_opcode_chunks_crc32c
                              : NULL;
  }
  if (has_bits(model->offers, CPU_PMULL)) {
    model->over_zeros = chorba_folding_zeros;
  }
#endif
}
