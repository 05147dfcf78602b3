/* Segments, polygons and regions when memory runs out. */
#include "constraints.h"
#include "starvation.h"

enum { SCATTERED = 120, FIRST_SCATTERED = 13, CHORDS = 12 };

static pair scattered[SCATTERED], latecomers[SCATTERED];
static uint32_t on_segment;

static delhier_mesh* bare_points(void) { return tightened(mesh_of(scattered, SCATTERED)); }

static delhier_mesh* marked_squares(void) {
  delhier_mesh* mesh = nested_squares();
  for (size_t i = 0; i < SCATTERED; i++) insert(mesh, scattered[i]);
  on_segment = insert(mesh, (pair){31, 10});
  CHECK_OK(fill(mesh, DELHIER_FILL_ODD_DEPTH));
  return tightened(mesh);
}

static delhier_status insert_star(delhier_mesh* mesh) {
  uint32_t ends[2 * CHORDS] = {0};
  for (uint32_t i = 0; i < CHORDS; i++) ends[2 * i] = i + 1;
  return delhier_insert_segments(mesh, ends, NULL, CHORDS, DELHIER_CROSSINGS_REFUSE, NULL, NULL);
}

static delhier_status insert_diagonal(delhier_mesh* mesh) {
  return delhier_insert_segment(mesh, 0, 2, 1, DELHIER_CROSSINGS_REFUSE, NULL, NULL);
}

static delhier_status insert_hull(delhier_mesh* mesh) {
  return delhier_insert_hull_segments(mesh, 1);
}

static delhier_status insert_crossing_chords(delhier_mesh* mesh) {
  uint32_t ends[2 * CHORDS];
  for (uint32_t i = 0; i < 2 * CHORDS; i++) ends[i] = FIRST_SCATTERED + i;
  return delhier_insert_segments(mesh, ends, NULL, CHORDS, DELHIER_CROSSINGS_SPLIT, NULL, NULL);
}

static delhier_status remove_side(delhier_mesh* mesh) { return delhier_remove_segment(mesh, 4); }

static delhier_status remove_sides(delhier_mesh* mesh) {
  return delhier_remove_segments(mesh, (uint32_t[]){9, 4, 5, 1}, 4, NULL);
}

static delhier_status insert_on_segment(delhier_mesh* mesh) {
  return TWIN(delhier_insert)(mesh, 33, 50, NULL, NULL);
}

static delhier_status insert_points(delhier_mesh* mesh) {
  return TWIN(delhier_insert_many)(mesh, PAIRS(latecomers, SCATTERED), NULL);
}

static delhier_status move_between_segments(delhier_mesh* mesh) {
  return TWIN(delhier_move)(mesh, on_segment, 33, 50);
}

static delhier_status remove_from_segment(delhier_mesh* mesh) {
  return delhier_remove(mesh, on_segment);
}

static delhier_status remove_points(delhier_mesh* mesh) {
  uint32_t ids[40] = {on_segment};
  for (uint32_t i = 1; i < LENGTH(ids); i++) ids[i] = FIRST_SCATTERED + i;
  return delhier_remove_many(mesh, ids, LENGTH(ids), NULL);
}

static delhier_status mark_by_seeds(delhier_mesh* mesh) {
  const pair seeds[] = {{5, 21}, {30, 23}};
  const delhier_region regions[] = {{7, 0, 1}, {8, 0, 0}};
  return TWIN(delhier_mark_regions)(mesh, DELHIER_FILL_HULL, PAIRS(seeds, 2), regions);
}

static delhier_status mark_by_depth(delhier_mesh* mesh) {
  return fill(mesh, DELHIER_FILL_ODD_DEPTH);
}

/* They share a side, and lie across nothing. */
static const pair PLOTS[] = {{-9, 0}, {-2, 0}, {-2, 7}, {-9, 7}, {-9, 7}, {-2, 7}, {-5, 20}};

static delhier_status insert_plots(delhier_mesh* mesh) {
  return TWIN(delhier_insert_polygons)(mesh, PAIRS(PLOTS, 7), (size_t[]){0, 4, 7}, 2,
                                       (size_t[]){0, 1, 2}, 2, NULL, 0, NULL, NULL);
}

static delhier_mesh* no_points(void) { return empty_mesh(DELHIER_METHOD_AUTO); }

static delhier_mesh* plots_twice(void) {
  delhier_mesh* mesh = marked_squares();
  for (int i = 0; i < 2; i++) CHECK_OK(insert_plots(mesh));
  CHECK_OK(delhier_remove_polygon(mesh, 3));
  return tightened(mesh);
}

static delhier_status remove_covered_plot(delhier_mesh* mesh) {
  return delhier_remove_polygon(mesh, 0);
}

static delhier_status remove_lone_plot(delhier_mesh* mesh) {
  return delhier_remove_polygon(mesh, 1);
}

static delhier_status insert_snapped(delhier_mesh* mesh) {
  const uint32_t ends[] = {FIRST_SCATTERED, FIRST_SCATTERED + 1, FIRST_SCATTERED + 2, 0};
  return delhier_insert_snapped_segments(mesh, ends, NULL, 2, DELHIER_CROSSINGS_SPLIT, 4, NULL,
                                         NULL);
}

#define STARVE(build, attempt) CHECK(starve_each_allocation(build, attempt) > 0)

static void inserting_segments(void) {
  STARVE(bare_points, insert_star);
  STARVE(bare_points, insert_hull);
  STARVE(marked_squares, insert_diagonal);
  if (KERNEL_IS_F64) STARVE(marked_squares, insert_crossing_chords);
  if (KERNEL_IS_F64) STARVE(marked_squares, insert_snapped);
}

static void removing_segments(void) {
  STARVE(marked_squares, remove_side);
  STARVE(marked_squares, remove_sides);
}

static void editing_polygons(void) {
  STARVE(no_points, insert_plots);
  STARVE(bare_points, insert_plots);
  STARVE(marked_squares, insert_plots);
  STARVE(plots_twice, remove_covered_plot);
  STARVE(plots_twice, remove_lone_plot);
}

static void editing_points(void) {
  STARVE(marked_squares, insert_on_segment);
  STARVE(marked_squares, insert_points);
  STARVE(marked_squares, move_between_segments);
  STARVE(marked_squares, remove_from_segment);
  STARVE(marked_squares, remove_points);
}

static void marking_regions(void) {
  STARVE(bare_points, mark_by_seeds);
  STARVE(marked_squares, mark_by_seeds);
  STARVE(nested_squares, mark_by_depth);
}

int main(void) {
  /* Odd coordinates keep these points off the sides of the squares. */
  for (size_t i = 0; i < SCATTERED; i++) {
    const pair first = random_pair(17), second = random_pair(35);
    scattered[i] = (pair){31 + 2 * first.x, 31 + 2 * first.y};
    latecomers[i] = (pair){30 + second.x, 30 + second.y};
  }
  RUN(inserting_segments);
  RUN(removing_segments);
  RUN(editing_points);
  RUN(editing_polygons);
  RUN(marking_regions);
  return 0;
}
