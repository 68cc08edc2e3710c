#include "x86/vector_avx512.h"

#include "fold/matrix.h"

#define DEFINE_SHAPE(...) SHAPE_FUNCTION(__VA_ARGS__, matrices_512, chorba_pclmul_avx512)
FOR_EACH_SHAPE_512(DEFINE_SHAPE)

static copy_fn *const shapes[] = {FOR_EACH_SHAPE_512(SHAPE_NAME)};

MATRIX_KERNEL(chorba_matrix_avx512, shapes, matrices_512)

uint64_t chorba_matrix_avx512_copy(const chorba_model *model, uint64_t state, uint8_t *to,
                                   size_t length, const uint8_t *from) {
  copy_fn *copy = shapes[model->matrices_512.shape];
  size_t body = length - unaligned_tail(to, length, VECTOR_BYTES);
  state = copy(model, state, to, body, from);
  return body == length ? state : copy(model, state, to + body, length - body, from + body);
}
