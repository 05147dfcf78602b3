/* Storing a mesh afresh, on request and automatically. */
#include "quality.h"

enum { SIDE = 130, LARGE = SIDE * SIDE, FEWEST_TO_REORDER = 16384 };

static pair pairs[LARGE];

/* Of the label of each triangle, with its corners. */
static uint64_t label_hash(const delhier_mesh* mesh) {
  delhier_cursor cursor;
  delhier_region region;
  uint32_t triangle, corners[3];
  uint64_t sum = 0;
  CHECK_OK(delhier_cursor_start(mesh, &cursor));
  while (delhier_cursor_next(mesh, &cursor, &triangle, corners) == DELHIER_OK) {
    CHECK_OK(delhier_triangle_region(mesh, triangle, &region));
    sum += (uint64_t)region.label * (corners[0] + 1) * (corners[1] + 1) * (corners[2] + 1);
  }
  return sum;
}

static void check_same_segments(const delhier_mesh* mesh, const delhier_mesh* original) {
  uint32_t ids[64], chain[256];
  size_t count, length;
  CHECK_OK(delhier_segments(original, ids, LENGTH(ids), &count));
  CHECK_EQUAL(delhier_segment_count(mesh), count);
  for (size_t i = 0; i < count; i++) {
    CHECK_OK(delhier_segment_vertices(original, ids[i], chain, LENGTH(chain), &length));
    CHECK(has_chain(mesh, ids[i], chain, length));
  }
}

static void reorder_and_check(delhier_mesh* mesh, tolerance allowed) {
  delhier_mesh* original = NULL;
  delhier_cursor cursor;
  CHECK_OK(delhier_clone(mesh, &original));
  CHECK_OK(delhier_cursor_start(mesh, &cursor));
  CHECK_OK(delhier_reorder(mesh));
  CHECK_EQUAL(delhier_cursor_next(mesh, &cursor, NULL, NULL), DELHIER_ERROR_STALE_CURSOR);
  CHECK_EQUAL(delhier_vertex_count(mesh), delhier_vertex_count(original));
  CHECK(shape_hash(mesh) == shape_hash(original) && id_hash(mesh) == id_hash(original));
  CHECK(label_hash(mesh) == label_hash(original));
  check_same_segments(mesh, original);
  check_constrained_mesh(mesh, NULL, 0, allowed);
  delhier_destroy(original);
}

/* Scatters vertices over the nested squares and beyond, and leaves gaps among their ids. */
static void churn(delhier_mesh* mesh) {
  for (int i = 0; i < 300; i++) {
    const pair offset = random_pair(40);
    const uint32_t vertex = insert(mesh, (pair){30 + offset.x, 30 + offset.y});
    if (i % 3 == 0) delhier_remove(mesh, vertex); /* unless it is pinned */
  }
}

static void meshes_of_points_from_the_empty_one_up(void) {
  delhier_mesh* mesh = empty_mesh(DELHIER_METHOD_AUTO);
  for (int i = 0; i < 5; i++) {
    reorder_and_check(mesh, EXACTLY);
    insert(mesh, (pair){i * 3 % 5, 0});
  }
  churn(mesh);
  const uint64_t before = export_hash(mesh);
  reorder_and_check(mesh, EXACTLY);
  CHECK(export_hash(mesh) != before);
  churn(mesh);
  check_mesh(mesh);
  delhier_destroy(mesh);
}

static delhier_mesh* labelled_squares(void) {
  const pair seeds[] = {{5, 21}, {15, 23}, {30, 23}};
  const delhier_region regions[] = {{7, 0, 0}, {0, 1, 0}, {9, 0, 0}};
  delhier_mesh* mesh = nested_squares();
  CHECK_OK(TWIN(delhier_mark_regions)(mesh, DELHIER_FILL_ENCLOSED, PAIRS(seeds, 3), regions));
  churn(mesh);
  return mesh;
}

static void segments_regions_and_pins_stay(void) {
  delhier_mesh* mesh = labelled_squares();
  reorder_and_check(mesh, EXACTLY);
  for (uint32_t i = 0; i < 12; i++) CHECK_EQUAL(delhier_remove(mesh, i), DELHIER_ERROR_PINNED);
  churn(mesh);
  CHECK(total_area(mesh) == 60 * 60 - 40 * 40 + 20 * 20);
  check_constrained_mesh(mesh, NULL, 0, EXACTLY);
  delhier_destroy(mesh);
}

static void polygons_can_still_be_removed(void) {
  const pair plots[] = {{100, 0}, {120, 0}, {120, 20}, {100, 20}, {105, 5}, {115, 5}, {110, 15}};
  delhier_mesh* mesh = labelled_squares();
  const uint64_t labels = label_hash(mesh), triangles = id_hash(mesh);
  const size_t vertices = delhier_vertex_count(mesh);
  uint32_t ids[2];
  CHECK_OK(TWIN(delhier_insert_polygons)(mesh, PAIRS(plots, 7), (size_t[]){0, 4, 7}, 2,
                                         (size_t[]){0, 1, 2}, 2, (int32_t[]){3, 4}, 0, ids, NULL));
  for (size_t i = 0; i < 2; i++) {
    reorder_and_check(mesh, EXACTLY);
    CHECK_OK(delhier_remove_polygon(mesh, ids[i]));
  }
  CHECK_EQUAL(delhier_vertex_count(mesh), vertices);
  CHECK(label_hash(mesh) == labels && id_hash(mesh) == triangles);
  delhier_destroy(mesh);
}

/* The first refinement leaves work undone, which the second must find. */
static void refinement_goes_on_afterwards(void) {
  delhier_mesh* mesh = labelled_squares();
  delhier_goals* goals = angle_goals(28);
  CHECK_OK(delhier_goals_set_budget(goals, 20));
  CHECK_EQUAL(refine_and_check(mesh, goals, DELHIER_OK).added, 20);
  reorder_and_check(mesh, WITHIN_ROUNDING);
  check_new_vertices(mesh, 20);
  CHECK_OK(delhier_goals_set_budget(goals, SIZE_MAX));
  for (int round = 0; round < 2; round++) {
    CHECK(count_thin(mesh, 28) > 0);
    CHECK_EQUAL(refine_and_check(mesh, goals, DELHIER_OK).bad, 0);
    CHECK_EQUAL(count_thin(mesh, 28), 0);
    churn(mesh);
    reorder_and_check(mesh, WITHIN_ROUNDING);
  }
  delhier_goals_destroy(goals);
  delhier_destroy(mesh);
}

static void it_leaves_an_empty_list_of_changes(void) {
  delhier_mesh* mesh = mesh_of(FAN, LENGTH(FAN));
  CHECK_OK(delhier_track_changes(mesh, 1));
  insert(mesh, (pair){4, 1});
  CHECK_OK(delhier_reorder(mesh));
  CHECK_OK(delhier_removed_triangles(mesh, NULL, 0, NULL));
  CHECK_OK(delhier_made_triangles(mesh, NULL, 0, NULL));
  const uint64_t before = id_hash(mesh);
  insert(mesh, (pair){1, 4});
  check_changes(mesh, before);
  delhier_destroy(mesh);
}

/* Inserts one point after another, and checks the lists of changes around the size at which the
   mesh may reorder. */
static delhier_mesh* grown(uint32_t auto_reorder, size_t count) {
  delhier_options* options = new_options(DELHIER_METHOD_AUTO);
  CHECK_OK(delhier_options_set_auto_reorder(options, auto_reorder));
  delhier_mesh* mesh = mesh_with_options(options, pairs, 0);
  CHECK_OK(delhier_track_changes(mesh, 1));
  for (size_t i = 0; i < count; i++) {
    const int is_watched = i + 3 > FEWEST_TO_REORDER && i < FEWEST_TO_REORDER + 3;
    const uint64_t before = is_watched ? id_hash(mesh) : 0;
    CHECK_EQUAL(insert(mesh, pairs[i]), i);
    if (is_watched) check_changes(mesh, before);
  }
  delhier_options_destroy(options);
  return mesh;
}

static void only_a_large_mesh_with_the_option_reorders_itself(void) {
  const size_t counts[] = {FEWEST_TO_REORDER - 10, LARGE};
  fill_grid(pairs, LARGE, SIDE, 400);
  shuffle(pairs, LARGE);
  for (size_t i = 0; i < LENGTH(counts); i++) {
    delhier_mesh *off = grown(0, counts[i]), *on = grown(2, counts[i]);
    CHECK(id_hash(on) == id_hash(off));
    CHECK_EQUAL(export_hash(on) != export_hash(off), counts[i] > FEWEST_TO_REORDER);
    check_mesh(on);
    delhier_destroy(off);
    delhier_destroy(on);
  }
}

int main(void) {
  RUN(meshes_of_points_from_the_empty_one_up);
  RUN(segments_regions_and_pins_stay);
  RUN(polygons_can_still_be_removed);
  if (KERNEL_IS_F64) RUN(refinement_goes_on_afterwards);
  RUN(it_leaves_an_empty_list_of_changes);
  RUN(only_a_large_mesh_with_the_option_reorders_itself);
  return 0;
}
