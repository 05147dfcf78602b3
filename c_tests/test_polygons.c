/* Polygons in and out, and queries with a tolerance. */
#include "constraints.h"
#include "expected.h"

/* A yard with a pond in it, closed and clockwise; and a shed that shares its lower side. */
static const pair POINTS[] = {{0, 0}, {9, 0}, {9, 9}, {0, 9}, {1, 5}, {1, 7}, {3, 7},
                              {3, 5}, {1, 5}, {4, 0}, {6, 0}, {6, 2}, {4, 2}};
static const size_t RINGS[] = {0, 4, 9, 13}, POLYGONS[] = {0, 2, 3};
static uint32_t ids[2], vertices[32];
static delhier_ring rings[4];
static size_t ring_count, total;

static delhier_mesh* yard(void) {
  delhier_mesh* mesh = empty_mesh(DELHIER_METHOD_AUTO);
  CHECK_OK(TWIN(delhier_insert_polygons)(mesh, PAIRS(POINTS, 13), RINGS, 3, POLYGONS, 2,
                                         (int32_t[]){7, 8}, 0, ids, NULL));
  return mesh;
}

static void rings_come_back(void) {
  delhier_mesh* mesh = yard();
  CHECK_OK(delhier_boundary(mesh, NULL, 0, rings, 4, &ring_count, vertices, 32, &total));
  CHECK_NUMBERS(vertices, total, 0, 8, 9, 1, 2, 3, 4, 5, 6, 7);
  CHECK(ring_count == 2 && !rings[0].is_hole && rings[0].site == DELHIER_NONE);
  CHECK(rings[1].is_hole && rings[1].first == 6 && rings[1].length == 4);
  CHECK_OK(delhier_label_boundary(mesh, 8, rings, 4, &ring_count, vertices, 32, &total));
  CHECK_NUMBERS(vertices, total, 8, 9, 10, 11);

  CHECK_OK(delhier_remove_polygon(mesh, ids[1]));
  CHECK_EQUAL(delhier_boundary(mesh, NULL, 0, NULL, 0, &ring_count, NULL, 0, &total),
              DELHIER_ERROR_SHORT_BUFFER);
  CHECK(ring_count == 2 && total == 8 && delhier_vertex_count(mesh) == 8);
  delhier_destroy(mesh);
}

static void bad_offsets_and_ids_are_refused(void) {
  delhier_mesh* mesh = yard();
  const size_t falling[] = {0, 9, 4, 13}, beyond[] = {0, 4, 9, 14}, *bad[] = {falling, beyond};
  for (size_t i = 0; i < LENGTH(bad); i++) {
    CHECK_EQUAL(TWIN(delhier_insert_polygons)(mesh, PAIRS(POINTS, 13), bad[i], 3, POLYGONS, 2, NULL,
                                              0, NULL, NULL),
                DELHIER_ERROR_BAD_ARRAY);
  }
  CHECK_EQUAL(delhier_remove_polygon(mesh, 2), DELHIER_ERROR_NO_SUCH_POLYGON);
  CHECK_EQUAL(delhier_remove_segment(mesh, 0), DELHIER_ERROR_PART_OF_POLYGON);
  CHECK_EQUAL(delhier_boundary(mesh, (uint8_t[]){1}, 1, rings, 4, NULL, vertices, 32, NULL),
              DELHIER_ERROR_BAD_OPTION);
  CHECK_OK(delhier_polygons(mesh, vertices, 32, &total));
  CHECK_NUMBERS(vertices, total, 0, 1);
  delhier_destroy(mesh);
}

static void a_tolerance_reaches_into_holes_and_beyond_the_hull(void) {
  delhier_mesh* mesh = yard();
  const pair places[] = {{2, 6}, {10, 3}, {11, 3}};
  double heights[12], found[3];
  for (size_t i = 0; i < 12; i++) heights[i] = POINTS[i < 8 ? i : i + 1].y;
  delhier_query_options options = {.tolerance = 1.5};
  CHECK_OK(TWIN(delhier_interpolate_with)(mesh, &options, DELHIER_SCHEME_BARYCENTRIC, heights, 12,
                                          PAIRS(places, 3), -1, found));
  CHECK(found[0] >= 5 && found[0] <= 7 && is_close(found[1], 3) && found[2] == -1);
  options = (delhier_query_options){.extrapolate = 1};
  delhier_location locations[3];
  CHECK_OK(TWIN(delhier_locate_many_with)(mesh, &options, PAIRS(places, 3), locations));
  CHECK(locations[2].kind == DELHIER_ON_VERTEX && locations[2].vertices[0] == 1);
  CHECK_OK(TWIN(delhier_locate_many_with)(mesh, NULL, PAIRS(places, 3), locations));
  CHECK_EQUAL(locations[0].kind, DELHIER_OUTSIDE);
  options.tolerance = -1;
  CHECK_EQUAL(TWIN(delhier_locate_many_with)(mesh, &options, PAIRS(places, 3), locations),
              DELHIER_ERROR_BAD_OPTION);
  delhier_destroy(mesh);
}

int main(void) {
  RUN(rings_come_back);
  RUN(bad_offsets_and_ids_are_refused);
  RUN(a_tolerance_reaches_into_holes_and_beyond_the_hull);
  return 0;
}
