/* Weights, and the interpolation of values at points and on grids. */
#include "constraints.h"
#include "expected.h"

enum { LINEAR = DELHIER_SCHEME_BARYCENTRIC, NATURAL = DELHIER_SCHEME_NATURAL_NEIGHBOR };

/* x + 10 y at the vertices of the fan. */
static const double PLANE[5] = {0, 8, 88, 80, 44};

static double by_vertex[5], results[8];
static size_t count;

static delhier_status weigh(const delhier_mesh* mesh, uint32_t scheme, coordinate x, coordinate y) {
  delhier_weight weights[5];
  const delhier_status status = TWIN(delhier_weights)(mesh, scheme, x, y, weights, 5, &count);
  for (size_t i = 0; i < 5; i++) by_vertex[i] = 0;
  for (size_t i = 0; status == DELHIER_OK && i < count; i++) {
    CHECK(i == 0 || weights[i - 1].vertex < weights[i].vertex);
    by_vertex[weights[i].vertex] = weights[i].weight;
  }
  return status;
}

static void weights_before_and_after_an_edit(void) {
  delhier_mesh* mesh = mesh_of(FAN, LENGTH(FAN));
  CHECK_OK(weigh(mesh, LINEAR, 3, 2));
  CHECK_NUMBERS(by_vertex, 5, 0.375, 0.125, 0, 0, 0.5);
  /* In a rectangle, Sibson's weights are bilinear. */
  CHECK_OK(delhier_remove(mesh, 4));
  CHECK_OK(weigh(mesh, NATURAL, 2, 4));
  CHECK_NUMBERS(by_vertex, 5, 0.375, 0.125, 0.125, 0.375, 0);
  delhier_destroy(mesh);
}

static void both_schemes_reproduce_a_plane_up_to_the_hull(void) {
  const pair batch[] = {{3, 2}, {9, 9}, {8, 8}, {2, 0}};
  const coordinate columns[] = {0, 3, 9}, rows[] = {8, 2};
  delhier_mesh* mesh = mesh_of(FAN, LENGTH(FAN));
  for (uint32_t scheme = LINEAR; scheme <= NATURAL; scheme++) {
    CHECK_OK(TWIN(delhier_interpolate)(mesh, scheme, PLANE, 5, PAIRS(batch, 4), -1, results));
    CHECK_NUMBERS(results, 4, 23, -1, 88, 2);
    CHECK_OK(
        TWIN(delhier_interpolate_grid)(mesh, scheme, PLANE, 5, columns, 3, rows, 2, -1, results));
    CHECK_NUMBERS(results, 6, 80, 83, -1, 20, 23, -1);

    delhier_weight weights[3];
    size_t offsets[4];
    CHECK_OK(
        TWIN(delhier_weights_many)(mesh, scheme, PAIRS(batch + 1, 3), offsets, weights, 3, &count));
    CHECK_ITEMS(size_t, offsets, count + 1, 0, 0, 1, 3);
    CHECK(weights[0].vertex == 2 && weights[0].weight == 1);
    CHECK(weights[2].vertex == 1 && is_close(weights[2].weight, 0.25));
  }
  delhier_destroy(mesh);
}

static void flat_meshes(void) {
  for (uint32_t scheme = LINEAR; scheme <= NATURAL; scheme++) {
    delhier_mesh* mesh = empty_mesh(DELHIER_METHOD_AUTO);
    CHECK_OK(TWIN(delhier_interpolate)(mesh, scheme, NULL, 0, PAIRS(FAN, 1), NAN, results));
    CHECK(isnan(results[0]));
    insert(mesh, FAN[0]);
    CHECK(weigh(mesh, scheme, 0, 0) == DELHIER_OK && count == 1 && by_vertex[0] == 1);
    insert(mesh, FAN[2]);
    insert(mesh, FAN[4]);
    CHECK_OK(weigh(mesh, scheme, 5, 5));
    CHECK_NUMBERS(by_vertex, 3, 0, 0.25, 0.75);
    CHECK(weigh(mesh, scheme, 5, 4) == DELHIER_OK && count == 0);
    delhier_destroy(mesh);
  }
}

static void with_segments_only_triangles_inside_are_weighed(void) {
  const delhier_region hole = {0, 1, 0};
  const pair batch[] = {{1, 4}, {4, 1}, {2, 2}};
  delhier_mesh* mesh = mesh_of(FAN, LENGTH(FAN));
  join(mesh, 0, 2, 0);
  CHECK_OK(TWIN(delhier_mark_regions)(mesh, DELHIER_FILL_HULL, PAIRS(batch, 1), &hole));
  CHECK_OK(TWIN(delhier_interpolate)(mesh, LINEAR, PLANE, 5, PAIRS(batch, 3), -1, results));
  CHECK_NUMBERS(results, 3, -1, 14, 22);
  CHECK_EQUAL(weigh(mesh, NATURAL, 4, 1), DELHIER_ERROR_HAS_SEGMENTS);
  delhier_destroy(mesh);
}

static void bad_questions_write_nothing(void) {
  const coordinate axis[] = {1, KERNEL_IS_F64 ? INFINITY : DELHIER_MAX_INTEGER + 2};
  const delhier_status bad = KERNEL_IS_F64 ? DELHIER_ERROR_NOT_FINITE : DELHIER_ERROR_OUT_OF_RANGE;
  delhier_mesh* mesh = mesh_of(FAN, LENGTH(FAN));
  results[0] = 7;
  CHECK_EQUAL(weigh(mesh, 2, 4, 1), DELHIER_ERROR_BAD_OPTION);
  CHECK_EQUAL(weigh(mesh, LINEAR, axis[1], 1), bad);
  CHECK_EQUAL(TWIN(delhier_interpolate)(mesh, 2, PLANE, 5, PAIRS(FAN, 1), 0, results),
              DELHIER_ERROR_BAD_OPTION);
  CHECK_EQUAL(TWIN(delhier_interpolate)(mesh, LINEAR, PLANE, 4, PAIRS(FAN, 1), 0, results),
              DELHIER_ERROR_TOO_FEW_VALUES);
  CHECK_EQUAL(TWIN(delhier_interpolate_grid)(mesh, LINEAR, PLANE, 4, axis, 1, axis, 1, 0, results),
              DELHIER_ERROR_TOO_FEW_VALUES);
  CHECK_EQUAL(TWIN(delhier_interpolate_grid)(mesh, LINEAR, PLANE, 5, axis, 1, axis, 2, 0, results),
              bad);
  CHECK(results[0] == 7);
  delhier_destroy(mesh);
}

int main(void) {
  RUN(weights_before_and_after_an_edit);
  RUN(both_schemes_reproduce_a_plane_up_to_the_hull);
  RUN(flat_meshes);
  RUN(with_segments_only_triangles_inside_are_weighed);
  RUN(bad_questions_write_nothing);
  return 0;
}
