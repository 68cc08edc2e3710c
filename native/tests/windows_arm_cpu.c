/* Stands in for Windows, so that the Windows part of arm/cpu.c runs on any host. */
#include <stdio.h>

#include "core/cpu.h"

int IsProcessorFeaturePresent(unsigned long feature);

static unsigned long present;

/* Windows promises only that yes is not zero. */
int IsProcessorFeaturePresent(unsigned long feature) { return feature == present ? 0x100 : 0; }

int main(void) {
  static const int expected[128] = {[30] = CPU_PMULL, [31] = CPU_CRC32, [64] = CPU_EOR3};
  for (present = 0; present < sizeof expected / sizeof *expected; present++) {
    if (chorba_detect_cpu() != expected[present]) {
      printf("Windows feature %lu was taken for %#x\n", present, (unsigned)chorba_detect_cpu());
      return 1;
    }
  }
  return 0;
}
