/* Loads, stores and bit orders that are right at any alignment and byte order. */
#ifndef CHORBA_BITS_H
#define CHORBA_BITS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

/* Templates are inline functions whose constant arguments must fold away. */
#define INLINE static inline __attribute__((always_inline))
#define PRAGMA(text) _Pragma(#text)
#ifdef CHORBA_SANITIZED
/* Instrumenting the unrolled loops takes minutes, and checks the same accesses. */
#define UNROLL_BY(count)
#define UNROLL
#elif defined(__clang__)
/* Given a count, Clang unrolls a template that many times before it knows the real one. */
#define UNROLL_BY(count) PRAGMA(clang loop unroll_count(count))
#define UNROLL PRAGMA(clang loop unroll(full))
#else
#define UNROLL_BY(count) PRAGMA(GCC unroll count)
#define UNROLL UNROLL_BY(128)
#endif
#define LIKELY(condition) __builtin_expect((condition), 1)
#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

INLINE size_t smaller(size_t a, size_t b) { return a < b ? a : b; }

INLINE uint64_t load_word(const uint8_t *bytes) {
  uint64_t word;
  memcpy(&word, bytes, sizeof word);
  return word;
}

INLINE void store_word(uint8_t *bytes, uint64_t word) { memcpy(bytes, &word, sizeof word); }

INLINE uint64_t little_endian(uint64_t word) {
  return __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__ ? __builtin_bswap64(word) : word;
}

INLINE uint64_t load_le64(const uint8_t *bytes) { return little_endian(load_word(bytes)); }

INLINE uint32_t load_le32(const uint8_t *bytes) {
  uint32_t half;
  memcpy(&half, bytes, sizeof half);
  return __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__ ? __builtin_bswap32(half) : half;
}

/* A prefetch never faults, but C allows no pointer past its object. */
INLINE void prefetch(const uint8_t *data, size_t ahead) {
  __builtin_prefetch((const void *)((uintptr_t)data + ahead)); // NOLINT(performance-no-int-to-ptr)
}

/* C leaves NULL + 0 undefined, and empty input may be NULL. */
INLINE const uint8_t *at_offset(const void *data, size_t offset) {
  return data == NULL ? (const uint8_t *)"" : (const uint8_t *)data + offset;
}

INLINE uint64_t swap_fields(uint64_t word, uint64_t low_fields, int bits) {
  return (word & low_fields) << bits | (word >> bits & low_fields);
}

INLINE uint64_t reverse_bits(uint64_t word) {
  word = swap_fields(word, 0x5555555555555555, 1);
  word = swap_fields(word, 0x3333333333333333, 2);
  return __builtin_bswap64(swap_fields(word, 0x0F0F0F0F0F0F0F0F, 4));
}

#endif
