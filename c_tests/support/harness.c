#include "harness.h"

#include <stdio.h>
#include <stdlib.h>

void check_equal(long long actual, long long expected, const char* text, const char* file,
                 int line) {
  if (actual == expected) return;
  fprintf(stderr, "%s:%d: FAILED: %s is %lld, not %lld\n", file, line, text, actual, expected);
  exit(EXIT_FAILURE);
}

void announce(const char* name) {
  puts(name);
  fflush(stdout);
}

/* The upper half of a linear congruential generator with Knuth's constants. */
int32_t random_between(int32_t low, int32_t high) {
  static uint64_t state = 1;
  state = state * UINT64_C(6364136223846793005) + UINT64_C(1442695040888963407);
  return (int32_t)(low + (int64_t)(state >> 32) % ((int64_t)high - low + 1));
}
