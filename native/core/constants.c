/* Derives a model's multipliers, for carry-less folding and for skipping zeros. */
#include "core/states.h"
#include "generated/ring_crc32.h"
#include "generated/ring_crc32c.h"

static uint64_t times_x_to_the_64(const chorba_model *model, uint64_t power) {
  bool reflected = model->reflected;
  return gf2_flip(look_up_word(model->slices, gf2_flip(power, reflected)), reflected);
}

/* The constant that multiplies by value * x^bits. If reflected, it lacks one x. */
static uint64_t factor(const chorba_model *model, uint64_t value, unsigned bits) {
  return gf2_shift(value, bits - model->reflected, model->modulus);
}

/* `power` is the factor for a lane's later half, and moves on to the lane before it. */
static lane_constant next_lane(const chorba_model *model, uint64_t *power) {
  uint64_t later = *power;
  uint64_t earlier = times_x_to_the_64(model, later);
  *power = times_x_to_the_64(model, earlier);
  return model->reflected ? (lane_constant){reverse_bits(earlier), reverse_bits(later)}
                          : (lane_constant){later, earlier};
}

/* Fills lanes[0, count) so that the last is multiplied by weight * x^64, as a CRC's last is. */
static void derive_to_end(const chorba_model *model, uint64_t weight, lane_constant *lanes,
                          size_t count) {
  uint64_t power = factor(model, weight, 64);
  while (count > 0) {
    lanes[--count] = next_lane(model, &power);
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

/* A weight is a polynomial in x^(a register's bits), so doubling the register squares it. */
static void derive_ring(chorba_model *model) {
  static const uint32_t weights[][RING_REGISTERS] = {{RING_CRC32_WEIGHTS}, {RING_CRC32C_WEIGHTS}};
  for (size_t i = 0; i < RING_REGISTERS; i++) {
    uint64_t weight = weights[model->family == FAMILY_CRC32C][i];
    for (size_t lanes = 1; lanes <= MAX_RING_LANES; lanes *= 2) {
      lane_constant *ring = (lane_constant *)ring_weights(model, lanes * LANE_BYTES);
      derive_to_end(model, weight, ring + i * lanes, lanes);
      weight = gf2_multiply(weight, weight, model->modulus);
    }
  }
}

/* The CRC opcodes multiply a word by x^32, and the reflected product adds another x. */
static void derive_stream_shifts(chorba_model *model) {
  uint64_t power = (uint64_t)1 << 63; /* x^(64 - 33), scaled by x^32 */
  uint64_t step = times_x_to_the_64(model, 1);
  for (size_t n = 3; n < COUNT_OF(model->stream_shift); n++) {
    model->stream_shift[n] = (uint32_t)reverse_bits(power);
    power = gf2_multiply(power, step, model->modulus);
    step = gf2_multiply(step, step, model->modulus);
  }
}

static void derive_byte_powers(chorba_model *model) {
  uint64_t power = gf2_flip(factor(model, 1, 8), model->reflected);
  for (size_t n = 0; n < HEX_DIGITS; n++) {
    uint64_t unit = power;
    for (size_t digit = 1; digit < 16; digit++) {
      model->byte_powers[n][digit] = power;
      power = state_product(model, power, unit, model->reflected);
    }
  }
}

void chorba_derive_constants(chorba_model *model) {
  derive_to_end(model, 1, model->to_end, FINAL_LANES);
  uint64_t power = factor(model, 1, 8 * LANE_BYTES);
  for (size_t lanes = 1; lanes <= MAX_FORWARD_LANES; lanes++) {
    model->forward[lanes] = next_lane(model, &power);
  }
  derive_barrett(model);
  derive_byte_powers(model);
  if (model->family == FAMILY_CRC32 || model->family == FAMILY_CRC32C) {
    derive_ring(model);
    derive_stream_shifts(model);
  }
}
