/* Chooses a kernel for each range of lengths. docs/kernels.md has the evidence for every rule. */
#include "core/cpu.h"
#include "core/kernels.h"

typedef struct {
  const char *kernel;
  size_t first_length;
  size_t last_length;
  int only_with;
  enum family only_for;
} rule;

#define LONGEST SIZE_MAX
#define SPARSE_RULE(ID, first_length)                                                              \
  { NAME_##ID##_SPARSE, first_length, LONGEST, 0, FAMILY_##ID }

/* Best first. A rule applies where its kernel runs and no earlier rule does. */
static const rule rules[] = {
    {"chorba_ring_avx512", 4352, LONGEST, CPU_ZEN5, FAMILY_CRC32},
    {"chorba_ring_avx512", 5376, LONGEST, CPU_ZEN5, FAMILY_CRC32C},
    {"pclmul_avx512_zero_24x", 3840, LONGEST, CPU_ZEN5, FAMILY_ANY},
    {"pclmul_avx512_zero_16x", 8576, LONGEST, CPU_ZEN5, FAMILY_ANY},
    {"pclmul_avx512_sparse", 704, LONGEST, CPU_ZEN5, FAMILY_ANY},
    {"pclmul_avx512_sse42", 176, LONGEST, CPU_ZEN5, FAMILY_ANY},
    {"sse42_crc32", 0, 191, 0, FAMILY_ANY},
    {"pclmul_avx2", 0, 63, 0, FAMILY_ANY},
    {"pclmul_avx512", LANE_BYTES, LONGEST, 0, FAMILY_ANY},
    {"pclmul_avx2", LANE_BYTES, LONGEST, 0, FAMILY_ANY},
    {"sse42_crc32", 0, LONGEST, 0, FAMILY_ANY},
    {"pclmul_avx", LANE_BYTES, LONGEST, 0, FAMILY_ANY},
    {"pclmul_sse", LANE_BYTES, LONGEST, 0, FAMILY_ANY},

    {"armv8_crc32", 0, 255, 0, FAMILY_ANY},
    {"pmull_eor3", LANE_BYTES, LONGEST, 0, FAMILY_ANY},
    {"armv8_crc32", 0, LONGEST, 0, FAMILY_ANY},
    {"pmull", LANE_BYTES, LONGEST, 0, FAMILY_ANY},

    SPARSE_RULE(CRC32, 8192),
    SPARSE_RULE(CRC32C, 8192),
    SPARSE_RULE(XFER, 1 << 20),
    SPARSE_RULE(NVME, 65536),
    SPARSE_RULE(ECMA, 65536),
    SPARSE_RULE(GO_ISO, 12288),
    {"generator_64_bits_unrolled_32", 6144, LONGEST, 0, FAMILY_XFER},
    {"generator_64_bits_unrolled_32", 4096, LONGEST, 0, FAMILY_GO_ISO},
    {"braiding", 80, LONGEST, 0, FAMILY_ANY},
    {"slicing_8", 0, LONGEST, 0, FAMILY_ANY},
};

static const chorba_kernel *kernel_of(const rule *candidate, const chorba_model *model) {
  bool applies = (candidate->only_with & ~model->cpu_features) == 0 &&
                 (candidate->only_for == FAMILY_ANY || candidate->only_for == model->family);
  return applies ? chorba_kernel_named(model, candidate->kernel) : NULL;
}

/* Selects the best kernel for `start`, and returns the last length at which it stays the best. */
static size_t select_from(chorba_model *model, size_t start) {
  size_t last = LONGEST;
  for (size_t i = 0; i < COUNT_OF(rules); i++) {
    const chorba_kernel *kernel = kernel_of(&rules[i], model);
    if (kernel == NULL || rules[i].last_length < start) {
      continue;
    }
    if (rules[i].first_length <= start) {
      chorba_model_select(model, kernel, start);
      return smaller(last, rules[i].last_length);
    }
    last = smaller(last, rules[i].first_length - 1);
  }
  return last;
}

/* Short chunks are independent streams, which keep the CRC opcode busy with nothing to combine. */
static chunks_fn *short_chunks_for(const chorba_model *model) {
#if defined(CHORBA_X86)
  if (chorba_kernel_named(model, "sse42_crc32") == NULL) {
    return NULL;
  }
  if ((model->cpu_features & CPU_ZEN5) != 0 &&
      chorba_kernel_named(model, "pclmul_avx512") != NULL) {
    return chorba_fused_chunks_crc32c;
  }
  if (chorba_kernel_named(model, "pclmul_avx2") == NULL) {
    return chorba_opcode_chunks_crc32c;
  }
#elif defined(CHORBA_ARM)
  if (chorba_kernel_named(model, "armv8_crc32") != NULL && (model->cpu_features & CPU_EOR3) == 0) {
    return model->family == FAMILY_CRC32 ? chorba_opcode_chunks_crc32 : chorba_opcode_chunks_crc32c;
  }
#else
  (void)model;
#endif
  return NULL;
}

void chorba_select_defaults(chorba_model *model) {
  size_t last = select_from(model, 0);
  while (last != LONGEST) {
    last = select_from(model, last + 1);
  }
  model->short_chunks = short_chunks_for(model);
}

const chorba_kernel *chorba_tier_kernel(const chorba_model *model, int tier) {
  return tier >= 0 && tier < MAX_TIERS ? model->tier_kernels[tier] : NULL;
}

chorba_u64 chorba_tier_start(const chorba_model *model, int tier) {
  return tier > 0 && chorba_tier_kernel(model, tier) != NULL
             ? model->tiers[tier - 1].last_length + 1
             : 0;
}

int chorba_model_select(chorba_model *model, const chorba_kernel *kernel, chorba_u64 start) {
  if (!chorba_kernel_runs(kernel, model)) {
    return CHORBA_BAD_KERNEL;
  }
  int kept = 0;
  while (chorba_tier_kernel(model, kept) != NULL && chorba_tier_start(model, kept) < start) {
    kept++;
  }
  if (kept > 0 && model->tier_kernels[kept - 1] == kernel) {
    kept--;
  } else if (kept == MAX_TIERS) {
    return CHORBA_TOO_MANY_TIERS;
  } else if (kept > 0) {
    model->tiers[kept - 1].last_length = start - 1;
  }
  model->tiers[kept] = (length_tier){LONGEST, kernel->advance};
  for (int i = kept; i < MAX_TIERS; i++) {
    model->tier_kernels[i] = i == kept ? kernel : NULL;
  }
  if (start <= MAX_SHORT_CHUNK) {
    model->short_chunks = NULL;
  }
  return CHORBA_OK;
}
