/* Tests that look inside a model. */
#include <string.h>

#include "core/kernels.h"
#include "generated/fold_constants.h"
#include "harness.h"

#ifdef CHORBA_X86
#include "x86/cpuid_features.h"
#endif

void test_fold_constants(void) {
  static const struct {
    int width;
    uint64_t polynomial;
    size_t lanes;
    uint64_t later;
    uint64_t earlier;
  } rows[] = {FOLD_CONSTANTS};
  for (size_t i = 0; i < COUNT_OF(rows); i++) {
    chorba_model *model =
        new_model(&(parameters){.width = rows[i].width, .polynomial = rows[i].polynomial});
    lane_constant derived = model->forward[rows[i].lanes];
    CHECK(derived.low == rows[i].later && derived.high == rows[i].earlier, "row %zu", i);
    chorba_model_free(model);
  }
}

static bool starts_with(const char *text, const char *start) {
  return strncmp(text, start, strlen(start)) == 0;
}

/* Whether wiping part of the model changes the kernel's answer. */
static bool depends_at(size_t length, const chorba_kernel *kernel, const chorba_model *model,
                       const uint8_t *data, void *part, size_t size) {
  static uint8_t saved[sizeof(chorba_model)];
  chorba_u64 before = chorba_kernel_advance(kernel, model, 1, data, 0, length);
  memcpy(saved, part, size);
  memset(part, 0, size);
  chorba_u64 after = chorba_kernel_advance(kernel, model, 1, data, 0, length);
  memcpy(part, saved, size);
  return before != after;
}

static bool depends_on(const chorba_kernel *kernel, const chorba_model *model, const uint8_t *data,
                       void *part, size_t size) {
  return depends_at(chorba_kernel_min_length(kernel), kernel, model, data, part, size);
}

static void check_algorithm(const chorba_kernel *kernel, chorba_model *model, uint8_t *data) {
  const char *name = chorba_kernel_name(kernel);
  bool uses_tables = depends_on(kernel, model, data, model->slices, sizeof model->slices);
  CHECK(uses_tables == (starts_with(name, "sarwate") || starts_with(name, "slicing") ||
                        starts_with(name, "braiding")),
        "%s", name);
  CHECK(depends_on(kernel, model, data, model->braids, sizeof model->braids) ==
            starts_with(name, "braiding"),
        "%s", name);
  CHECK(depends_on(kernel, model, data, model->ring_to_end, sizeof model->ring_to_end) ==
            starts_with(name, "chorba_ring"),
        "%s", name);
  if (strstr(name, "_zero_") != NULL) {
    size_t lanes = strstr(name, "avx512") != NULL ? 4 : strstr(name, "avx2") != NULL ? 2 : 1;
    size_t shifts = strstr(name, "_24x") != NULL   ? 24
                    : strstr(name, "_16x") != NULL ? 2
                    : strstr(name, "_8x") != NULL  ? 8
                                                   : 4;
    lane_constant *over_the_gap = &model->forward[(X86_ACCUMULATORS + shifts) * lanes];
    CHECK(depends_on(kernel, model, data, over_the_gap, sizeof *over_the_gap), "%s", name);
  }
  if (strcmp(name, "pclmul_avx512_sparse") == 0) {
    lane_constant *over_a_block = &model->forward[SPARSE_BLOCK_BYTES / LANE_BYTES];
    CHECK(depends_on(kernel, model, data, over_a_block, sizeof *over_a_block), "%s", name);
  }
  if (strcmp(name, "pclmul_avx512_sse42") == 0) {
    /* Of three vectors, the first folds over the second, which the opcode takes. */
    CHECK(depends_at(192, kernel, model, data, &model->forward[8], sizeof(lane_constant)) &&
              !depends_at(192, kernel, model, data, &model->forward[4], sizeof(lane_constant)),
          "%s", name);
  }
  if (chorba_kernel_can_consume(kernel)) {
    size_t length = chorba_kernel_min_length(kernel);
    uint64_t last = load_word(data + length - 8);
    chorba_kernel_consume(kernel, model, 1, data, 0, length);
    CHECK(load_word(data + length - 8) != last, "%s left its input alone", name);
  }
}

/* A right answer alone could come from a fallback. */
void test_own_algorithm(void) {
  static const char *const names[] = {"CRC-32/ISO-HDLC", "CRC-32/BZIP2", "CRC-32/ISCSI",
                                      "CRC-32/XFER",     "CRC-64/NVME",  "CRC-64/XZ",
                                      "CRC-64/GO-ISO"};
  static uint8_t data[1 << 20];
  uint64_t seed = 1;
  for (size_t i = 0; i < sizeof data; i += 8) {
    store_word(data + i, next_random(&seed));
  }
  for (size_t i = 0; i < COUNT_OF(names); i++) {
    chorba_model *model = new_model(named(names[i]));
    CHECK(chorba_kernel_named(model, "chorba_small") != NULL, "%s", names[i]);
    FOR_EACH_KERNEL (kernel, model) {
      check_algorithm(kernel, model, data);
    }
    chorba_model_free(model);
  }
}

void test_cpuid(void) {
#ifdef CHORBA_X86
  cpuid_report cpu = {true, 0x00B00F21, UINT32_MAX, UINT32_MAX, UINT32_MAX, 0xE7};
  const int sse = CPU_SSE42 | CPU_PCLMUL;
  const int avx = sse | CPU_AVX | CPU_AVX2 | CPU_VPCLMUL;
  CHECK(features_of(&cpu) == (avx | CPU_AVX512 | CPU_ZEN5), "everything on");
  cpu.leaf1_eax = 0x00A10F11;
  CHECK(features_of(&cpu) == (avx | CPU_AVX512), "Zen 4");
  for (uint32_t bit = 0x20; bit <= 0x80; bit *= 2) {
    cpu.xcr0 = 0xE7 ^ bit;
    CHECK(features_of(&cpu) == avx, "the OS has AVX-512 off, XCR0 %x", cpu.xcr0);
  }
  cpu.xcr0 = 0x03;
  CHECK(features_of(&cpu) == sse, "the OS has AVX off");
#else
  CHECK(false, "this test is for x86");
#endif
}
