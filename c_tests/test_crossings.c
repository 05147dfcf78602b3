/* Segments that are split where they cross, the nearly parallel and nearly concurrent included. */
#include <math.h>

#include "quality.h"

enum { SEGMENTS = 14, ROUNDS = 25 };

static void a_crossing_is_a_new_vertex_on_both_segments(void) {
  const pair corners[] = {{0, 0}, {8, 0}, {2, -1}, {2, 3}};
  delhier_mesh* mesh = mesh_of(corners, LENGTH(corners));
  delhier_new_vertex made;
  join(mesh, 0, 1, 0);
  CHECK_OK(delhier_insert_segment(mesh, 2, 3, 0, DELHIER_CROSSINGS_SPLIT, NULL, NULL));
  check_new_vertices(mesh, 1);
  CHECK_EQUAL(delhier_new_vertices(mesh, NULL, 0, NULL), DELHIER_ERROR_SHORT_BUFFER);
  CHECK_OK(delhier_new_vertices(mesh, &made, 1, NULL));
  CHECK_EQUAL(compare_points(position_of(mesh, made.vertex), (point){2, 0}), 0);
  CHECK_EQUAL(made.parents[2], DELHIER_NONE);
  CHECK_CHAIN(mesh, 0, 0, made.vertex, 1);
  CHECK_CHAIN(mesh, 1, 2, made.vertex, 3);
  check_constrained_mesh(mesh, NULL, 0, EXACTLY);
  join(mesh, 0, 2, 0);
  check_new_vertices(mesh, 0);
  delhier_destroy(mesh);
}

static double random_share(void) { return random_between(-1000000, 1000000) / 1e6; }

/* Segments that pass within `miss` of (center, center), at angles that differ by up to `fan`. */
static void cross_a_bundle(double center, double fan, double miss) {
  delhier_mesh* mesh = empty_mesh(DELHIER_METHOD_AUTO);
  const double heading = 3 * random_share();
  uint32_t ends[2 * SEGMENTS];
  for (size_t i = 0; i < SEGMENTS; i++) {
    const double angle = heading + fan * random_share(), y = center + miss * random_share();
    for (size_t end = 0; end < 2; end++) {
      const double reach = (end == 0 ? -2 : 2) + random_share();
      ends[2 * i + end] = insert(mesh, (pair){center + reach * cos(angle), y + reach * sin(angle)});
    }
  }
  const size_t before = delhier_vertex_count(mesh);
  CHECK_OK(
      delhier_insert_segments(mesh, ends, NULL, SEGMENTS, DELHIER_CROSSINGS_SPLIT, NULL, NULL));
  const size_t added = delhier_vertex_count(mesh) - before;
  CHECK(added <= SEGMENTS * SEGMENTS);
  check_new_vertices(mesh, added);
  check_constrained_mesh(mesh, ends, SEGMENTS, WITHIN_ROUNDING);
  for (uint32_t segment = 0; segment < SEGMENTS; segment++) {
    CHECK_OK(delhier_remove_segment(mesh, segment));
  }
  check_mesh(mesh);
  delhier_destroy(mesh);
}

static void nearly_concurrent_segments(void) {
  for (int i = 0; i < ROUNDS; i++) {
    cross_a_bundle(0.1, 2, 0);
    cross_a_bundle(0.1, 2, 1e-14);
    cross_a_bundle(5e6, 2, 1e-8);
  }
}

static void nearly_parallel_segments(void) {
  for (int i = 0; i < ROUNDS; i++) {
    cross_a_bundle(0.1, 0, 0);
    cross_a_bundle(0.1, 1e-14, 1e-15);
    cross_a_bundle(0.1, 1e-9, 1e-12);
    cross_a_bundle(5e6, 1e-8, 1e-9);
  }
}

int main(void) {
  RUN(a_crossing_is_a_new_vertex_on_both_segments);
  RUN(nearly_concurrent_segments);
  RUN(nearly_parallel_segments);
  return 0;
}
