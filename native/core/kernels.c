/* The table of kernels, and the entry points that run one by name. */
#include "core/kernels.h"

#include "core/cpu.h"

#define GENERAL(kernel_name, function, shortest, needs)                                            \
  { .name = (kernel_name), .advance = (function), .min_length = (shortest), .features = (needs) }

#define SPECIAL(kernel_name, function, shortest, needs, ID)                                        \
  {                                                                                                \
    .name = (kernel_name), .advance = (function), .min_length = (shortest), .features = (needs),   \
    .family = FAMILY_##ID                                                                          \
  }

#define HEAP_SIZE(degree) (BUFFER_WORDS(degree) > MAX_STACK_WORDS ? BUFFER_WORDS(degree) * 8 : 0)

#define BUFFERED(kernel_name, function, destructive, degree, needs, ID)                            \
  {                                                                                                \
    .name = (kernel_name), .advance = (function), .min_length = MIN_LENGTH_IN_WORDS(degree),       \
    .features = (needs), .family = FAMILY_##ID, .consume = (destructive),                          \
    .heap_size = HEAP_SIZE(degree)                                                                 \
  }

#define OPCODE(kernel_name, function, shortest, needs, ID)                                         \
  {                                                                                                \
    .name = (kernel_name), .advance = (function), .min_length = (shortest), .features = (needs),   \
    .family = FAMILY_##ID, .reflected_only = true                                                  \
  }

#define SPARSE_ROWS(id, ID)                                                                        \
  SPECIAL("chorba_small", chorba_small_##id, MIN_LENGTH_IN_BITS(DEGREE_##ID##_SPARSE), 0, ID),     \
      BUFFERED(NAME_##ID##_SPARSE, chorba_sparse_##id, chorba_sparse_##id##_consume,               \
               DEGREE_##ID##_SPARSE, 0, ID),

#define GENERATOR_ROW(suffix, unroll, id, ID)                                                      \
  SPECIAL("generator_64_bits" suffix, chorba_generator_##unroll##_##id,                            \
          ((size_t)DEGREE_##ID##_GENERATOR + (unroll)) * 8, 0, ID),
#define GENERATOR_ROWS(id, ID)                                                                     \
  GENERATOR_ROW("", 1, id, ID)                                                                     \
  GENERATOR_ROW("_unrolled_8", 8, id, ID)                                                          \
  GENERATOR_ROW("_unrolled_32", 32, id, ID)

#define PAPER_ROW(bytes)                                                                           \
  BUFFERED("chorba_" #bytes, chorba_##bytes, chorba_##bytes##_consume, DEGREE_CRC32_##bytes, 0,    \
           CRC32)

#define HYBRID(kernel_name, function, shifts, folds, vector_bytes, needs, ID)                      \
  SPECIAL(kernel_name, function,                                                                   \
          (X86_ACCUMULATORS + HYBRID_BLOCK(DEGREE_##ID##_GENERATOR, shifts, folds) +               \
           HYBRID_DRAIN(DEGREE_##ID##_GENERATOR, folds)) *                                         \
              (vector_bytes),                                                                      \
          needs, ID)
#define PAPER_HYBRID(isa, shifts, vector_bytes, needs)                                             \
  HYBRID("pclmul_" #isa "_zero_" #shifts "x", chorba_pclmul_##isa##_zero_##shifts##x, shifts, 32,  \
         vector_bytes, needs, CRC32)
#define FOLDING_ROWS(isa, vector_bytes, needs)                                                     \
  GENERAL("pclmul_" #isa, chorba_pclmul_##isa, LANE_BYTES, needs),                                 \
      PAPER_HYBRID(isa, 4, vector_bytes, needs), PAPER_HYBRID(isa, 8, vector_bytes, needs)

#define RING(kernel_name, function, vector_bytes, needs, ID)                                       \
  SPECIAL(kernel_name, function, (size_t)RING_REGISTERS *(vector_bytes), needs, ID)

enum {
  FOLD_AVX = CPU_PCLMUL | CPU_AVX,
  FOLD_AVX2 = FOLD_AVX | CPU_AVX2 | CPU_VPCLMUL,
  FOLD_AVX512 = FOLD_AVX2 | CPU_AVX512,
  FOLD_EOR3 = CPU_PMULL | CPU_EOR3,
};

/* clang-format off */
static const chorba_kernel kernels[] = {
    GENERAL("bitwise", chorba_bitwise, 1, 0),
    GENERAL("sarwate", chorba_sarwate, 1, 0),
    GENERAL("slicing_4", chorba_slicing_4, 4, 0),
    GENERAL("slicing_8", chorba_slicing_8, 8, 0),
    GENERAL("braiding", chorba_braiding, (size_t)2 * 8 * BRAIDS, 0),
    FOR_EACH_GENERATOR_FAMILY(GENERATOR_ROWS)
    FOR_EACH_FAMILY(SPARSE_ROWS)
    SPECIAL("chorba_352", chorba_352, (size_t)2 * 8 * DEGREE_CRC32_352, 0, CRC32),
    PAPER_ROW(46952),
    PAPER_ROW(118960),
    PAPER_ROW(733112),
#ifdef CHORBA_X86
    BUFFERED("chorba_118960_avx", chorba_118960_avx, NULL, DEGREE_CRC32_118960, CPU_AVX, CRC32),
    OPCODE("sse42_crc32", chorba_opcode_crc32c, 1, CPU_SSE42, CRC32C),
    GENERAL("pclmul_sse", chorba_pclmul_sse, LANE_BYTES, CPU_PCLMUL),
    FOLDING_ROWS(avx, 16, FOLD_AVX),
    FOLDING_ROWS(avx2, 32, FOLD_AVX2),
    FOLDING_ROWS(avx512, 64, FOLD_AVX512),
    HYBRID("pclmul_avx512_zero_24x", chorba_wide_hybrid_crc32, 24, 32, 64, FOLD_AVX512, CRC32),
    HYBRID("pclmul_avx512_zero_16x", chorba_wide_hybrid_nvme, 2, 4, 64, FOLD_AVX512, NVME),
    HYBRID("pclmul_avx512_zero_16x", chorba_wide_hybrid_ecma, 2, 4, 64, FOLD_AVX512, ECMA),
    SPECIAL("pclmul_avx512_sparse", chorba_sparse_hybrid_crc32, 64 + SPARSE_BLOCK_BYTES, FOLD_AVX512, CRC32),
    OPCODE("pclmul_avx512_sse42", chorba_fused_crc32c, 64, FOLD_AVX512 | CPU_SSE42, CRC32C),
    RING("chorba_ring_avx512", chorba_ring_crc32, 64, FOLD_AVX512, CRC32),
    RING("chorba_ring_avx512", chorba_ring_crc32c, 64, FOLD_AVX512, CRC32C),
#endif
#ifdef CHORBA_ARM
    OPCODE("armv8_crc32", chorba_opcode_crc32, 1, CPU_CRC32, CRC32),
    OPCODE("armv8_crc32", chorba_opcode_crc32c, 1, CPU_CRC32, CRC32C),
    GENERAL("pmull", chorba_pmull, LANE_BYTES, CPU_PMULL),
    GENERAL("pmull_eor3", chorba_pmull_eor3, LANE_BYTES, FOLD_EOR3),
    RING("chorba_ring_neon", chorba_ring_crc32, 16, FOLD_EOR3, CRC32),
    RING("chorba_ring_neon", chorba_ring_crc32c, 16, FOLD_EOR3, CRC32C),
#endif
};
/* clang-format on */

bool chorba_kernel_runs(const chorba_kernel *kernel, const chorba_model *model) {
  return kernel != NULL && (kernel->features & ~model->cpu_features) == 0 &&
         (kernel->family == FAMILY_ANY || kernel->family == model->family) &&
         (model->reflected || !kernel->reflected_only);
}

const chorba_kernel *chorba_kernel_at(const chorba_model *model, int index) {
  for (size_t i = 0; i < COUNT_OF(kernels) && index >= 0; i++) {
    if (chorba_kernel_runs(&kernels[i], model) && index-- == 0) {
      return &kernels[i];
    }
  }
  return NULL;
}

const chorba_kernel *chorba_kernel_named(const chorba_model *model, const char *name) {
  for (size_t i = 0; i < COUNT_OF(kernels) && name != NULL; i++) {
    if (chorba_kernel_runs(&kernels[i], model) && strcmp(kernels[i].name, name) == 0) {
      return &kernels[i];
    }
  }
  return NULL;
}

const char *chorba_kernel_name(const chorba_kernel *kernel) { return kernel->name; }

chorba_u64 chorba_kernel_min_length(const chorba_kernel *kernel) { return kernel->min_length; }

chorba_u64 chorba_kernel_heap_size(const chorba_kernel *kernel) { return kernel->heap_size; }

int chorba_kernel_can_consume(const chorba_kernel *kernel) { return kernel->consume != NULL; }

chorba_u64 chorba_kernel_advance(const chorba_kernel *kernel, const chorba_model *model,
                                 chorba_u64 state, const void *data, chorba_u64 offset,
                                 chorba_u64 length) {
  return chorba_kernel_runs(kernel, model)
             ? kernel->advance(model, state, at_offset(data, offset), length)
             : chorba_advance(model, state, data, offset, length);
}

chorba_u64 chorba_kernel_consume(const chorba_kernel *kernel, const chorba_model *model,
                                 chorba_u64 state, void *data, chorba_u64 offset,
                                 chorba_u64 length) {
  return chorba_kernel_runs(kernel, model) && kernel->consume != NULL && data != NULL
             ? kernel->consume(model, state, (uint8_t *)data + offset, length)
             : chorba_kernel_advance(kernel, model, state, data, offset, length);
}
