/* Derives a model's multipliers for carry-less folding. */
#include "core/gf2.h"
#include "core/model.h"
#include "generated/ring_crc32.h"
#include "generated/ring_crc32c.h"

/* Multiplying two reflected numbers adds a factor of x, so their constants lack one. */
static uint64_t times_x_to_the_64(const chorba_model *model, uint64_t value) {
  return gf2_shift(value, model->reflected ? 63 : 64, model->modulus);
}

/* `power` is the factor for a lane's later half. Its earlier half lies 64 bits further back. */
static lane_constant lane_multiplier(const chorba_model *model, uint64_t power) {
  uint64_t earlier = gf2_shift(power, 64, model->modulus);
  return model->reflected ? (lane_constant){reverse_bits(earlier), reverse_bits(power)}
                          : (lane_constant){power, earlier};
}

/* Fills lanes[0, count) so that the last is multiplied by weight * x^64, as a CRC's last lane is.
 */
static void derive_to_end(const chorba_model *model, uint64_t weight, lane_constant *lanes,
                          size_t count) {
  uint64_t power = times_x_to_the_64(model, weight);
  while (count > 0) {
    lanes[--count] = lane_multiplier(model, power);
    power = gf2_shift(power, 128, model->modulus);
  }
}

static void derive_barrett(chorba_model *model) {
  /* Long division of x^128 by P. The quotient's x^64 term is implied. */
  uint64_t quotient = 0;
  uint64_t remainder = model->modulus;
  for (int bit = 0; bit < 64; bit++) {
    quotient = quotient << 1 | remainder >> 63;
    remainder = gf2_times_x(remainder, model->modulus);
  }
  if (model->reflected) {
    /* Both numbers are divided by x. The mask restores P's x^0 term, which that drops. */
    model->barrett_quotient.low = reverse_bits(quotient) << 1 | 1;
    model->barrett_modulus.low = reverse_bits(model->modulus) << 1 | 1;
    model->barrett_odd_mask = -(model->modulus & 1);
  } else {
    model->barrett_quotient.high = quotient;
    model->barrett_modulus.high = model->modulus;
  }
}

static void derive_ring(chorba_model *model) {
#ifdef CHORBA_ARM
  enum { LANES = 1 };
  static const uint32_t weights[][RING_REGISTERS] = {{RING_CRC32_WEIGHTS_128},
                                                     {RING_CRC32C_WEIGHTS_128}};
#else
  enum { LANES = MAX_RING_LANES };
  static const uint32_t weights[][RING_REGISTERS] = {{RING_CRC32_WEIGHTS_512},
                                                     {RING_CRC32C_WEIGHTS_512}};
#endif
  for (size_t i = 0; i < RING_REGISTERS; i++) {
    derive_to_end(model, weights[model->family == FAMILY_CRC32C][i], model->ring_to_end + i * LANES,
                  LANES);
  }
}

/* The CRC opcodes multiply a word by x^32, and the reflected product adds another x. */
static void derive_stream_shifts(chorba_model *model) {
  uint64_t power = (uint64_t)1 << 63; /* x^(64 - 33), scaled by x^32 */
  for (size_t n = 3; n < COUNT_OF(model->stream_shift); n++) {
    model->stream_shift[n] = (uint32_t)reverse_bits(power);
    power = gf2_multiply(power, model->byte_powers[n], model->modulus);
  }
}

void chorba_derive_fold_constants(chorba_model *model) {
  derive_to_end(model, 1, model->to_end, FINAL_LANES);
  uint64_t power = gf2_shift(times_x_to_the_64(model, 1), 64, model->modulus);
  for (size_t lanes = 1; lanes <= MAX_FORWARD_LANES; lanes++) {
    model->forward[lanes] = lane_multiplier(model, power);
    power = gf2_shift(power, 128, model->modulus);
  }
  derive_barrett(model);
  if (model->family == FAMILY_CRC32 || model->family == FAMILY_CRC32C) {
    derive_ring(model);
    derive_stream_shifts(model);
  }
}
