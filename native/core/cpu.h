#ifndef CHORBA_CPU_H
#define CHORBA_CPU_H

#include "chorba.h"

/* The bit numbers are part of the ABI, through chorba_cpu_feature_name. */
enum {
  CPU_SSE42 = 1 << 0,
  CPU_PCLMUL = 1 << 1,
  CPU_AVX = 1 << 2,
  CPU_AVX2 = 1 << 3,
  CPU_VPCLMUL = 1 << 4,
  CPU_AVX512 = 1 << 5,
  /* Not an instruction set: the cores on which the default thresholds were measured. */
  CPU_ZEN5 = 1 << 6,
  CPU_CRC32 = 1 << 7,
  CPU_PMULL = 1 << 8,
  CPU_EOR3 = 1 << 9,
  CPU_VBMI = 1 << 10,
  CPU_GFNI = 1 << 11,
};

/* What each tier of folding needs. */
enum {
  FOLD_AVX = CPU_PCLMUL | CPU_AVX,
  FOLD_AVX2 = FOLD_AVX | CPU_AVX2 | CPU_VPCLMUL,
  FOLD_AVX512 = FOLD_AVX2 | CPU_AVX512 | CPU_VBMI,
  FOLD_EOR3 = CPU_PMULL | CPU_EOR3,
};

/* What the CPU and the operating system offer, before any masking. */
int chorba_detect_cpu(void);

#endif
