/* The checker accepts good meshes, and gives the right reason against each kind of bad one. */
#include <math.h>
#include <string.h>

#include "checker.h"
#include "harness.h"

#define N NO_NEIGHBOR

typedef struct sample {
  size_t vertex_count, triangle_count;
  point positions[6];
  uint32_t corners[18], neighbors[18];
} sample;

/* 3---2
   |\ /|
   | 4 |
   |/ \|
   0---1 */
static const sample FAN = {5,
                           4,
                           {{0, 0}, {2, 0}, {2, 2}, {0, 2}, {1, 1}},
                           {0, 1, 4, 1, 2, 4, 2, 3, 4, 3, 0, 4},
                           {1, 3, N, 2, 0, N, 3, 1, N, 0, 2, N}};

/* The same square, cut from 0 to 2. */
static const sample SQUARE = {
    4, 2, {{0, 0}, {2, 0}, {2, 2}, {0, 2}}, {0, 1, 2, 0, 2, 3}, {N, 1, N, N, N, 0}};

static uint32_t ids[] = {0, 1, 2, 3, 4, 5};

static plain_mesh view(sample* mesh) {
  return (plain_mesh){mesh->positions, LENGTH(ids),         ids, mesh->vertex_count, mesh->corners,
                      mesh->neighbors, mesh->triangle_count};
}

static verdict judge(sample mesh) {
  const plain_mesh plain = view(&mesh);
  return check_delaunay(&plain);
}

static sample with_point(sample mesh, size_t id, double x, double y) {
  mesh.positions[id] = (point){x, y};
  if (id == mesh.vertex_count) mesh.vertex_count++;
  return mesh;
}

static void accepts_good_meshes(void) {
  CHECK_EQUAL(judge(FAN), MESH_IS_VALID);
  CHECK_EQUAL(judge(SQUARE), MESH_IS_VALID);
  for (size_t count = 0; count <= 3; count++) {
    CHECK_EQUAL(judge((sample){count, 0, {{0, 0}, {2, 2}, {1, 1}}, {0}, {0}}), MESH_IS_VALID);
  }
}

static void rejects_unknown_corners(void) {
  sample mesh = FAN;
  mesh.corners[0] = 5;
  CHECK_EQUAL(judge(mesh), UNKNOWN_VERTEX);
  mesh.corners[0] = N;
  CHECK_EQUAL(judge(mesh), UNKNOWN_VERTEX);
}

static void rejects_two_vertices_at_one_point(void) {
  CHECK_EQUAL(judge(with_point(FAN, 5, -0.0, 2)), REPEATED_POINT);
}

static void rejects_flat_and_clockwise_triangles(void) {
  CHECK_EQUAL(judge(with_point(FAN, 4, 1, 0)), NOT_COUNTERCLOCKWISE);
  CHECK_EQUAL(judge(with_point(FAN, 4, 1, -0x1p-1074)), NOT_COUNTERCLOCKWISE);
  CHECK_EQUAL(judge(with_point(FAN, 4, 1, 0x1p-1074)), MESH_IS_VALID);
}

static void rejects_every_change_of_one_neighbor(void) {
  const uint32_t values[] = {0, 1, 2, 3, 4, N};
  for (size_t side = 0; side < 3 * FAN.triangle_count; side++) {
    for (size_t i = 0; i < LENGTH(values); i++) {
      sample mesh = FAN;
      mesh.neighbors[side] = values[i];
      CHECK_EQUAL(judge(mesh), values[i] == FAN.neighbors[side] ? MESH_IS_VALID : WRONG_NEIGHBOR);
    }
  }
}

static void rejects_a_boundary_that_is_not_the_hull(void) {
  sample notched = FAN, torn = SQUARE, bare = SQUARE;
  notched.triangle_count = 3;
  notched.neighbors[1] = notched.neighbors[6] = N;
  torn.neighbors[1] = torn.neighbors[5] = N;
  bare.triangle_count = 0;
  CHECK_EQUAL(judge(notched), BOUNDARY_IS_NOT_THE_HULL);
  CHECK_EQUAL(judge(torn), BOUNDARY_IS_NOT_THE_HULL);
  CHECK_EQUAL(judge(bare), BOUNDARY_IS_NOT_THE_HULL);
  CHECK_EQUAL(judge(with_point(SQUARE, 4, 3, 1)), BOUNDARY_IS_NOT_THE_HULL);
  CHECK_EQUAL(judge(with_point(SQUARE, 4, 1, 0)), BOUNDARY_IS_NOT_THE_HULL);
}

static void rejects_a_hull_covered_twice(void) {
  const sample both_diagonals = {4,
                                 4,
                                 {{0, 0}, {2, 0}, {2, 2}, {0, 2}},
                                 {0, 1, 2, 0, 2, 3, 1, 2, 3, 1, 3, 0},
                                 {N, 1, N, N, N, 0, N, 3, N, N, N, 2}};
  CHECK_EQUAL(judge(both_diagonals), BOUNDARY_IS_NOT_THE_HULL);
}

static void rejects_a_point_left_out(void) {
  CHECK_EQUAL(judge(with_point(SQUARE, 4, 1, 0.5)), UNUSED_VERTEX);
}

static void rejects_a_point_one_ulp_inside_a_circle(void) {
  sample inside = with_point(SQUARE, 3, 0, nextafter(2, 0));
  const plain_mesh plain = view(&inside);
  CHECK_EQUAL(check_triangulation(&plain), MESH_IS_VALID);
  CHECK_EQUAL(check_delaunay(&plain), CIRCLE_IS_NOT_EMPTY);
  CHECK_EQUAL(judge(with_point(SQUARE, 3, 0, nextafter(2, 3))), MESH_IS_VALID);
}

static void the_hull_includes_points_along_its_edges(void) {
  sample mesh = with_point(FAN, 5, 0, 1);
  const plain_mesh plain = view(&mesh);
  const uint32_t expected[] = {0, 1, 2, 3, 5};
  uint32_t hull[6];
  CHECK_EQUAL(convex_hull(&plain, hull), LENGTH(expected));
  CHECK(memcmp(hull, expected, sizeof expected) == 0);
}

int main(void) {
  RUN(accepts_good_meshes);
  RUN(rejects_unknown_corners);
  RUN(rejects_two_vertices_at_one_point);
  RUN(rejects_flat_and_clockwise_triangles);
  RUN(rejects_every_change_of_one_neighbor);
  RUN(rejects_a_boundary_that_is_not_the_hull);
  RUN(rejects_a_hull_covered_twice);
  RUN(rejects_a_point_left_out);
  RUN(rejects_a_point_one_ulp_inside_a_circle);
  RUN(the_hull_includes_points_along_its_edges);
  return 0;
}
