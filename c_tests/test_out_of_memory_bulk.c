/* Many moves, batches into a filled mesh, and reordering, when memory runs out. */
#include <stdlib.h>

#include "failing_allocator.h"
#include "quality.h"
#include "starvation.h"

enum { SIDE = 36, COUNT = SIDE * SIDE, LARGE = 17000 };

static pair start[COUNT], nudged[COUNT], shuffled[COUNT], large[LARGE];
static uint32_t ids[COUNT];

static delhier_mesh* bare_points(void) { return tightened(mesh_of(start, COUNT)); }

/* A square of segments, whose corners come after the vertices that move. */
static delhier_mesh* marked_mesh(void) {
  delhier_mesh* mesh = mesh_of(start, COUNT);
  add_square(mesh, 4 * SPACING + SPACING / 2, 20 * SPACING + SPACING / 2);
  CHECK_OK(fill(mesh, DELHIER_FILL_ENCLOSED));
  return tightened(mesh);
}

static const pair* points;
static size_t point_count;

static delhier_status move_points(delhier_mesh* mesh) {
  size_t bad_index = SIZE_MAX;
  const delhier_status status =
      TWIN(delhier_move_many)(mesh, ids, PAIRS(points, point_count), &bad_index);
  CHECK_EQUAL(bad_index, SIZE_MAX);
  return status;
}

static delhier_status insert_points(delhier_mesh* mesh) {
  return TWIN(delhier_insert_many)(mesh, PAIRS(points, point_count), NULL);
}

static void starve(operation attempt, const pair* pairs, size_t count) {
  points = pairs;
  point_count = count;
  /* A batch with no memory for a rebuild goes in another way, so may outlast one failure. */
  CHECK(starve_each_allocation(bare_points, attempt) > 0 || getenv("DELHIER_FAIL_ONCE"));
  CHECK(starve_each_allocation(marked_mesh, attempt) > 0);
}

static void moving_a_few(void) { starve(move_points, nudged, 10); }
static void moving_all_by_small_steps(void) { starve(move_points, nudged, COUNT); }
static void moving_all_by_large_steps(void) { starve(move_points, shuffled, COUNT); }
static void reordering(void) { starve(delhier_reorder, NULL, 0); }

/* In a plain mesh these go in one by one, in waves, and by a rebuild. */
static void inserting_into_a_filled_mesh(void) {
  starve(insert_points, nudged, 10);
  starve(insert_points, nudged, 300);
  starve(insert_points, shuffled, COUNT);
}

/* The LATE vertices go in one by one, and pass a third of all during the LAST of them. */
enum { LATE = LARGE / 3 + 10, LAST = 30 };

static delhier_mesh* almost_due(uint32_t auto_reorder) {
  delhier_options* options = new_options(DELHIER_METHOD_AUTO);
  CHECK_OK(delhier_options_set_auto_reorder(options, auto_reorder));
  delhier_mesh* mesh = mesh_with_options(options, large, LARGE - LATE);
  delhier_options_destroy(options);
  CHECK_OK(delhier_reserve(mesh, LARGE));
  for (size_t i = LARGE - LATE; i < LARGE - LAST; i++) insert(mesh, large[i]);
  return mesh;
}

static void insert_the_last(delhier_mesh* mesh) {
  for (size_t i = LARGE - LAST; i < LARGE; i++) CHECK_EQUAL(insert(mesh, large[i]), i);
}

/* Whether it was reordered shows in the exports, beside those of a mesh that never is. */
static void an_insertion_succeeds_though_its_reordering_finds_no_memory(void) {
  delhier_mesh* unordered = almost_due(0);
  insert_the_last(unordered);
  const uint64_t triangles = id_hash(unordered), as_inserted = export_hash(unordered);
  const long live_before = live_allocations();
  for (long allowed = 0, has_failed = 1; has_failed; allowed++) {
    delhier_mesh* mesh = almost_due(1);
    fail_allocations_after(allowed);
    insert_the_last(mesh);
    has_failed = stop_failing_allocations();
    check_validates(mesh);
    CHECK(id_hash(mesh) == triangles);
    if (allowed == 0) CHECK(has_failed && export_hash(mesh) == as_inserted);
    if (allowed == 0) check_mesh(mesh);
    if (!has_failed) CHECK(export_hash(mesh) != as_inserted);
    delhier_destroy(mesh);
    CHECK_EQUAL(live_allocations(), live_before);
  }
  delhier_destroy(unordered);
}

int main(void) {
  for (uint32_t i = 0; i < COUNT; i++) ids[i] = i;
  fill_grid(start, COUNT, SIDE, 20);
  fill_grid(nudged, COUNT, SIDE, 20);
  fill_grid(shuffled, COUNT, SIDE, 400);
  shuffle(shuffled, COUNT);
  fill_grid(large, LARGE, 130, 400);
  shuffle(large, LARGE);
  RUN(moving_a_few);
  RUN(moving_all_by_small_steps);
  RUN(moving_all_by_large_steps);
  RUN(reordering);
  RUN(inserting_into_a_filled_mesh);
  RUN(an_insertion_succeeds_though_its_reordering_finds_no_memory);
  return 0;
}
