/* Each kind of bad input gets its own status, and leaves the mesh as it was. */
#include <math.h>
#include <string.h>

#include "refusals.h"

#if KERNEL_IS_F64
static const coordinate BAD_COORDINATES[] = {NAN, INFINITY, -INFINITY};
static const delhier_status BAD_COORDINATE_STATUS = DELHIER_ERROR_NOT_FINITE;
#else
static const coordinate BAD_COORDINATES[] = {16777217, -16777217, INT32_MAX, INT32_MIN};
static const delhier_status BAD_COORDINATE_STATUS = DELHIER_ERROR_OUT_OF_RANGE;
#endif

enum { BATCH = 50, DEAD_ID = 5 };

static delhier_mesh* mesh; /* FAN, after a sixth vertex has come and gone */
static delhier_location locations[BATCH];
static uint32_t ids[BATCH];

static void check_batch_refused(const coordinate* x, const coordinate* y, size_t stride,
                                size_t count, delhier_status status) {
  CHECK_REFUSED(mesh, TWIN(delhier_insert_many)(mesh, x, y, stride, count, ids), status);
  CHECK_REFUSED(mesh, TWIN(delhier_locate_many)(mesh, x, y, stride, count, locations), status);
  CHECK_REFUSED(mesh, TWIN(delhier_nearest_many)(mesh, x, y, stride, count, ids), status);
  CHECK_EQUAL(TWIN(delhier_check_points)(x, y, stride, count, NULL), status);
}

static pair bad_pair(size_t variant) {
  const coordinate bad = BAD_COORDINATES[variant / 2];
  return variant % 2 ? (pair){bad, 1} : (pair){1, bad};
}

static void a_bad_coordinate(void) {
  const delhier_status status = BAD_COORDINATE_STATUS;
  for (size_t variant = 0; variant < 2 * LENGTH(BAD_COORDINATES); variant++) {
    const pair bad = bad_pair(variant);
    CHECK_REFUSED(mesh, TWIN(delhier_insert)(mesh, bad.x, bad.y, NULL, NULL), status);
    CHECK_REFUSED(mesh, TWIN(delhier_move)(mesh, 4, bad.x, bad.y), status);
    CHECK_REFUSED(mesh, TWIN(delhier_locate)(mesh, bad.x, bad.y, locations), status);
    CHECK_REFUSED(mesh, TWIN(delhier_locate_from)(mesh, 4, bad.x, bad.y, locations), status);
    CHECK_REFUSED(mesh, TWIN(delhier_nearest)(mesh, bad.x, bad.y, ids), status);
  }
}

static void one_bad_point_refuses_its_batch_and_can_be_found(void) {
  const size_t places[] = {BATCH - 1, 17, 0};
  delhier_mesh* empty = empty_mesh(DELHIER_METHOD_AUTO);
  pair batch[BATCH];
  size_t bad_index;
  for (size_t variant = 0; variant < 2 * LENGTH(BAD_COORDINATES); variant++) {
    fill_randomly(batch, BATCH, 100);
    CHECK_OK(TWIN(delhier_check_points)(PAIRS(batch, BATCH), &bad_index));
    for (size_t i = 0; i < LENGTH(places); i++) {
      batch[places[i]] = bad_pair(variant);
      check_batch_refused(PAIRS(batch, BATCH), BAD_COORDINATE_STATUS);
      CHECK_EQUAL(TWIN(delhier_check_points)(PAIRS(batch, BATCH), &bad_index),
                  BAD_COORDINATE_STATUS);
      CHECK_EQUAL(bad_index, places[i]);
      CHECK_EQUAL(TWIN(delhier_insert_many)(empty, PAIRS(batch, BATCH), NULL),
                  BAD_COORDINATE_STATUS);
      CHECK_EQUAL(delhier_vertex_count(empty), 0);
    }
  }
  delhier_destroy(empty);
}

static void an_impossible_array(void) {
  check_batch_refused(&FAN[0].x, &FAN[0].y, 0, 2, DELHIER_ERROR_BAD_ARRAY);
  check_batch_refused(&FAN[0].x, &FAN[0].y, sizeof(coordinate) - 1, 2, DELHIER_ERROR_BAD_ARRAY);
  check_batch_refused(&FAN[0].x, &FAN[0].y, SIZE_MAX / 2, 3, DELHIER_ERROR_BAD_ARRAY);
  check_batch_refused(PAIRS(FAN, SIZE_MAX), DELHIER_ERROR_BAD_ARRAY);
  check_batch_refused(NULL, &FAN[0].y, sizeof(pair), 1, DELHIER_ERROR_NULL_ARGUMENT);
  check_batch_refused(&FAN[0].x, NULL, sizeof(pair), 1, DELHIER_ERROR_NULL_ARGUMENT);
}

static void too_many_points(void) {
  const delhier_status status = DELHIER_ERROR_TOO_MANY_POINTS;
  CHECK_REFUSED(mesh, delhier_reserve(mesh, DELHIER_MAX_VERTICES + 1), status);
  CHECK_REFUSED(mesh, delhier_reserve(mesh, SIZE_MAX), status);
#if SIZE_MAX > UINT32_MAX
  /* The count alone decides this, before any point is read. */
  const size_t one_too_many = DELHIER_MAX_VERTICES - LENGTH(FAN) + 1;
  CHECK_REFUSED(mesh, TWIN(delhier_insert_many)(mesh, PAIRS(FAN, one_too_many), NULL), status);
#endif
}

static void the_other_twin(void) {
  const delhier_status status = DELHIER_ERROR_WRONG_COORDINATES;
  other_coordinate xy[2 * LENGTH(FAN)] = {1, 2};
  CHECK_REFUSED(mesh, OTHER_TWIN(delhier_insert)(mesh, 1, 2, NULL, NULL), status);
  CHECK_REFUSED(mesh, OTHER_TWIN(delhier_move)(mesh, 4, 1, 2), status);
  CHECK_REFUSED(mesh, OTHER_TWIN(delhier_locate)(mesh, 1, 2, locations), status);
  CHECK_REFUSED(mesh, OTHER_TWIN(delhier_locate_from)(mesh, 4, 1, 2, locations), status);
  CHECK_REFUSED(mesh, OTHER_TWIN(delhier_nearest)(mesh, 1, 2, ids), status);
  CHECK_REFUSED(mesh, OTHER_TWIN(delhier_insert_many)(mesh, xy, xy, sizeof *xy, 2, ids), status);
  CHECK_REFUSED(mesh, OTHER_TWIN(delhier_nearest_many)(mesh, xy, xy, sizeof *xy, 2, ids), status);
  CHECK_REFUSED(mesh, OTHER_TWIN(delhier_locate_many)(mesh, xy, xy, sizeof *xy, 2, locations),
                status);
  CHECK_REFUSED(mesh, OTHER_TWIN(delhier_vertex_point)(mesh, 4, xy, xy + 1), status);
  CHECK_REFUSED(mesh, OTHER_TWIN(delhier_points)(mesh, xy, LENGTH(FAN), NULL), status);
}

static void a_dead_id(void) {
  const uint32_t dead_ids[] = {DEAD_ID, DEAD_ID + 1, DELHIER_NONE - 1, DELHIER_NONE};
  const delhier_status status = DELHIER_ERROR_NO_SUCH_VERTEX;
  pair position;
  for (size_t i = 0; i < LENGTH(dead_ids); i++) {
    const uint32_t dead = dead_ids[i], batch[] = {0, 1, dead, 2, dead};
    size_t bad_index = 0;
    CHECK_REFUSED(mesh, delhier_remove(mesh, dead), status);
    CHECK_REFUSED(mesh, delhier_remove_many(mesh, batch, LENGTH(batch), &bad_index), status);
    CHECK_EQUAL(bad_index, 2);
    CHECK_REFUSED(mesh, TWIN(delhier_move)(mesh, dead, 1, 2), status);
    CHECK_REFUSED(mesh, TWIN(delhier_vertex_point)(mesh, dead, &position.x, &position.y), status);
    CHECK_REFUSED(mesh, delhier_vertex_neighbors(mesh, dead, ids, BATCH, NULL), status);
    CHECK_REFUSED(mesh, delhier_vertex_triangles(mesh, dead, ids, BATCH, NULL), status);
    CHECK_REFUSED(mesh, TWIN(delhier_locate_from)(mesh, dead, 1, 2, locations),
                  dead == DELHIER_NONE ? DELHIER_OK : status);
  }
  CHECK_REFUSED(mesh, delhier_triangle_corners(mesh, DELHIER_NONE, ids),
                DELHIER_ERROR_NO_SUCH_TRIANGLE);
  CHECK_REFUSED(mesh, delhier_triangle_neighbors(mesh, DELHIER_NONE, ids),
                DELHIER_ERROR_NO_SUCH_TRIANGLE);
}

static void an_id_repeated_in_a_batch(void) {
  const uint32_t batch[] = {3, 1, 2, 3, 1, DEAD_ID};
  size_t bad_index = 0;
  CHECK_REFUSED(mesh, delhier_remove_many(mesh, batch, LENGTH(batch), &bad_index),
                DELHIER_ERROR_NO_SUCH_VERTEX);
  CHECK_EQUAL(bad_index, 3);
}

static void a_move_onto_another_vertex(void) {
  CHECK_REFUSED(mesh, TWIN(delhier_move)(mesh, 4, FAN[1].x, FAN[1].y), DELHIER_ERROR_OCCUPIED);
  CHECK_REFUSED(mesh, TWIN(delhier_move)(mesh, 0, FAN[2].x, FAN[2].y), DELHIER_ERROR_OCCUPIED);
}

/* Calls an export that has `needed` items of `width` elements, after the arguments given last.
   A short buffer is left untouched, and an exact one is not overrun. */
#define CHECK_SIZING(type, width, needed, function, ...)                                          \
  do {                                                                                            \
    type out[100], untouched[100];                                                                \
    size_t count = 0;                                                                             \
    const size_t end = (width) * (needed);                                                        \
    memset(out, 0xAB, sizeof out);                                                                \
    memset(untouched, 0xAB, sizeof untouched);                                                    \
    CHECK_EQUAL(function(__VA_ARGS__, NULL, 0, &count), DELHIER_ERROR_SHORT_BUFFER);              \
    CHECK_EQUAL(count, needed);                                                                   \
    CHECK_EQUAL(function(__VA_ARGS__, NULL, count, NULL), DELHIER_ERROR_NULL_ARGUMENT);           \
    CHECK_REFUSED(mesh, function(__VA_ARGS__, out, count - 1, NULL), DELHIER_ERROR_SHORT_BUFFER); \
    CHECK(memcmp(out, untouched, sizeof out) == 0);                                               \
    CHECK_OK(function(__VA_ARGS__, out, count, NULL));                                            \
    CHECK(out[end - 1] != untouched[0] && out[end] == untouched[0]);                              \
  } while (0)

static void a_short_buffer(void) {
  size_t sizes[64], level_count;
  CHECK_OK(delhier_level_sizes(mesh, sizes, LENGTH(sizes), &level_count));
  CHECK_SIZING(size_t, 1, level_count, delhier_level_sizes, mesh);
  CHECK_SIZING(coordinate, 2, 5, TWIN(delhier_points), mesh);
  CHECK_SIZING(uint32_t, 1, 5, delhier_vertices, mesh);
  CHECK_SIZING(uint32_t, 3, 4, delhier_triangles, mesh);
  CHECK_SIZING(uint32_t, 3, 4, delhier_neighbors, mesh);
  CHECK_SIZING(uint32_t, 2, 8, delhier_edges, mesh);
  CHECK_SIZING(uint32_t, 1, 4, delhier_hull, mesh);
  CHECK_SIZING(uint32_t, 1, 4, delhier_triangle_ids, mesh);
  CHECK_SIZING(uint32_t, 1, delhier_triangle_id_limit(mesh), delhier_triangle_rows, mesh);
  CHECK_SIZING(uint32_t, 1, 3, delhier_vertex_neighbors, mesh, 0);
  CHECK_SIZING(uint32_t, 1, 2, delhier_vertex_triangles, mesh, 0);
}

int main(void) {
  mesh = mesh_of(FAN, LENGTH(FAN));
  CHECK_EQUAL(insert(mesh, (pair){1, 3}), DEAD_ID);
  CHECK_OK(delhier_remove(mesh, DEAD_ID));
  RUN(a_bad_coordinate);
  RUN(one_bad_point_refuses_its_batch_and_can_be_found);
  RUN(an_impossible_array);
  RUN(too_many_points);
  RUN(the_other_twin);
  RUN(a_dead_id);
  RUN(an_id_repeated_in_a_batch);
  RUN(a_move_onto_another_vertex);
  RUN(a_short_buffer);
  delhier_destroy(mesh);
  return 0;
}
