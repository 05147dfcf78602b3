/* delhier_part_triangulate_f64, on more numbers of ranks than MPI is tried with. */
#include <math.h>
#include <stdlib.h>

#include "comparison.h"
#include "harness.h"
#include "point_sets.h"
#include "simulation.h"

#define MOST_RANKS 37

static simulated_rank ranks[MOST_RANKS];

static void share(const double* xy, size_t count, uint32_t rank_count, sharing way) {
  for (size_t i = 0; i < rank_count; i++) {
    const size_t first = first_point(way, count, i, rank_count);
    ranks[i] = (simulated_rank){.xy = xy + 2 * first,
                                .count = first_point(way, count, i + 1, rank_count) - first};
  }
}

static listing list_and_free(delhier_part* part) {
  listing it = new_listing(delhier_part_vertex_count(part), delhier_part_triangle_count(part));
  CHECK(!delhier_part_vertices_f64(part, it.ids, it.xy, it.owners, it.vertex_count, NULL));
  CHECK(!delhier_part_triangles(part, it.corners, it.triangle_count, NULL));
  CHECK(!delhier_part_local_triangles(part, it.local_corners, it.triangle_count, NULL));
  delhier_part_destroy(part);
  return it;
}

static void check_case(shape kind, size_t count, uint32_t rank_count, sharing way) {
  listing parts[MOST_RANKS];
  double* xy = make_points(kind, count);
  share(xy, count, rank_count, way);
  simulate(ranks, rank_count, NULL);
  for (size_t i = 0; i < rank_count; i++) {
    CHECK_EQUAL(ranks[i].status, DELHIER_OK);
    parts[i] = list_and_free(ranks[i].part);
  }
  check_against_one_mesh(parts, rank_count, xy, count);
  free(xy);
}

static void every_shape_gives_the_triangles_of_one_mesh(void) {
  const uint32_t rank_counts[] = {1, 2, 5, 12, MOST_RANKS};
  for (shape kind = 0; kind < SHAPE_COUNT; kind++) {
    for (size_t i = 0; i < LENGTH(rank_counts); i++) {
      check_case(kind, kind == EVERY_SCALE ? 300 : 3000, rank_counts[i],
                 (kind + i) % SHARING_COUNT);
    }
  }
}

static void there_may_be_fewer_points_than_ranks(void) {
  for (size_t count = 0; count < 20; count++) {
    check_case(count % 2 ? GRID : RANDOM, count, 7, count % SHARING_COUNT);
    check_case(REPEATED, count, 3, EVENLY);
  }
}

static void no_rank_holds_or_hears_of_most_points(void) {
  const shape kinds[] = {RANDOM, CLUSTERED, LAKE, GRID, TURNED_GRID, COLLINEAR, ONE_HEAVY_POINT};
  const size_t count = 64000, rank_count = 16, point_bytes = 24;
  for (size_t k = 0; k < LENGTH(kinds); k++) {
    double* xy = make_points(kinds[k], count);
    share(xy, count, rank_count, EVENLY);
    simulate(ranks, rank_count, NULL);
    for (size_t i = 0; i < rank_count; i++) {
      CHECK(ranks[i].status == DELHIER_OK && ranks[i].transfers > 0);
      CHECK(delhier_part_vertex_count(ranks[i].part) < 1.25 * count / rank_count);
      for (size_t at = 0; at < ranks[i].transfers; at++) {
        CHECK(ranks[i].bytes[at] < count * point_bytes / 2);
      }
      delhier_part_destroy(ranks[i].part);
    }
    free(xy);
  }
}

static void expect_on_all(uint32_t rank_count, delhier_status status) {
  simulate(ranks, rank_count, NULL);
  for (size_t i = 0; i < rank_count; i++) {
    CHECK_EQUAL(ranks[i].status, status);
    CHECK(ranks[i].part == NULL);
  }
}

static void a_fault_on_one_rank_stops_all(void) {
  double* xy = make_points(RANDOM, 100);
  share(xy, 100, 3, EVENLY);
  simulate(ranks, 3, NULL);
  for (size_t i = 0; i < 3; i++) delhier_part_destroy(ranks[i].part);
  CHECK(ranks[0].transfers > 10);
  for (size_t transfer = ranks[0].transfers; transfer > 0; transfer--) {
    share(xy, 100, 3, EVENLY);
    ranks[transfer % 3].failing_transfer = transfer;
    expect_on_all(3, DELHIER_ERROR_COMMUNICATION);
  }

  delhier_options* options;
  CHECK(!delhier_options_create(&options));
  CHECK(!delhier_options_set_tie_rule(options, DELHIER_TIES_BY_INSERTION_ORDER));
  share(xy, 100, 3, EVENLY);
  ranks[1].options = options;
  expect_on_all(3, DELHIER_ERROR_BAD_OPTION);
  delhier_options_destroy(options);

  xy[199] = NAN;
  share(xy, 100, 3, EVENLY);
  expect_on_all(3, DELHIER_ERROR_NOT_FINITE);
  free(xy);
}

static void short_arrays_and_null_are_refused(void) {
  double* xy = make_points(GRID, 20);
  share(xy, 20, 1, EVENLY);
  simulate(ranks, 1, NULL);
  size_t count = 0;
  uint64_t ids[20] = {99};
  CHECK_EQUAL(delhier_part_triangles(ranks[0].part, ids, 1, &count), DELHIER_ERROR_SHORT_BUFFER);
  CHECK(count == 24 && ids[0] == 99);
  CHECK_EQUAL(delhier_part_vertices_f64(ranks[0].part, ids, NULL, NULL, 19, &count),
              DELHIER_ERROR_SHORT_BUFFER);
  CHECK(count == 20 && ids[0] == 99);
  CHECK(!delhier_part_vertices_f64(ranks[0].part, ids, NULL, NULL, 20, NULL) && ids[0] < 20);
  CHECK_EQUAL(delhier_part_triangles(ranks[0].part, NULL, 24, NULL), DELHIER_ERROR_NULL_ARGUMENT);
  delhier_part_destroy(ranks[0].part);
  CHECK_EQUAL(delhier_part_local_triangles(NULL, NULL, 0, NULL), DELHIER_ERROR_NULL_ARGUMENT);
  CHECK_EQUAL(delhier_part_triangle_count(NULL) + delhier_part_vertex_count(NULL), 0);
  CHECK_EQUAL(
      delhier_part_triangulate_f64(0, 1, NULL, NULL, NULL, NULL, xy, xy, 8, 1, &ranks[0].part),
      DELHIER_ERROR_NULL_ARGUMENT);
  CHECK(ranks[0].part == NULL);
  free(xy);
}

int main(void) {
  RUN(every_shape_gives_the_triangles_of_one_mesh);
  RUN(there_may_be_fewer_points_than_ranks);
  RUN(no_rank_holds_or_hears_of_most_points);
  RUN(a_fault_on_one_rank_stops_all);
  RUN(short_arrays_and_null_are_refused);
}
