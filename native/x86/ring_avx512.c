/* The ring: a linear machine in the 32 ZMM registers that takes a vector in 4 XORs.
 *
 * It is one block of assembly because compilers move and spill registers when all 32 are live. As
 * inline assembly, its clobber list makes the compiler save XMM6 to XMM15 where Windows wants that.
 *
 * The loop is one turn of 32 steps. It always ends after step 31, where the registers' weights are
 * known, so it starts at whichever step makes the vectors come out even.
 *
 * Zen 5 reads its L2 cache up to a third slower if the loop crosses a page, or has R8's longer
 * encoding. So the loop, which is shorter than 2 KiB, is aligned to that, and its pointer is RDI.
 */
#include "generated/ring_crc32.h"
#include "generated/ring_crc32c.h"
#include "x86/vector_avx512.h"

enum { PREFETCH_BYTES = 2048 };

/* clang-format off */
#define EACH_FROM_2(DO) \
  DO(2) DO(3) DO(4) DO(5) DO(6) DO(7) DO(8) DO(9) DO(10) DO(11) DO(12) DO(13) DO(14) DO(15) DO(16) \
  DO(17) DO(18) DO(19) DO(20) DO(21) DO(22) DO(23) DO(24) DO(25) DO(26) DO(27) DO(28) DO(29)       \
  DO(30) DO(31)
#define EACH_REGISTER(DO) DO(0) DO(1) EACH_FROM_2(DO)

#define Z(n) "%%zmm" #n
#define CLOBBER(n) , "xmm" #n
#define CLEAR(n) "vpxord %%xmm" #n ", %%xmm" #n ", %%xmm" #n "\n"

/* Step t feeds register t, so putting the carry there adds it to the first vector. An entry
 * must fit in 16 bytes, and be marked as the target of an indirect jump. */
#define ENTRY(t) ".p2align 4\n endbr64\n vmovdqu64 (%[slot]), " Z(t) "\n jmp 1" #t "f\n"

#define XOR2(to, a) "vpxorq " Z(a) ", " Z(to) ", " Z(to) "\n"
#define XOR3(to, a, b) "vpternlogq $0x96, " Z(b) ", " Z(a) ", " Z(to) "\n"
#define FEED(t, a) "1" #t ": vpternlogq $0x96, " #t "*64(%[at]), " Z(a) ", " Z(t) "\n"
#define FEED_AND_PREFETCH(t, a) FEED(t, a) "prefetcht0 %c[ahead]+" #t "*64(%[at])\n"

/* CRC-32C's parity vector lives in memory, and borrows a register once a turn. */
#define LOAD(n, from) "vmovdqu64 " #from "*64(%[slot]), " Z(n) "\n"
#define STORE(n, to) "vmovdqu64 " Z(n) ", " #to "*64(%[slot])\n"
#define LAST_INPUT(to, a) "vpternlogq $0x96, 31*64(%[at]), " Z(a) ", " Z(to) "\n"
#define GATHER_PARITY(spare, sums) STORE(spare, 3) LOAD(spare, 2) sums STORE(spare, 2) LOAD(spare, 3)

#define REVERSE(n) "vpshufb 64(%[slot]), " Z(n) ", " Z(n) "\n"

/* Adds register n, times its weight, to register `sum`. */
#define WEIGH(n, spare, sum)                                                                       \
  "vpclmulqdq $0x00, " #n "*64(%[weights]), " Z(n) ", " Z(spare) "\n"                              \
  "vpclmulqdq $0x11, " #n "*64(%[weights]), " Z(n) ", " Z(n) "\n"                                  \
  XOR3(sum, n, spare)
#define WEIGH_ONTO_1(n) WEIGH(n, 0, 1)

#define RING_ASSEMBLY(steps, after_the_loop)                                                       \
  __asm__(EACH_REGISTER(CLEAR)                                                                     \
          "lea 2f(%%rip), %%rax\n"                                                                 \
          "add %[entry], %%rax\n"                                                                  \
          "jmp *%%rax\n"                                                                           \
          ".p2align 4\n 2:\n"                                                                      \
          EACH_REGISTER(ENTRY)                                                                     \
          ".p2align 11\n"                                                                          \
          steps                                                                                    \
          "add $2048, %[at]\n"                                                                     \
          "cmp %[end], %[at]\n"                                                                    \
          "jne 10b\n"                                                                              \
          after_the_loop                                                                           \
          "test %[reflected], %[reflected]\n"                                                      \
          "jnz 3f\n"                                                                               \
          EACH_REGISTER(REVERSE)                                                                   \
          "3:\n"                                                                                   \
          /* Register 0 waits in memory, which frees one to multiply into. */                      \
          "vmovdqu64 %%zmm0, (%[slot])\n"                                                          \
          "vpclmulqdq $0x00, 64(%[weights]), %%zmm1, %%zmm0\n"                                     \
          "vpclmulqdq $0x11, 64(%[weights]), %%zmm1, %%zmm1\n"                                     \
          XOR2(1, 0)                                                                               \
          EACH_FROM_2(WEIGH_ONTO_1)                                                                \
          "vmovdqu64 (%[slot]), %%zmm0\n"                                                          \
          WEIGH(0, 2, 1)                                                                           \
          "vmovdqu64 %%zmm1, (%[slot])\n"                                                          \
          : [at] "+&D"(at), "+m"(slot)                                                             \
          : [slot] "r"(slot), [entry] "r"(first_step * 16), [end] "r"(data + length),              \
            [weights] "r"(model->ring_to_end), [reflected] "r"((int)reflected),                    \
            [ahead] "i"(PREFETCH_BYTES)                                                            \
          : "rax", "cc", "memory" EACH_REGISTER(CLOBBER))
/* clang-format on */

INLINE uint64_t ring(const chorba_model *model, uint64_t state, const uint8_t *data, size_t length,
                     enum family family, advance_fn *self) {
  if (length < (size_t)RING_REGISTERS * VECTOR_BYTES) {
    return chorba_pclmul_avx512(model, state, data, length);
  }
  if (unaligned_tail(data, length) != 0) {
    return in_two_parts(model, state, data, length, self);
  }
  const bool reflected = model->reflected;
  size_t head = length % VECTOR_BYTES;
  size_t first_step = -(length / VECTOR_BYTES) % RING_REGISTERS;
  uintptr_t at = (uintptr_t)(data + head) - first_step * VECTOR_BYTES;
  vector_t carry = vector_order(vector_start(model, state, data, head, reflected), reflected);
  /* The carry on the way in and the sum on the way out; the shuffle into fold order; the parity
   * vector; and the register that it borrows. */
  vector_t slot[4];
  slot[0] = carry;
  slot[1] = vector_broadcast(reversed_indexes);
  if (family == FAMILY_CRC32) {
    RING_ASSEMBLY(RING_CRC32_STEPS(FEED_AND_PREFETCH, XOR2, XOR3), "");
  } else {
    /* The parity reads a turn's last vector from memory, where it lacks the carry. */
    slot[2] = first_step == RING_REGISTERS - 1 ? carry : _mm512_setzero_si512();
    RING_ASSEMBLY(RING_CRC32C_STEPS(FEED_AND_PREFETCH, XOR2, XOR3)
                      GATHER_PARITY(RING_CRC32C_SPARE, RING_CRC32C_PARITY(LAST_INPUT, XOR2, XOR3)),
                  LOAD(RING_CRC32C_SPARE, 2));
  }
  return barrett(model, vector_sum_lanes(slot[0]), reflected);
}

KERNEL(chorba_ring_crc32) {
  return ring(model, state, data, length, FAMILY_CRC32, chorba_ring_crc32);
}

KERNEL(chorba_ring_crc32c) {
  return ring(model, state, data, length, FAMILY_CRC32C, chorba_ring_crc32c);
}
