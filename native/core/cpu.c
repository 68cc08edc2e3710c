#include "core/cpu.h"

#include <stdatomic.h>
#include <stdlib.h>

#include "core/bits.h"

static const char *const feature_names[] = {"sse42", "pclmul", "avx",   "avx2", "vpclmul", "avx512",
                                            "zen5",  "crc32",  "pmull", "eor3", "vbmi",    "gfni"};

#if !defined(CHORBA_X86) && !defined(CHORBA_ARM)
int chorba_detect_cpu(void) { return 0; }
#endif

static bool is_name(const char *word, size_t length, const char *name) {
  size_t same = 0;
  /* Setting bit 5 lowers ASCII letters and leaves digits alone, in any locale. */
  while (same < length && (word[same] | 0x20) == name[same]) {
    same++;
  }
  return same == length && name[same] == '\0';
}

static int features_in(const char *list) {
  int features = 0;
  while (list != NULL && *list != '\0') {
    size_t length = strcspn(list, ", ");
    for (size_t bit = 0; bit < COUNT_OF(feature_names); bit++) {
      features |= is_name(list, length, feature_names[bit]) << bit;
    }
    list += length + (list[length] != '\0');
  }
  return features;
}

int chorba_cpu_features(void) {
  /* Racing threads store the same value. */
  static atomic_int cached = -1;
  int features = atomic_load_explicit(&cached, memory_order_relaxed);
  if (features < 0) {
    features = chorba_detect_cpu() & ~features_in(getenv("CHORBA_DISABLE_CPU_FEATURES"));
    atomic_store_explicit(&cached, features, memory_order_relaxed);
  }
  return features;
}

const char *chorba_cpu_feature_name(int bit) {
  return bit >= 0 && (size_t)bit < COUNT_OF(feature_names) ? feature_names[bit] : NULL;
}
