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

#else
int chorba_detect_cpu(void) { return 0; }
#endif
