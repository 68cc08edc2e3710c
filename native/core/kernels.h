/* Declares every kernel, with the sizes that the kernels and their table must agree on. */
#ifndef CHORBA_KERNELS_H
#define CHORBA_KERNELS_H

#include "core/model.h"

#define KERNEL(name)                                                                               \
  uint64_t name(const chorba_model *model, uint64_t state, const uint8_t *data, size_t length)

struct chorba_kernel {
  const char *name;
  advance_fn *advance;
  size_t min_length;
  enum family family;
  int features;
  bool reflected_only;
  consume_fn *consume; /* may be NULL */
  size_t heap_size;
};

bool chorba_kernel_runs(const chorba_kernel *kernel, const chorba_model *model);

enum {
  MAX_STACK_WORDS = 512,
  /* A model's short_chunks takes chunks up to this long, in groups of this many. */
  MAX_SHORT_CHUNK = 4096,
  CHUNK_GROUP = 8,
  STREAMS = 3,
  MIN_STREAM_LOG = 7,
  X86_ACCUMULATORS = 4,
  /* Four fused PMULL pipes with a latency of 6 need twelve. */
  ARM_ACCUMULATORS = 12,
  SPARSE_BLOCK_BYTES = 7 * 64,
};

#define MIN_LENGTH_IN_WORDS(degree) (((size_t)(degree) + 1) * 8)
#define MIN_LENGTH_IN_BITS(degree) MIN_LENGTH_IN_WORDS(((degree) + 63) / 64)
/* The least power of two above the degree. */
#define BUFFER_WORDS(degree) ((size_t)1 << (64 - __builtin_clzll(degree)))

/* In vectors. A hybrid's block is the fewest periods that outreach its taps. */
#define HYBRID_BLOCK(degree, shifts, folds)                                                        \
  (((size_t)(degree) / ((shifts) + (folds)) + 1) * ((shifts) + (folds)))
#define HYBRID_DRAIN(degree, folds) ((folds) < (degree) ? (size_t)(degree) : 0)

advance_fn chorba_bitwise, chorba_sarwate, chorba_slicing_4, chorba_slicing_8, chorba_braiding;

#define DECLARE_SPARSE(id, ID)                                                                     \
  advance_fn chorba_small_##id, chorba_sparse_##id;                                                \
  consume_fn chorba_sparse_##id##_consume;
#define DECLARE_GENERATOR(id, ID)                                                                  \
  advance_fn chorba_generator_1_##id, chorba_generator_8_##id, chorba_generator_32_##id;
FOR_EACH_FAMILY(DECLARE_SPARSE)
FOR_EACH_GENERATOR_FAMILY(DECLARE_GENERATOR)

advance_fn chorba_352, chorba_46952, chorba_118960, chorba_733112;
consume_fn chorba_46952_consume, chorba_118960_consume, chorba_733112_consume;

advance_fn chorba_opcode_crc32, chorba_opcode_crc32c, chorba_fused_crc32c;
chunks_fn chorba_opcode_chunks_crc32, chorba_opcode_chunks_crc32c, chorba_fused_chunks_crc32c;

advance_fn chorba_pclmul_sse, chorba_118960_avx;
advance_fn chorba_pclmul_avx, chorba_pclmul_avx_zero_4x, chorba_pclmul_avx_zero_8x;
advance_fn chorba_pclmul_avx2, chorba_pclmul_avx2_zero_4x, chorba_pclmul_avx2_zero_8x;
advance_fn chorba_pclmul_avx512, chorba_pclmul_avx512_zero_4x, chorba_pclmul_avx512_zero_8x;
advance_fn chorba_wide_hybrid_crc32, chorba_wide_hybrid_nvme, chorba_wide_hybrid_ecma,
    chorba_sparse_hybrid_crc32;

advance_fn chorba_pmull, chorba_pmull_eor3;

advance_fn chorba_ring_crc32, chorba_ring_crc32c;

#endif
