#include "core/cpu.h"

#include "core/bits.h"

#if defined(__linux__)
#include <sys/auxv.h>

int chorba_detect_cpu(void) {
  /* The kernel's bit numbers, since old C libraries lack their names. */
  enum { PMULL_BIT = 4, CRC32_BIT = 7, SHA3_BIT = 17 };
  unsigned long offered = getauxval(AT_HWCAP);
  return (int)((offered >> CRC32_BIT & 1) * CPU_CRC32 | (offered >> PMULL_BIT & 1) * CPU_PMULL |
               (offered >> SHA3_BIT & 1) * CPU_EOR3);
}

#elif defined(__APPLE__)
#include <sys/sysctl.h>

static bool offers(const char *name) {
  int value = 0;
  size_t size = sizeof value;
  return sysctlbyname(name, &value, &size, NULL, 0) == 0 && value != 0;
}

int chorba_detect_cpu(void) {
  /* Every 64-bit Apple CPU has PMULL. */
  return CPU_PMULL | offers("hw.optional.armv8_crc32") * CPU_CRC32 |
         offers("hw.optional.armv8_2_sha3") * CPU_EOR3;
}

#elif defined(_WIN32)
/* Declared here, because the cross build has no <windows.h>. */
__declspec(dllimport) int IsProcessorFeaturePresent(unsigned long feature);

static bool offers(unsigned long feature) { return IsProcessorFeaturePresent(feature) != 0; }

int chorba_detect_cpu(void) {
  /* The PF_ARM_ numbers of <winnt.h>. A Windows that is too old to know one answers no. */
  enum { CRYPTO_FEATURE = 30, CRC32_FEATURE = 31, SHA3_FEATURE = 64 };
  return offers(CRC32_FEATURE) * CPU_CRC32 | offers(CRYPTO_FEATURE) * CPU_PMULL |
         offers(SHA3_FEATURE) * CPU_EOR3;
}

#else
int chorba_detect_cpu(void) { return 0; }
#endif
