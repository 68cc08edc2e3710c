/* Only reads the data, with the widest vectors: the limit for any checksum. */
#include <stdint.h>
#include <string.h>

typedef uint64_t vector __attribute__((vector_size(64)));

enum { WAYS = 4 };

uint64_t read_loop(uint64_t start, const uint8_t *data, uint64_t length);

/* Leaves out the bytes after the last WAYS whole vectors. */
#ifdef __x86_64__
__attribute__((target_clones("avx512f", "avx2", "default")))
#endif
uint64_t
read_loop(uint64_t start, const uint8_t *data, uint64_t length) {
  vector sums[WAYS] = {{start}};
  for (; length >= sizeof sums; length -= sizeof sums) {
#pragma GCC unroll 4
    for (int way = 0; way < WAYS; way++, data += sizeof(vector)) {
      vector next;
      memcpy(&next, data, sizeof next);
      sums[way] ^= next;
    }
  }
  vector sum = sums[0] ^ sums[1] ^ sums[2] ^ sums[3];
  return sum[0] ^ sum[1] ^ sum[2] ^ sum[3] ^ sum[4] ^ sum[5] ^ sum[6] ^ sum[7];
}
