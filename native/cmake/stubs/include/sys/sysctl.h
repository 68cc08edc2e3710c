/* The part of macOS's <sys/sysctl.h> that libchorba uses. */
#ifndef CHORBA_STUB_SYSCTL_H
#define CHORBA_STUB_SYSCTL_H

#include <stddef.h>

int sysctlbyname(const char *name, void *value, size_t *size, void *new_value, size_t new_size);

#endif
