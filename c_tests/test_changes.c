/* The triangles that the last edit removed and made. */
#include "constraints.h"
#include "expected.h"

static uint32_t removed[24], made[24];
static size_t removed_ids, made_ids;

static void read_changes(const delhier_mesh* mesh) {
  CHECK_OK(delhier_removed_triangles(mesh, removed, 8, &removed_ids));
  CHECK_OK(delhier_made_triangles(mesh, made, 8, &made_ids));
  removed_ids *= 3;
  made_ids *= 3;
}

static delhier_mesh* tracked_mesh(const pair* pairs, size_t count) {
  delhier_mesh* mesh = mesh_of(pairs, count);
  CHECK_OK(delhier_track_changes(mesh, 1));
  read_changes(mesh);
  CHECK_EQUAL(removed_ids + made_ids, 0);
  return mesh;
}

static void it_is_off_until_it_is_turned_on(void) {
  delhier_mesh* mesh = mesh_of(FAN, LENGTH(FAN));
  CHECK_EQUAL(delhier_made_triangles(mesh, made, 8, NULL), DELHIER_ERROR_NOT_TRACKING);
  CHECK_OK(delhier_track_changes(mesh, 2));
  CHECK_OK(delhier_made_triangles(mesh, made, 8, NULL));
  CHECK_OK(delhier_track_changes(mesh, 0));
  CHECK_EQUAL(delhier_removed_triangles(mesh, removed, 8, NULL), DELHIER_ERROR_NOT_TRACKING);
  delhier_destroy(mesh);
}

static void from_nothing_to_a_triangle_and_back(void) {
  delhier_mesh* mesh = tracked_mesh(FAN, 0);
  for (size_t i = 0; i < 3; i++) {
    insert(mesh, FAN[i]);
    read_changes(mesh);
    CHECK(removed_ids == 0 && made_ids == (i < 2 ? 0 : 3));
  }
  CHECK_IDS(made, made_ids, 0, 1, 2);
  CHECK_OK(delhier_remove(mesh, 1));
  read_changes(mesh);
  CHECK_IDS(removed, removed_ids, 0, 1, 2);
  CHECK_EQUAL(made_ids, 0);
  delhier_destroy(mesh);
}

static void a_move_lists_its_triangles_twice_and_a_refusal_keeps_the_lists(void) {
  delhier_mesh* mesh = tracked_mesh(FAN, LENGTH(FAN));
  CHECK_OK(TWIN(delhier_move)(mesh, 4, 4, 3));
  CHECK_EQUAL(TWIN(delhier_move)(mesh, 4, 0, 0), DELHIER_ERROR_OCCUPIED);
  CHECK_EQUAL(delhier_remove(mesh, 9), DELHIER_ERROR_NO_SUCH_VERTEX);
  read_changes(mesh);
  CHECK_IDS(removed, removed_ids, 0, 1, 4, 0, 4, 3, 1, 2, 4, 2, 3, 4);
  CHECK_IDS(made, made_ids, 0, 1, 4, 0, 4, 3, 1, 2, 4, 2, 3, 4);

  /* A duplicate is no refusal, but an edit that does nothing. */
  insert(mesh, FAN[0]);
  read_changes(mesh);
  CHECK_EQUAL(removed_ids + made_ids, 0);
  delhier_destroy(mesh);
}

static void segments_and_regions_are_edits(void) {
  const pair kite[] = {{0, 0}, {4, -1}, {8, 0}, {4, 1}};
  delhier_mesh* mesh = tracked_mesh(kite, LENGTH(kite));
  join(mesh, 0, 2, 0);
  read_changes(mesh);
  CHECK_IDS(removed, removed_ids, 0, 1, 3, 1, 2, 3);
  CHECK_IDS(made, made_ids, 0, 1, 2, 0, 2, 3);
  CHECK_OK(fill(mesh, DELHIER_FILL_ENCLOSED));
  read_changes(mesh);
  CHECK_IDS(removed, removed_ids, 0, 1, 2, 0, 2, 3);
  CHECK_EQUAL(made_ids, 0);
  CHECK_OK(delhier_clear(mesh));
  read_changes(mesh);
  CHECK_EQUAL(removed_ids + made_ids, 0);
  delhier_destroy(mesh);
}

int main(void) {
  RUN(it_is_off_until_it_is_turned_on);
  RUN(from_nothing_to_a_triangle_and_back);
  RUN(a_move_lists_its_triangles_twice_and_a_refusal_keeps_the_lists);
  RUN(segments_and_regions_are_edits);
  return 0;
}
