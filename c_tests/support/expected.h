/* Holds an array against the values written out after it. */
#ifndef EXPECTED_H
#define EXPECTED_H

#include <math.h>

#include "harness.h"

#define CHECK_ITEMS(type, items, count, ...)               \
  do {                                                     \
    const type expected_items[] = {__VA_ARGS__};           \
    CHECK_EQUAL(count, LENGTH(expected_items));            \
    for (size_t at = 0; at < LENGTH(expected_items); at++) \
      CHECK(is_close((items)[at], expected_items[at]));    \
  } while (0)

#define CHECK_IDS(...) CHECK_ITEMS(uint32_t, __VA_ARGS__)
#define CHECK_NUMBERS(...) CHECK_ITEMS(double, __VA_ARGS__)

static inline int is_close(double actual, double expected) {
  return fabs(actual - expected) < 1e-12;
}

#endif
