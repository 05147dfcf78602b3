/* A bit of everything that the library does, and a hash of all its answers. */
#ifndef WORKLOAD_H
#define WORKLOAD_H

#include <delhier.h>

typedef struct workload {
  uint32_t method, threads, seed;
  size_t count;
  /* Coordinates are whole multiples of 2 to this power. */
  int exponent;
  /* With this, a few points lie at both ends of the range of doubles. */
  int has_extremes;
} workload;

/* Meshes, asks, edits, crosses and refines. It stops at the first call that fails, checks that the
   mesh is still valid, and frees all. It shares no state, and does no floating-point arithmetic. */
delhier_status run_workload(workload settings, uint64_t* hash);

#endif
