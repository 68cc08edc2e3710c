/* The part of <string.h> that libchorba uses. */
#ifndef CHORBA_STUB_STRING_H
#define CHORBA_STUB_STRING_H

#include <stddef.h>

void *memcpy(void *restrict to, const void *restrict from, size_t length);
void *memset(void *to, int byte, size_t length);
int strcmp(const char *first, const char *second);
size_t strcspn(const char *text, const char *stops);

#endif
