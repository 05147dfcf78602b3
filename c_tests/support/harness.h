/* Checks that stay in a release build. The first to fail ends the program. */
#ifndef HARNESS_H
#define HARNESS_H

#include <stddef.h>
#include <stdint.h>

#define LENGTH(array) (sizeof(array) / sizeof((array)[0]))

#define CHECK(condition) check_equal(!!(condition), 1, #condition, __FILE__, __LINE__)
#define CHECK_EQUAL(actual, expected) \
  check_equal((long long)(actual), (long long)(expected), #actual, __FILE__, __LINE__)

/* Names the test first, so that a crash shows where it happened. */
#define RUN(test) (announce(#test), test())

void check_equal(long long actual, long long expected, const char* text, const char* file,
                 int line);
void announce(const char* name);

/* A whole number from `low` to `high` inclusive. The sequence is the same on every run. */
int32_t random_between(int32_t low, int32_t high);

#endif
