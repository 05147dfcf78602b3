/* Refinement and smoothing when memory runs out. They keep what they have done. */
#include <math.h>

#include "failing_allocator.h"
#include "quality.h"
#include "starvation.h"

enum { SCATTERED = 120 };

static pair scattered[SCATTERED];

static delhier_mesh* bare_points(void) { return tightened(mesh_of(scattered, SCATTERED)); }

static delhier_mesh* marked_squares(void) {
  delhier_mesh* mesh = nested_squares();
  for (size_t i = 0; i < SCATTERED; i++) insert(mesh, scattered[i]);
  CHECK_OK(fill(mesh, DELHIER_FILL_ODD_DEPTH));
  return tightened(mesh);
}

static void starve_refinement(delhier_mesh* (*build)(void), const delhier_goals* goals,
                              uint32_t is_tracked) {
  const long live_before = live_allocations();
  int stopped_midway = 0;
  for (long allowed = 0, has_failed = 1; has_failed; allowed++) {
    delhier_mesh* mesh = build();
    const size_t before = delhier_vertex_count(mesh);
    const double area = total_area(mesh);
    const uint64_t old_triangles = id_hash(mesh);
    delhier_refine_report report;
    CHECK_OK(delhier_track_changes(mesh, is_tracked));
    fail_allocations_after(allowed);
    const delhier_status status = delhier_refine(mesh, goals, &report);
    has_failed = stop_failing_allocations();
    CHECK(status == DELHIER_OK || (has_failed && status == DELHIER_ERROR_OUT_OF_MEMORY));
    CHECK_EQUAL(delhier_vertex_count(mesh), before + report.added);
    if (is_tracked) check_changes(mesh, old_triangles);
    check_new_vertices(mesh, report.added);
    check_constrained_mesh(mesh, NULL, 0, WITHIN_ROUNDING);
    stopped_midway += status != DELHIER_OK && report.added > 0;

    report = refine_and_check(mesh, goals, DELHIER_OK);
    CHECK_EQUAL(report.bad, report.at_sharp_corners);
    CHECK_EQUAL(count_thin(mesh, 25), report.bad);
    CHECK(fabs(total_area(mesh) - area) < 1e-9);
    delhier_destroy(mesh);
    CHECK_EQUAL(live_allocations(), live_before);
  }
  CHECK(stopped_midway > 0);
}

static void refining(void) {
  delhier_goals* goals = NULL;
  fail_allocations_after(0);
  CHECK_EQUAL(delhier_goals_create(&goals), DELHIER_ERROR_OUT_OF_MEMORY);
  stop_failing_allocations();
  goals = angle_goals(25);
  for (uint32_t is_tracked = 0; is_tracked < 2; is_tracked++) {
    starve_refinement(bare_points, goals, is_tracked);
    starve_refinement(marked_squares, goals, is_tracked);
  }
  delhier_goals_destroy(goals);
}

static void refining_to_lengths_within_a_budget(void) {
  static double lengths[2 * SCATTERED] = {[0] = 2};
  delhier_goals* goals = angle_goals(33);
  CHECK_OK(delhier_goals_set_edge_lengths(goals, lengths, LENGTH(lengths)));
  CHECK_OK(delhier_goals_set_budget(goals, 60));
  const long live_before = live_allocations();
  for (long allowed = 0, has_failed = 1; has_failed; allowed++) {
    delhier_mesh* mesh = marked_squares();
    delhier_refine_report report;
    fail_allocations_after(allowed);
    const delhier_status status = delhier_refine(mesh, goals, &report);
    has_failed = stop_failing_allocations();
    CHECK(status == DELHIER_OK ? report.added == 60 : status == DELHIER_ERROR_OUT_OF_MEMORY);
    check_new_vertices(mesh, report.added);
    check_constrained_mesh(mesh, NULL, 0, WITHIN_ROUNDING);
    delhier_destroy(mesh);
    CHECK_EQUAL(live_allocations(), live_before);
  }
  delhier_goals_destroy(goals);
}

static void smoothing(void) {
  delhier_mesh *refined = marked_squares(), *mesh;
  delhier_goals* goals = angle_goals(25);
  const size_t thin = refine_and_check(refined, goals, DELHIER_OK).bad;
  const long live_before = live_allocations();
  int stopped_midway = 0;
  for (long allowed = 0, has_failed = 1; has_failed; allowed++) {
    CHECK_OK(delhier_clone(refined, &mesh));
    fail_allocations_after(allowed);
    const delhier_status status = delhier_smooth(mesh, NULL, NULL);
    has_failed = stop_failing_allocations();
    CHECK(status == DELHIER_OK || (has_failed && status == DELHIER_ERROR_OUT_OF_MEMORY));
    stopped_midway += check_moved_vertices(mesh, refined) > 0 && status != DELHIER_OK;
    check_constrained_mesh(mesh, NULL, 0, WITHIN_ROUNDING);
    CHECK(count_thin(mesh, 25) <= thin);
    delhier_destroy(mesh);
    CHECK_EQUAL(live_allocations(), live_before);
  }
  CHECK(stopped_midway > 0);
  delhier_destroy(refined);
  delhier_goals_destroy(goals);
}

static int destroy_the_mesh(void* user, const double* xy, const uint32_t* vertices, double area) {
  delhier_mesh** mesh = user;
  delhier_destroy(*mesh);
  *mesh = NULL;
  (void)xy, (void)vertices;
  return area > 10;
}

static void a_mesh_destroyed_by_its_callback_is_freed(void) {
  const long live_before = live_allocations();
  delhier_mesh* mesh = marked_squares();
  delhier_goals* goals = angle_goals(0);
  CHECK_OK(delhier_goals_set_size_function(goals, destroy_the_mesh, &mesh, 0));
  delhier_refine(mesh, goals, NULL);
  delhier_goals_destroy(goals);
  CHECK_EQUAL(live_allocations(), live_before);
}

int main(void) {
  for (size_t i = 0; i < SCATTERED; i++) {
    const pair step = random_pair(17);
    scattered[i] = (pair){31 + 2 * step.x, 31 + 2 * step.y};
  }
  RUN(refining);
  RUN(refining_to_lengths_within_a_budget);
  RUN(smoothing);
  RUN(a_mesh_destroyed_by_its_callback_is_freed);
  return 0;
}
