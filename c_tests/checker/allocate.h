/* Zeroed arrays for test code, which has no use for going on without memory. */
#ifndef ALLOCATE_H
#define ALLOCATE_H

#include <stdio.h>
#include <stdlib.h>

#define ALLOCATE(type, count) ((type*)allocate_zeroed(count, sizeof(type)))

static inline void* allocate_zeroed(size_t count, size_t size) {
  void* memory = calloc(count == 0 ? 1 : count, size);
  if (memory == NULL) {
    fputs("the test ran out of memory\n", stderr);
    exit(EXIT_FAILURE);
  }
  return memory;
}

#endif
