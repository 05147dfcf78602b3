/* Each goal of refinement is met, or the report says why not. */
#include <math.h>

#include "quality.h"
#include "refusals.h"

static delhier_mesh* mesh;
static delhier_goals* goals;

static void start(delhier_mesh* next_mesh, double degrees) {
  delhier_destroy(mesh);
  delhier_goals_destroy(goals);
  mesh = next_mesh;
  goals = angle_goals(degrees);
}

/* The nested squares, with a vertex close to the lower side of the outer two. */
static void start_crowded(double degrees) {
  start(nested_squares(), degrees);
  insert(mesh, (pair){31, 0.25});
  insert(mesh, (pair){27, 10.25});
  CHECK_OK(fill(mesh, DELHIER_FILL_ENCLOSED));
}

static delhier_refine_report refine(void) { return refine_and_check(mesh, goals, DELHIER_OK); }

static size_t piece_count_of(uint32_t first, uint32_t last) {
  size_t total = 0, length;
  for (uint32_t segment = first; segment <= last; segment++, total += length - 1) {
    CHECK_EQUAL(delhier_segment_vertices(mesh, segment, NULL, 0, &length),
                DELHIER_ERROR_SHORT_BUFFER);
  }
  return total;
}

static void default_goals_ask_for_nothing(void) {
  start_crowded(0);
  const uint64_t before = shape_hash(mesh);
  CHECK_EQUAL(refine().added, 0);
  CHECK_OK(delhier_refine(mesh, NULL, NULL));
  CHECK_EQUAL(shape_hash(mesh), before);
}

static void the_minimum_angle_is_met(void) {
  const double angles[] = {10, 20, 30, 33, 38};
  for (size_t i = 0; i < LENGTH(angles); i++) {
    start_crowded(angles[i]);
    CHECK(count_thin(mesh, angles[i]) > 0);
    CHECK_EQUAL(refine().bad, 0);
    CHECK_EQUAL(count_thin(mesh, angles[i]), 0);
    CHECK(fabs(total_area(mesh) - 3600) < 1e-9);
    CHECK_EQUAL(refine().added, 0);
  }
}

static void a_bare_hull_becomes_segments(void) {
  start(mesh_of(FAN, LENGTH(FAN)), 0);
  CHECK_OK(delhier_goals_set_max_area(goals, 0.25));
  CHECK_EQUAL(refine().bad, 0);
  CHECK(largest_area_left_of(mesh, INFINITY) <= 0.25);
  CHECK_EQUAL(delhier_segment_count(mesh), 4);
  insert(mesh, (pair){20, 20});
  CHECK(fabs(total_area(mesh) - 64) < 1e-9);
}

/* FAN with a segment up its middle, at x = 4. */
static void start_halved(void) {
  start(mesh_of(FAN, LENGTH(FAN)), 0);
  const uint32_t bottom = insert(mesh, (pair){4, 0});
  join(mesh, bottom, insert(mesh, (pair){4, 8}), 0);
}

static void check_only_the_left_is_fine(const delhier_goals* used) {
  CHECK_EQUAL(refine_and_check(mesh, used, DELHIER_OK).bad, 0);
  CHECK(largest_area_left_of(mesh, 4) <= 0.125);
  CHECK(largest_area_left_of(mesh, INFINITY) > 0.5);
}

static void a_region_limits_its_own_areas(void) {
  const pair seed = {1, 4};
  const delhier_region region = {1, 0, 0.125};
  start_halved();
  CHECK_OK(delhier_insert_hull_segments(mesh, 0));
  CHECK_OK(delhier_mark_regions_f64(mesh, DELHIER_FILL_ENCLOSED, PAIRS(&seed, 1), &region));
  check_only_the_left_is_fine(NULL);
}

static void each_row_limits_the_area_under_it(void) {
  double areas[6];
  start_halved();
  plain_mesh plain = export_mesh(mesh);
  CHECK_EQUAL(plain.triangle_count, LENGTH(areas));
  for (size_t row = 0; row < LENGTH(areas); row++) {
    double sum = 0;
    for (size_t k = 0; k < 3; k++) sum += plain.positions[plain.corners[3 * row + k]].x;
    areas[row] = sum / 3 < 4 ? 0.125 : -1;
  }
  free_plain_mesh(&plain);
  CHECK_OK(delhier_goals_set_triangle_areas(goals, areas, 5));
  CHECK_REFUSED(mesh, delhier_refine(mesh, goals, NULL), DELHIER_ERROR_BAD_OPTION);
  CHECK_OK(delhier_goals_set_triangle_areas(goals, areas, 6));
  check_only_the_left_is_fine(goals);
  CHECK_OK(delhier_goals_set_triangle_areas(goals, NULL, 0));
  CHECK_EQUAL(refine().added, 0);
}

static verdict as_delaunay(void) {
  plain_mesh plain = export_mesh(mesh);
  const verdict result = check_delaunay(&plain);
  free_plain_mesh(&plain);
  return result;
}

static void a_conforming_mesh_is_truly_delaunay(void) {
  start_crowded(0);
  insert(mesh, (pair){29, 9.5});
  CHECK_OK(fill(mesh, DELHIER_FILL_HULL));
  CHECK_EQUAL(as_delaunay(), CIRCLE_IS_NOT_EMPTY);
  CHECK_OK(delhier_goals_set_conforming(goals, 1));
  CHECK_EQUAL(refine().bad, 0);
  CHECK_OK(delhier_show_outside(mesh, 1));
  CHECK_EQUAL(as_delaunay(), MESH_IS_VALID);
}

static void protected_segments_stay_whole(void) {
  for (uint32_t protect = 0; protect <= DELHIER_PROTECT_SEGMENTS; protect++) {
    start_crowded(25);
    CHECK_OK(delhier_goals_set_protect(goals, protect));
    const delhier_refine_report report = refine();
    CHECK_EQUAL(piece_count_of(0, 3) == 4, protect != DELHIER_PROTECT_NOTHING);
    CHECK_EQUAL(piece_count_of(4, 11) == 8, protect == DELHIER_PROTECT_SEGMENTS);
    CHECK_EQUAL(report.at_protected_segments > 0, protect != DELHIER_PROTECT_NOTHING);
    CHECK_EQUAL(count_thin(mesh, 25), report.bad);
  }
}

static void the_budget_stops_work_that_can_go_on_later(void) {
  start_crowded(30);
  for (size_t budget = 0; budget < 10; budget += 3) {
    CHECK_OK(delhier_goals_set_budget(goals, budget));
    const delhier_refine_report report = refine();
    CHECK_EQUAL(report.added, budget);
    CHECK_EQUAL(report.unfinished, count_thin(mesh, 30));
  }
  CHECK_OK(delhier_goals_set_budget(goals, SIZE_MAX));
  CHECK_EQUAL(refine().bad, 0);
  CHECK_EQUAL(count_thin(mesh, 30), 0);
}

static void the_shortest_edge_has_a_count_of_its_own(void) {
  delhier_refine_report report;
  start_crowded(30);
  CHECK_OK(delhier_goals_set_min_edge(goals, 2));
  CHECK_OK(delhier_refine(mesh, goals, &report));
  CHECK(report.added > 0 && report.bad > 0);
  CHECK_EQUAL(delhier_count_at_min_edge(&report), report.bad);
  CHECK_EQUAL(count_thin(mesh, 30), report.bad);
  CHECK_OK(delhier_goals_set_min_edge(goals, 0));
  report = refine();
  CHECK_EQUAL(report.bad + delhier_count_at_min_edge(&report), 0);
}

static void lengths_at_vertices_grade_the_mesh(void) {
  const double lengths[LENGTH(FAN)] = {0.05, 0, 0, 0, 0};
  start(mesh_of(FAN, LENGTH(FAN)), 20);
  CHECK_OK(delhier_goals_set_growth(goals, 0.1));
  CHECK_OK(delhier_goals_set_edge_lengths(goals, lengths, LENGTH(FAN) - 1));
  CHECK_REFUSED(mesh, delhier_refine(mesh, goals, NULL), DELHIER_ERROR_TOO_FEW_VALUES);
  CHECK_OK(delhier_goals_set_edge_lengths(goals, lengths, LENGTH(FAN)));
  CHECK_EQUAL(refine().bad, 0);
  CHECK(largest_area_left_of(mesh, INFINITY) > 0.2 && largest_area_left_of(mesh, INFINITY) < 1.2);
  CHECK_OK(delhier_goals_set_edge_lengths(goals, NULL, 0));
  CHECK_EQUAL(refine().added, 0);
}

static void a_sharp_corner_is_reported(void) {
  const pair wedge[] = {{500000, 4000000}, {500100, 4000000}, {500090, 4000003}};
  start(mesh_of(wedge, LENGTH(wedge)), 30);
  const delhier_refine_report report = refine();
  CHECK(report.at_sharp_corners > 0 && report.at_sharp_corners == report.bad);
  CHECK_EQUAL(count_thin(mesh, 30), report.bad);
}

static void the_end_of_precision_is_reported(void) {
  const pair speck[] = {{1, 1}, {1 + 4 * DBL_EPSILON, 1}, {1, 1 + 4 * DBL_EPSILON}};
  start(mesh_of(speck, LENGTH(speck)), 0);
  CHECK_OK(delhier_goals_set_max_area(goals, 1e-34));
  const delhier_refine_report report = refine();
  CHECK(report.at_precision_limit > 0 && report.at_precision_limit == report.bad);
}

static void an_area_that_needs_too_many_vertices_fails_at_once(void) {
  start_crowded(0);
  CHECK_OK(delhier_goals_set_max_area(goals, 1e-9));
  CHECK_EQUAL(refine_and_check(mesh, goals, DELHIER_ERROR_TOO_MANY_POINTS).added, 0);
}

static void an_angle_beyond_reach_is_reported(void) {
  start_crowded(50);
  CHECK_OK(delhier_goals_set_budget(goals, 200000));
  const delhier_refine_report report = refine();
  CHECK(report.beyond_reach > 0 && report.unfinished == 0);
  CHECK_EQUAL(count_thin(mesh, 30), 0);
}

static void an_edited_mesh_is_mended_locally(void) {
  start_crowded(28);
  CHECK_OK(delhier_goals_set_max_area(goals, 1));
  CHECK(refine().added > 1800);
  insert(mesh, (pair){33.3, 33.3});
  insert(mesh, (pair){33.31, 33.3});
  const size_t added = refine().added;
  CHECK(added > 0 && added < 200);
  CHECK_EQUAL(count_thin(mesh, 28), 0);
  CHECK(largest_area_left_of(mesh, INFINITY) <= 1);
}

static void flat_meshes_need_no_work(void) {
  for (size_t count = 0; count <= 2; count++) {
    start(mesh_of(FAN, count), 30);
    CHECK_EQUAL(refine().added, 0);
  }
}

static void values_out_of_range_are_refused(void) {
  const double angles[] = {-1, 60.5, NAN}, areas[] = {0, -1, NAN}, edges[] = {-1, INFINITY, NAN};
  start_crowded(20);
  for (size_t i = 0; i < 3; i++) {
    CHECK_EQUAL(delhier_goals_set_min_angle(goals, angles[i]), DELHIER_ERROR_BAD_OPTION);
    CHECK_EQUAL(delhier_goals_set_max_area(goals, areas[i]), DELHIER_ERROR_BAD_OPTION);
    CHECK_EQUAL(delhier_goals_set_growth(goals, areas[i]), DELHIER_ERROR_BAD_OPTION);
    CHECK_EQUAL(delhier_goals_set_min_edge(goals, edges[i]), DELHIER_ERROR_BAD_OPTION);
  }
  CHECK_EQUAL(delhier_goals_set_smoothing_passes(goals, 1001), DELHIER_ERROR_BAD_OPTION);
  CHECK_EQUAL(delhier_goals_set_protect(goals, 3), DELHIER_ERROR_BAD_OPTION);
  CHECK_OK(delhier_goals_set_max_area(goals, INFINITY));
  CHECK_EQUAL(refine().bad, 0);
  CHECK_EQUAL(count_thin(mesh, 20), 0);
}

int main(void) {
  RUN(default_goals_ask_for_nothing);
  RUN(the_minimum_angle_is_met);
  RUN(a_bare_hull_becomes_segments);
  RUN(a_region_limits_its_own_areas);
  RUN(each_row_limits_the_area_under_it);
  RUN(a_conforming_mesh_is_truly_delaunay);
  RUN(protected_segments_stay_whole);
  RUN(the_budget_stops_work_that_can_go_on_later);
  RUN(the_shortest_edge_has_a_count_of_its_own);
  RUN(lengths_at_vertices_grade_the_mesh);
  RUN(a_sharp_corner_is_reported);
  RUN(the_end_of_precision_is_reported);
  RUN(an_area_that_needs_too_many_vertices_fails_at_once);
  RUN(an_angle_beyond_reach_is_reported);
  RUN(an_edited_mesh_is_mended_locally);
  RUN(flat_meshes_need_no_work);
  RUN(values_out_of_range_are_refused);
  delhier_destroy(mesh);
  delhier_goals_destroy(goals);
  return 0;
}
