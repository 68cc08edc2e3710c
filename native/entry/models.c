/* Checks a CRC's parameters and sets its model up. */
#include <stdlib.h>

#include "core/states.h"
#include "selection/selection.h"

int chorba_abi_version(void) { return CHORBA_ABI_VERSION; }

const char *chorba_status_text(int status) {
  static const char *const texts[] = {
      [CHORBA_OK] = "no error",
      [CHORBA_BAD_STORAGE] = "the model's storage is NULL or misaligned",
      [CHORBA_BAD_WIDTH] = "width is not 1 to 64",
      [CHORBA_BAD_POLYNOMIAL] = "polynomial is 0 or wider than the width",
      [CHORBA_BAD_INIT] = "init is wider than the width",
      [CHORBA_BAD_XOR_OUT] = "xor_out is wider than the width",
      [CHORBA_BAD_FLAGS] = "flags has an unknown bit",
      [CHORBA_BAD_KERNEL] = "the kernel cannot run this model on this CPU",
      [CHORBA_TOO_MANY_TIERS] = "the model has no room for another tier",
      [CHORBA_NO_MEMORY] = "out of memory",
  };
  return status >= 0 && (size_t)status < COUNT_OF(texts) ? texts[status] : "unknown status";
}

chorba_u64 chorba_model_size(void) { return sizeof(chorba_model); }

static int check_parameters(int width, uint64_t polynomial, uint64_t init, uint64_t xor_out,
                            int flags) {
  if (width < 1 || width > 64) {
    return CHORBA_BAD_WIDTH;
  }
  uint64_t largest = UINT64_MAX >> (64 - width);
  if (polynomial == 0 || polynomial > largest) {
    return CHORBA_BAD_POLYNOMIAL;
  }
  if (init > largest) {
    return CHORBA_BAD_INIT;
  }
  if (xor_out > largest) {
    return CHORBA_BAD_XOR_OUT;
  }
  return (flags & ~(CHORBA_REFLECT_IN | CHORBA_REFLECT_OUT)) != 0 ? CHORBA_BAD_FLAGS : CHORBA_OK;
}

static enum family family_of(int width, uint64_t polynomial) {
  for (size_t i = 0; i < COUNT_OF(family_generators); i++) {
    if (family_generators[i].width == width && family_generators[i].polynomial == polynomial) {
      return family_generators[i].family;
    }
  }
  return FAMILY_ANY;
}

int chorba_model_init(chorba_model *storage, int width, chorba_u64 polynomial, chorba_u64 init,
                      chorba_u64 xor_out, int flags) {
  if (storage == NULL || (uintptr_t)storage % CHORBA_MODEL_ALIGNMENT != 0) {
    return CHORBA_BAD_STORAGE;
  }
  int status = check_parameters(width, polynomial, init, xor_out, flags);
  if (status != CHORBA_OK) {
    return status;
  }
  chorba_model *model = memset(storage, 0, sizeof *storage);
  model->width = width;
  model->reflected = (flags & CHORBA_REFLECT_IN) != 0;
  model->reflect_out = (flags & CHORBA_REFLECT_OUT) != 0;
  model->family = family_of(width, polynomial);
  model->offers = chorba_cpu_features() | model->reflected * IS_REFLECTED;
  model->modulus = polynomial << (64 - width);
  model->xor_out = xor_out;
  model->empty_crc = crc_from_state(model, gf2_flip(init << (64 - width), model->reflected));
  chorba_derive_tables(model);
  chorba_derive_constants(model);
  chorba_derive_matrices(model);
  chorba_select_defaults(model);
  return CHORBA_OK;
}

int chorba_model_new(chorba_model **model, int width, chorba_u64 polynomial, chorba_u64 init,
                     chorba_u64 xor_out, int flags) {
  if (model == NULL) {
    return CHORBA_BAD_STORAGE;
  }
  *model = NULL;
  /* Windows has no aligned_alloc. */
  uint8_t *allocation = malloc(sizeof(chorba_model) + CHORBA_MODEL_ALIGNMENT);
  if (allocation == NULL) {
    return CHORBA_NO_MEMORY;
  }
  chorba_model *aligned = (void *)(allocation + -(uintptr_t)allocation % CHORBA_MODEL_ALIGNMENT);
  int status = chorba_model_init(aligned, width, polynomial, init, xor_out, flags);
  if (status != CHORBA_OK) {
    free(allocation);
    return status;
  }
  aligned->allocation = allocation;
  *model = aligned;
  return CHORBA_OK;
}

void chorba_model_free(chorba_model *model) {
  if (model != NULL) {
    free(model->allocation);
  }
}
