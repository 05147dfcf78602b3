/* Inside, outside and labels, on three nested squares and a point beside them. */
#include "quality.h"
#include "refusals.h"

enum { LEFT_OUT = -99, OUTER_AREA = 2000, MIDDLE_AREA = 1200, CORE_AREA = 400, BESIDE_AREA = 900 };

static const pair BESIDE = {70, 30}, OUTER = {5, 21}, MIDDLE = {15, 22}, CORE = {30, 23};

static int32_t label_at(const delhier_mesh* mesh, pair place) {
  delhier_location location;
  delhier_region region;
  CHECK_OK(TWIN(delhier_locate)(mesh, place.x, place.y, &location));
  if (location.kind == DELHIER_OUTSIDE) return LEFT_OUT;
  CHECK_OK(delhier_triangle_region(mesh, location.triangle, &region));
  return region.label;
}

static delhier_mesh* filled_squares(uint32_t rule) {
  delhier_mesh* mesh = nested_squares();
  CHECK_OK(fill(mesh, rule));
  return mesh;
}

static void each_fill_replaces_the_last(void) {
  delhier_mesh* mesh = filled_squares(DELHIER_FILL_ODD_DEPTH);
  CHECK(total_area(mesh) == OUTER_AREA + CORE_AREA);
  CHECK(label_at(mesh, OUTER) == 1 && label_at(mesh, MIDDLE) == LEFT_OUT);
  CHECK(label_at(mesh, CORE) == 3 && label_at(mesh, BESIDE) == LEFT_OUT);
  CHECK_OK(fill(mesh, DELHIER_FILL_ENCLOSED));
  CHECK(total_area(mesh) == OUTER_AREA + MIDDLE_AREA + CORE_AREA);
  CHECK(label_at(mesh, CORE) == 0 && label_at(mesh, BESIDE) == LEFT_OUT);
  CHECK_OK(fill(mesh, DELHIER_FILL_HULL));
  CHECK(total_area(mesh) == OUTER_AREA + MIDDLE_AREA + CORE_AREA + BESIDE_AREA);
  delhier_destroy(mesh);
}

static void a_repeated_ring_adds_no_depth(void) {
  delhier_mesh* mesh = nested_squares();
  add_square(mesh, 0, 60);
  CHECK_OK(fill(mesh, DELHIER_FILL_ODD_DEPTH));
  CHECK_EQUAL(label_at(mesh, OUTER), 1);
  delhier_destroy(mesh);
}

static void the_last_label_wins_and_any_hole_does(void) {
  const pair seeds[] = {OUTER, OUTER, CORE, CORE, BESIDE, {-5, -5}};
  const delhier_region regions[] = {{4, 0, 0}, {5, 0, 2.5}, {0, 1, 0},
                                    {6, 0, 0}, {7, 0, 0},   {0, 1, 0}};
  delhier_location location;
  delhier_region region;
  delhier_mesh* mesh = nested_squares();
  CHECK_OK(TWIN(delhier_mark_regions)(mesh, DELHIER_FILL_ENCLOSED, PAIRS(seeds, 6), regions));
  CHECK(label_at(mesh, MIDDLE) == 0 && label_at(mesh, CORE) == LEFT_OUT);
  CHECK_EQUAL(label_at(mesh, BESIDE), LEFT_OUT);
  CHECK_OK(TWIN(delhier_locate)(mesh, 55, 31, &location));
  CHECK_OK(delhier_triangle_region(mesh, location.triangle, &region));
  CHECK(region.label == 5 && !region.is_outside && region.max_area == 2.5);
  check_constrained_mesh(mesh, NULL, 0, EXACTLY);
  delhier_destroy(mesh);
}

static void a_seed_does_not_spread_around_the_hull(void) {
  const pair left = {1, 4}, right = {7, 4};
  const delhier_region region = {1, 0, 0};
  delhier_mesh* mesh = mesh_of(FAN, LENGTH(FAN));
  join(mesh, 0, 2, 0);
  CHECK_OK(TWIN(delhier_mark_regions)(mesh, DELHIER_FILL_HULL, PAIRS(&left, 1), &region));
  CHECK_EQUAL(label_at(mesh, left), 1);
  CHECK_EQUAL(label_at(mesh, right), 0);
  delhier_destroy(mesh);
}

/* Returns how many of the listed triangles are outside. */
static size_t check_listing(const delhier_mesh* mesh, size_t triangles, size_t edges) {
  int32_t labels[32];
  uint32_t ends[2 * 32], triangle;
  size_t count, outside = 0;
  delhier_cursor cursor;
  CHECK_OK(delhier_edges(mesh, ends, 32, &count));
  CHECK(count == edges && delhier_edge_count(mesh) == edges);
  CHECK_OK(delhier_triangle_labels(mesh, labels, LENGTH(labels), &count));
  CHECK(count == triangles && delhier_triangle_count(mesh) == triangles);
  CHECK_OK(delhier_cursor_start(mesh, &cursor));
  for (size_t row = 0; row < triangles; row++) {
    delhier_region region;
    CHECK_OK(delhier_cursor_next(mesh, &cursor, &triangle, NULL));
    CHECK_OK(delhier_triangle_region(mesh, triangle, &region));
    CHECK_EQUAL(labels[row], region.label);
    outside += region.is_outside != 0;
  }
  CHECK_EQUAL(delhier_cursor_next(mesh, &cursor, NULL, NULL), DELHIER_DONE);
  return outside;
}

static void the_outside_is_skipped_unless_shown(void) {
  delhier_mesh* mesh = filled_squares(DELHIER_FILL_ODD_DEPTH);
  delhier_cursor cursor;
  CHECK_EQUAL(check_listing(mesh, 10, 21), 0);
  CHECK_OK(delhier_cursor_start(mesh, &cursor));
  CHECK_OK(delhier_show_outside(mesh, 1));
  CHECK_EQUAL(delhier_cursor_next(mesh, &cursor, NULL, NULL), DELHIER_ERROR_STALE_CURSOR);
  CHECK_EQUAL(check_listing(mesh, 19, 31), 9);
  CHECK_EQUAL(label_at(mesh, MIDDLE), 2);
  CHECK_OK(delhier_show_outside(mesh, 0));
  CHECK_EQUAL(check_listing(mesh, 10, 21), 0);
  delhier_destroy(mesh);
}

static void point_edits_leave_each_place_in_its_region(void) {
  delhier_mesh* mesh = filled_squares(DELHIER_FILL_ODD_DEPTH);
  for (int i = 0; i < 300; i++) {
    const pair place = random_pair(20), target = random_pair(20);
    const uint32_t vertex = insert(mesh, (pair){30 + 2 * place.x, 30 + 2 * place.y});
    if (vertex > 12 && i % 3 == 0) CHECK_OK(delhier_remove(mesh, vertex));
    if (vertex > 12 && i % 3 == 1) {
      const delhier_status status = TWIN(delhier_move)(mesh, vertex, 3 * target.x, 3 * target.y);
      CHECK(status == DELHIER_OK || status == DELHIER_ERROR_OCCUPIED);
    }
    CHECK(total_area(mesh) == OUTER_AREA + CORE_AREA);
  }
  check_constrained_mesh(mesh, NULL, 0, EXACTLY);
  delhier_destroy(mesh);
}

static void regions_merge_when_their_border_opens(void) {
  const pair seeds[] = {OUTER, MIDDLE, CORE};
  const delhier_region regions[] = {{3, 0, 0}, {8, 0, 0}, {0, 1, 0}};
  delhier_mesh* mesh = nested_squares();
  CHECK_OK(TWIN(delhier_mark_regions)(mesh, DELHIER_FILL_ENCLOSED, PAIRS(seeds, 3), regions));
  CHECK_OK(delhier_remove_segment(mesh, 4));
  CHECK(label_at(mesh, OUTER) == 8 && label_at(mesh, MIDDLE) == 8);
  CHECK_OK(delhier_remove_segment(mesh, 8));
  CHECK_EQUAL(delhier_triangle_count(mesh), 0);
  check_constrained_mesh(mesh, NULL, 0, EXACTLY);
  delhier_destroy(mesh);
}

static void bad_requests_are_refused(void) {
  const uint32_t hull = DELHIER_FILL_HULL;
  const other_coordinate other = 1;
  const pair far = {LARGEST_COORDINATE * (coordinate)2, 0};
  delhier_region region = {0}, two[2] = {{0}};
  int32_t label;
  delhier_mesh* mesh = filled_squares(DELHIER_FILL_ODD_DEPTH);
  CHECK_REFUSED(mesh, fill(mesh, DELHIER_FILL_NON_ZERO + 1), DELHIER_ERROR_BAD_OPTION);
  CHECK_REFUSED(mesh, TWIN(delhier_mark_regions)(mesh, hull, &FAN->x, &FAN->y, 1, 2, two),
                DELHIER_ERROR_BAD_ARRAY);
  CHECK_REFUSED(mesh, TWIN(delhier_mark_regions)(mesh, hull, PAIRS(&far, 1), &region),
                KERNEL_IS_F64 ? DELHIER_ERROR_NOT_FINITE : DELHIER_ERROR_OUT_OF_RANGE);
  CHECK_REFUSED(mesh, OTHER_TWIN(delhier_mark_regions)(mesh, hull, &other, &other, 8, 1, &region),
                DELHIER_ERROR_WRONG_COORDINATES);
  CHECK_EQUAL(delhier_triangle_region(mesh, 9999, &region), DELHIER_ERROR_NO_SUCH_TRIANGLE);
  CHECK_EQUAL(delhier_triangle_labels(mesh, &label, 1, NULL), DELHIER_ERROR_SHORT_BUFFER);
  delhier_destroy(mesh);
}

int main(void) {
  RUN(each_fill_replaces_the_last);
  RUN(a_repeated_ring_adds_no_depth);
  RUN(the_last_label_wins_and_any_hole_does);
  RUN(a_seed_does_not_spread_around_the_hull);
  RUN(the_outside_is_skipped_unless_shown);
  RUN(point_edits_leave_each_place_in_its_region);
  RUN(regions_merge_when_their_border_opens);
  RUN(bad_requests_are_refused);
  return 0;
}
