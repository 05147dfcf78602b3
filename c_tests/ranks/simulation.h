/* Ranks as the threads of one process, which pass messages by copying them. */
#ifndef SIMULATION_H
#define SIMULATION_H

#include <delhier.h>

#define MOST_TRANSFERS 512

typedef struct simulated_rank {
  /* What it passes. */
  const delhier_options* options;
  const double* xy;
  size_t count;
  /* Its transfer of this number, from 1, reports a failure. */
  size_t failing_transfer;

  /* What it gets. */
  delhier_status status;
  delhier_part* part;

  /* Its traffic with other ranks, in both directions, for each transfer. */
  size_t transfers, messages;
  uint64_t bytes[MOST_TRANSFERS];
} simulated_rank;

/* Calls delhier_part_triangulate_f64 on all `ranks` together. `when_ready`, which may be NULL, runs
   after the simulation's own last allocation. */
void simulate(simulated_rank* ranks, uint32_t count, void (*when_ready)(void));

#endif
