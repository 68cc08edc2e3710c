/* A user's program. It prints CRC-32's check value. */
#include <chorba.h>
#include <stdio.h>

int main(void) {
  chorba_model *crc32;
  int status = chorba_model_new(&crc32, 32, 0x04C11DB7, 0xFFFFFFFF, 0xFFFFFFFF,
                                CHORBA_REFLECT_IN | CHORBA_REFLECT_OUT);
  if (status != CHORBA_OK) {
    (void)fprintf(stderr, "%s\n", chorba_status_text(status));
    return 1;
  }
  chorba_u64 crc = chorba_compute(crc32, "12345", 5);
  printf("%08llx\n", chorba_update(crc32, crc, "6789", 4));
  chorba_model_free(crc32);
  return 0;
}
