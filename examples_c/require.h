/* Ends an example at its first failure, with the reason. */
#ifndef REQUIRE_H
#define REQUIRE_H

#include <delhier.h>
#include <stdio.h>
#include <stdlib.h>

static inline void fail(const char* reason) {
  fprintf(stderr, "error: %s\n", reason);
  exit(EXIT_FAILURE);
}

static inline void require(delhier_status status) {
  if (status != DELHIER_OK) fail(delhier_status_text(status));
}

static inline void* allocate(size_t count, size_t size) {
  void* memory = calloc(count + 1, size); /* for no items, calloc may give NULL */
  if (memory == NULL) fail("out of memory");
  return memory;
}

#endif
