/* Reads features out of CPUID and XCR0. Apart from the instructions, so that tests can feed it. */
#ifndef CHORBA_CPUID_FEATURES_H
#define CHORBA_CPUID_FEATURES_H

#include <cpuid.h>

#include "core/bits.h"
#include "core/cpu.h"

enum { XCR0_AVX = 0x06, XCR0_AVX512 = 0xE6, ZEN5_FAMILY = 0x1A };

typedef struct {
  bool is_amd;
  uint32_t leaf1_eax;
  uint32_t leaf1_ecx;
  uint32_t leaf7_ebx;
  uint32_t leaf7_ecx;
  uint32_t xcr0;
} cpuid_report;

INLINE bool has_all(uint32_t bits, uint32_t wanted) { return (bits & wanted) == wanted; }

/* Zen 6 shares the family, with models 0x50 to 0x5F and most from 0x80 up. */
INLINE bool is_zen5(const cpuid_report *cpu) {
  uint32_t family = (cpu->leaf1_eax >> 8 & 0xF) + (cpu->leaf1_eax >> 20 & 0xFF);
  uint32_t upper_model = cpu->leaf1_eax >> 16 & 0xF;
  return cpu->is_amd && family == ZEN5_FAMILY && upper_model < 8 && upper_model != 5;
}

/* Each feature includes all that the compiler may use under its file's flags. */
INLINE int features_of(const cpuid_report *cpu) {
  bool sse41 = has_all(cpu->leaf1_ecx, bit_SSSE3 | bit_SSE4_1);
  bool sse42 = sse41 && has_all(cpu->leaf1_ecx, bit_SSE4_2 | bit_POPCNT);
  bool pclmul = sse41 && has_all(cpu->leaf1_ecx, bit_PCLMUL);
  bool avx = sse42 && has_all(cpu->leaf1_ecx, bit_AVX) && has_all(cpu->xcr0, XCR0_AVX);
  bool avx2 = avx && has_all(cpu->leaf7_ebx, bit_AVX2);
  bool vpclmul = avx && has_all(cpu->leaf7_ecx, bit_VPCLMULQDQ);
  bool avx512 = avx2 && has_all(cpu->xcr0, XCR0_AVX512) &&
                has_all(cpu->leaf7_ebx, bit_AVX512F | bit_AVX512BW | bit_AVX512VL | bit_BMI2);
  bool vbmi = avx512 && has_all(cpu->leaf7_ecx, bit_AVX512VBMI);
  bool gfni = avx && has_all(cpu->leaf7_ecx, bit_GFNI);
  return sse42 * CPU_SSE42 | pclmul * CPU_PCLMUL | avx * CPU_AVX | avx2 * CPU_AVX2 |
         vpclmul * CPU_VPCLMUL | avx512 * CPU_AVX512 | vbmi * CPU_VBMI | gfni * CPU_GFNI |
         is_zen5(cpu) * CPU_ZEN5;
}

#endif
