/* The part of <time.h> that libchorba uses. On Windows it uses none. */
#ifndef CHORBA_STUB_TIME_H
#define CHORBA_STUB_TIME_H

#ifdef __APPLE__
/* These numbers are macOS's own. */
#define CLOCK_MONOTONIC_RAW 4
#define CLOCK_MONOTONIC 6
#define CLOCK_THREAD_CPUTIME_ID 16

typedef unsigned int clockid_t;
typedef long time_t;

struct timespec {
  time_t tv_sec;
  long tv_nsec;
};

int clock_gettime(clockid_t clock, struct timespec *now);
#endif

#endif
