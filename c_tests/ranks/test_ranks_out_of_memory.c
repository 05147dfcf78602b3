/* Whichever allocation fails, on whichever rank, all ranks return the same, and nothing leaks. */
#include <stdlib.h>

#include "failing_allocator.h"
#include "harness.h"
#include "point_sets.h"
#include "simulation.h"

enum { RANKS = 3, SHARE = 40 };

static long allowed;

static void starve(void) { fail_allocations_after(allowed); }

int main(void) {
  static simulated_rank ranks[RANKS];
  double* xy = make_points(REPEATED, RANKS * SHARE);
  const long live = live_allocations();
  long refusals = 0;
  for (int has_failed = 1; has_failed; allowed++) {
    for (size_t i = 0; i < RANKS; i++) {
      ranks[i] = (simulated_rank){.xy = xy + 2 * SHARE * i, .count = SHARE};
    }
    simulate(ranks, RANKS, starve);
    has_failed = stop_failing_allocations();
    const delhier_status status = ranks[0].status;
    CHECK(status == DELHIER_OK || (status == DELHIER_ERROR_OUT_OF_MEMORY && has_failed));
    refusals += status != DELHIER_OK;
    for (size_t i = 0; i < RANKS; i++) {
      CHECK_EQUAL(ranks[i].status, status);
      CHECK_EQUAL(ranks[i].part != NULL, status == DELHIER_OK);
      delhier_part_destroy(ranks[i].part);
    }
    CHECK_EQUAL(live_allocations(), live);
  }
  CHECK(refusals > 100);
  free(xy);
}
