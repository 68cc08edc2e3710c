/* Bad parameters, and the selection of kernels. */
#include <string.h>

#include "harness.h"

static void expect_status(int expected, int width, chorba_u64 polynomial, chorba_u64 init,
                          chorba_u64 xor_out, int flags, const char *field) {
  chorba_model *model = (chorba_model *)&model;
  int status = chorba_model_new(&model, width, polynomial, init, xor_out, flags);
  CHECK(status == expected && model == NULL, "status %d for %s", status, field);
  CHECK(strstr(chorba_status_text(status), field) != NULL, "%s", chorba_status_text(status));
}

void test_api(void) {
  CHECK(chorba_abi_version() == CHORBA_ABI_VERSION, "version");
  expect_status(CHORBA_BAD_WIDTH, 0, 1, 0, 0, 0, "width");
  expect_status(CHORBA_BAD_WIDTH, 65, 1, 0, 0, 0, "width");
  expect_status(CHORBA_BAD_POLYNOMIAL, 8, 0, 0, 0, 0, "polynomial");
  expect_status(CHORBA_BAD_POLYNOMIAL, 8, 0x107, 0, 0, 0, "polynomial");
  expect_status(CHORBA_BAD_INIT, 8, 7, 0x100, 0, 0, "init");
  expect_status(CHORBA_BAD_XOR_OUT, 8, 7, 0, 0x100, 0, "xor_out");
  expect_status(CHORBA_BAD_FLAGS, 8, 7, 0, 0, 4, "flags");
  CHECK(chorba_model_new(NULL, 8, 7, 0, 0, 0) == CHORBA_BAD_STORAGE, "no result pointer");
  chorba_model_free(NULL);

  uint8_t *page = map_guarded(GUARD_BYTES, true);
  CHECK(chorba_model_size() <= GUARD_BYTES, "%llu bytes", chorba_model_size());
  CHECK(chorba_model_init((void *)(page + 8), 8, 7, 0, 0, 0) == CHORBA_BAD_STORAGE, "misaligned");
  CHECK(chorba_model_init((void *)page, 8, 7, 0, 0, 0) == CHORBA_OK, "in the caller's storage");
  const chorba_model *smbus = (void *)page;
  CHECK(chorba_update(smbus, 0xFF00, "123456789", 9) == named("CRC-8/SMBUS")->check, "high bits");
  CHECK(chorba_kernel_at(smbus, -1) == NULL && chorba_kernel_named(smbus, NULL) == NULL,
        "no kernel");

  chorba_model *crc32 = new_model(named("CRC-32/ISO-HDLC"));
  const chorba_kernel *foreign = chorba_kernel_named(crc32, "chorba_small");
  CHECK(kernel_update(foreign, smbus, 0, page, 999) ==
            reference_update(named("CRC-8/SMBUS"), 0, page, 999),
        "another model's kernel");
  CHECK(chorba_model_select((void *)page, foreign, 0) == CHORBA_BAD_KERNEL, "selecting it");
  FOR_EACH_KERNEL (kernel, crc32) {
    CHECK(chorba_kernel_consume(kernel, crc32, 5, NULL, 0, 0) == 5, "empty input");
  }
  chorba_model_free(crc32);
  unmap_guarded(page, GUARD_BYTES);
}

void test_selection(void) {
  bool folds = false;
  for (const parameters *crc = catalogue(); crc < catalogue() + CATALOGUE_SIZE; crc++) {
    chorba_model *model = new_model(crc);
    folds = chorba_kernel_named(model, "pclmul_sse") != NULL ||
            chorba_kernel_named(model, "pmull") != NULL;
    const chorba_kernel *last = NULL;
    for (int tier = 0; chorba_tier_kernel(model, tier) != NULL; tier++) {
      last = chorba_tier_kernel(model, tier);
      CHECK(chorba_kernel_heap_size(last) <= chorba_tier_start(model, tier),
            "%s: short inputs pay for the buffer of %s", crc->name, chorba_kernel_name(last));
    }
    CHECK(last != NULL, "%s has no tiers", crc->name);
    const char *name = chorba_kernel_name(last);
    CHECK(!folds || strstr(name, "mul") || strstr(name, "ring") || strstr(name, "matrix") ||
              strstr(name, "_crc32"),
          "%s runs long inputs on %s", crc->name, name);
    chorba_model_free(model);
  }

  chorba_model *model = new_model(named("CRC-32/ISO-HDLC"));
  const chorba_kernel *pair[] = {chorba_kernel_named(model, "sarwate"),
                                 chorba_kernel_named(model, "bitwise")};
  int tier = 0;
  while (chorba_model_select(model, pair[tier % 2], (chorba_u64)tier * 2) == CHORBA_OK) {
    CHECK(chorba_tier_kernel(model, tier) == pair[tier % 2] &&
              chorba_tier_start(model, tier) == (chorba_u64)tier * 2 &&
              chorba_tier_kernel(model, tier + 1) == NULL,
          "tier %d", tier);
    tier++;
  }
  CHECK(tier == 8 && chorba_compute(model, "123456789", 9) == 0xCBF43926, "%d tiers", tier);
  chorba_model_free(model);
}
