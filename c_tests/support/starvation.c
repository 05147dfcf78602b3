#include "starvation.h"

#include <stdlib.h>

#include "failing_allocator.h"

delhier_mesh* tightened(delhier_mesh* roomy) {
  delhier_mesh* mesh = NULL;
  CHECK_OK(delhier_clone(roomy, &mesh));
  delhier_destroy(roomy);
  return mesh;
}

int starve_each_allocation(delhier_mesh* (*build)(void), operation attempt) {
  const long live_before = live_allocations();
  delhier_mesh* reference = build();
  CHECK_OK(attempt(reference));
  const uint64_t expected = shape_hash(reference);
  const size_t expected_count = delhier_vertex_count(reference);
  const size_t expected_segments = delhier_segment_count(reference);
  delhier_destroy(reference);

  int refusals = 0;
  for (long allowed = 0, has_failed = 1; has_failed; allowed++) {
    delhier_mesh* mesh = build();
    const uint64_t before = export_hash(mesh);
    const size_t memory_before = delhier_memory_used(mesh);
    fail_allocations_after(allowed);
    const delhier_status status = attempt(mesh);
    has_failed = stop_failing_allocations();
    /* The library may do without memory that only buys speed. */
    if (status != DELHIER_OK) {
      refusals++;
      CHECK(has_failed);
      CHECK_EQUAL(status, DELHIER_ERROR_OUT_OF_MEMORY);
      CHECK_EQUAL(export_hash(mesh), before);
      /* To give memory back is a reallocation, so it needs an allocator that works again. */
      if (getenv("DELHIER_FAIL_ONCE")) CHECK_EQUAL(delhier_memory_used(mesh), memory_before);
      CHECK_OK(delhier_validate(mesh, NULL));
      CHECK_OK(attempt(mesh));
    }
    CHECK_OK(delhier_validate(mesh, NULL));
    CHECK_EQUAL(shape_hash(mesh), expected);
    CHECK_EQUAL(delhier_vertex_count(mesh), expected_count);
    CHECK_EQUAL(delhier_segment_count(mesh), expected_segments);
    delhier_destroy(mesh);
    CHECK_EQUAL(live_allocations(), live_before);
  }
  return refusals;
}
