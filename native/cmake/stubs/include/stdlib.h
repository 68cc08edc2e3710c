/* The part of <stdlib.h> that libchorba uses. */
#ifndef CHORBA_STUB_STDLIB_H
#define CHORBA_STUB_STDLIB_H

#include <stddef.h>

void *malloc(size_t size);
void free(void *memory);
char *getenv(const char *name);

#endif
