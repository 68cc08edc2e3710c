/* Memory between guard pages. */
#include "harness.h"

#ifdef _WIN32
#include <windows.h>

uint8_t *map_guarded(size_t size, bool writable) {
  uint8_t *all = VirtualAlloc(NULL, size + 2 * GUARD_BYTES, MEM_RESERVE, PAGE_NOACCESS);
  CHECK(all != NULL, "cannot reserve %zu bytes", size);
  void *middle =
      VirtualAlloc(all + GUARD_BYTES, size, MEM_COMMIT, writable ? PAGE_READWRITE : PAGE_READONLY);
  CHECK(middle != NULL, "cannot commit %zu bytes", size);
  return middle;
}

void make_read_only(uint8_t *memory, size_t size) {
  DWORD before;
  CHECK(VirtualProtect(memory, size, PAGE_READONLY, &before), "cannot protect");
}

void unmap_guarded(uint8_t *memory, size_t size) {
  CHECK(VirtualFree(memory - GUARD_BYTES, 0, MEM_RELEASE), "cannot free %zu bytes", size);
}

#else
#include <sys/mman.h>

uint8_t *map_guarded(size_t size, bool writable) {
  uint8_t *all =
      mmap(NULL, size + (size_t)2 * GUARD_BYTES, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  CHECK(all != MAP_FAILED, "cannot map %zu bytes", size); // NOLINT(performance-no-int-to-ptr)
  CHECK(mprotect(all + GUARD_BYTES, size, PROT_READ | (writable ? PROT_WRITE : 0)) == 0,
        "cannot open");
  return all + GUARD_BYTES;
}

void make_read_only(uint8_t *memory, size_t size) {
  CHECK(mprotect(memory, size, PROT_READ) == 0, "cannot protect");
}

void unmap_guarded(uint8_t *memory, size_t size) {
  CHECK(munmap(memory - GUARD_BYTES, size + (size_t)2 * GUARD_BYTES) == 0, "cannot unmap");
}
#endif
