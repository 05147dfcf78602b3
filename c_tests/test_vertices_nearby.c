/* The k nearest vertices, and those within a radius or a box. */
#include "constraints.h"
#include "expected.h"

static uint32_t ids[16];
static size_t count;

static delhier_status within_radius(const delhier_mesh* mesh, pair at, double radius) {
  return TWIN(delhier_within_radius)(mesh, at.x, at.y, radius, ids, LENGTH(ids), &count);
}

static delhier_status within_box(const delhier_mesh* mesh, pair low, pair high) {
  return TWIN(delhier_within_box)(mesh, low.x, low.y, high.x, high.y, ids, LENGTH(ids), &count);
}

static void check_fan(const delhier_mesh* mesh) {
  const pair batch[] = {{7, 0}, {40, 0}, {0, 9}};
  size_t offsets[4];
  CHECK_OK(TWIN(delhier_k_nearest)(mesh, 4, 4, 6, ids));
  CHECK_IDS(ids, 6, 4, 0, 3, 1, 2, DELHIER_NONE);
  CHECK_OK(TWIN(delhier_k_nearest_many)(mesh, PAIRS(batch, 3), 2, ids));
  CHECK_IDS(ids, 6, 1, 4, 1, 2, 3, 4);

  CHECK_OK(within_radius(mesh, batch[0], nextafter(5, 0)));
  CHECK_IDS(ids, count, 1);
  CHECK_OK(within_radius(mesh, batch[1], INFINITY));
  CHECK_IDS(ids, count, 0, 1, 2, 3, 4);
  CHECK_OK(TWIN(delhier_within_radius_many)(mesh, PAIRS(batch, 3), 5, offsets, ids, 3, &count));
  CHECK_IDS(ids, count, 1, 4, 3);
  CHECK_ITEMS(size_t, offsets, 4, 0, 2, 2, 3);

  CHECK_OK(within_box(mesh, (pair){1, 0}, (pair){8, 4}));
  CHECK_IDS(ids, count, 1, 4);
  CHECK_OK(within_box(mesh, FAN[3], FAN[3]));
  CHECK_IDS(ids, count, 3);
}

static void segments_and_holes_hide_no_vertex(void) {
  delhier_mesh* mesh = mesh_of(FAN, LENGTH(FAN));
  check_fan(mesh);
  join(mesh, 0, 2, 0);
  check_fan(mesh);
  CHECK_OK(fill(mesh, DELHIER_FILL_ENCLOSED));
  CHECK_EQUAL(delhier_triangle_count(mesh), 0);
  check_fan(mesh);
  delhier_destroy(mesh);
}

static void after_edits(void) {
  delhier_mesh* mesh = mesh_of(FAN, LENGTH(FAN));
  CHECK_OK(delhier_remove(mesh, 0));
  CHECK_OK(TWIN(delhier_move)(mesh, 2, 1, 2));
  CHECK_OK(TWIN(delhier_k_nearest)(mesh, 1, 0, 3, ids));
  CHECK_IDS(ids, 3, 2, 4, 1);
  CHECK_OK(within_box(mesh, FAN[0], FAN[4]));
  CHECK_IDS(ids, count, 2, 4);
  delhier_destroy(mesh);
}

static void flat_meshes(void) {
  delhier_mesh* mesh = empty_mesh(DELHIER_METHOD_AUTO);
  CHECK_OK(TWIN(delhier_k_nearest)(mesh, 0, 0, 1, ids));
  CHECK_IDS(ids, 1, DELHIER_NONE);
  CHECK(within_radius(mesh, FAN[0], INFINITY) == DELHIER_OK && count == 0);
  CHECK(within_box(mesh, FAN[0], FAN[2]) == DELHIER_OK && count == 0);

  insert(mesh, FAN[4]);
  CHECK_OK(within_radius(mesh, FAN[4], 0));
  CHECK_IDS(ids, count, 0);

  insert(mesh, FAN[0]);
  insert(mesh, FAN[2]);
  CHECK_OK(TWIN(delhier_k_nearest)(mesh, 9, 4, 3, ids));
  CHECK_IDS(ids, 3, 2, 0, 1);
  CHECK_OK(within_box(mesh, (pair){-9, 0}, (pair){7, 9}));
  CHECK_IDS(ids, count, 0, 1);
  delhier_destroy(mesh);
}

static void bad_questions(void) {
  const pair far = {KERNEL_IS_F64 ? INFINITY : DELHIER_MAX_INTEGER + 2, 9};
  const delhier_status bad = KERNEL_IS_F64 ? DELHIER_ERROR_NOT_FINITE : DELHIER_ERROR_OUT_OF_RANGE;
  delhier_mesh* mesh = mesh_of(FAN, LENGTH(FAN));
  CHECK_EQUAL(within_radius(mesh, FAN[0], -1), DELHIER_ERROR_BAD_OPTION);
  CHECK_EQUAL(within_radius(mesh, FAN[0], NAN), DELHIER_ERROR_BAD_OPTION);
  CHECK_EQUAL(within_box(mesh, FAN[1], FAN[3]), DELHIER_ERROR_BAD_OPTION);
  CHECK_EQUAL(within_box(mesh, FAN[3], FAN[1]), DELHIER_ERROR_BAD_OPTION);
  CHECK_EQUAL(within_radius(mesh, far, 1), bad);
  CHECK_EQUAL(within_box(mesh, FAN[0], far), bad);
  CHECK_EQUAL(TWIN(delhier_k_nearest)(mesh, far.x, far.y, 1, ids), bad);
  CHECK_EQUAL(OTHER_TWIN(delhier_k_nearest)(mesh, 0, 0, 1, ids), DELHIER_ERROR_WRONG_COORDINATES);
  delhier_destroy(mesh);
}

int main(void) {
  RUN(segments_and_holes_hide_no_vertex);
  RUN(after_edits);
  RUN(flat_meshes);
  RUN(bad_questions);
  return 0;
}
