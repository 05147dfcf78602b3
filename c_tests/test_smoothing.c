/* Smoothing, and the statistics of quality. */
#include <math.h>

#include "quality.h"
#include "refusals.h"

static delhier_quality_report quality_of(const delhier_mesh* mesh) {
  delhier_quality_report report;
  CHECK_OK(delhier_quality(mesh, &report));
  return report;
}

static void the_fan_is_measured(void) {
  delhier_mesh* mesh = mesh_of(FAN, LENGTH(FAN));
  const delhier_quality_report fan = quality_of(mesh);
  CHECK(fan.triangles == 4 && fan.histogram[45 / 5] == 8 && fan.histogram[90 / 5] == 4);
  CHECK(fabs(fan.min_angle - 45) + fabs(fan.mean_min_angle - 45) + fabs(fan.max_angle - 90) < 1e-12);
  CHECK(fan.min_area == 16 && fan.max_area == 16 && fan.total_area == 64);
  CHECK(fan.min_edge == sqrt(32) && fan.max_edge == 8);
  delhier_destroy(mesh);
}

static void integers_cannot_be_smoothed(void) {
  delhier_mesh* mesh = mesh_of(FAN, LENGTH(FAN));
  CHECK_REFUSED(mesh, delhier_smooth(mesh, NULL, NULL), DELHIER_ERROR_WRONG_COORDINATES);
  delhier_destroy(mesh);
}

static delhier_mesh* refined_squares(delhier_goals* goals) {
  delhier_mesh* mesh = nested_squares();
  CHECK_OK(fill(mesh, DELHIER_FILL_ODD_DEPTH));
  CHECK_OK(delhier_goals_set_max_area(goals, 3));
  CHECK_EQUAL(refine_and_check(mesh, goals, DELHIER_OK).bad, 0);
  return mesh;
}

static void smoothing_gains_and_keeps_the_goals(void) {
  delhier_goals* goals = angle_goals(30);
  delhier_mesh *mesh = refined_squares(goals), *old;
  size_t moved;
  CHECK_OK(delhier_clone(mesh, &old));
  CHECK_OK(delhier_goals_set_smoothing_passes(goals, 0));
  CHECK_OK(delhier_smooth(mesh, goals, &moved));
  CHECK_EQUAL(moved, 0);

  CHECK_OK(delhier_track_changes(mesh, 1));
  CHECK_OK(delhier_smooth(mesh, NULL, &moved));
  check_changes(mesh, id_hash(old));
  CHECK_EQUAL(check_moved_vertices(mesh, old), moved);
  check_constrained_mesh(mesh, NULL, 0, WITHIN_ROUNDING);
  const delhier_quality_report before = quality_of(old), after = quality_of(mesh);
  CHECK(after.min_angle >= before.min_angle && after.mean_min_angle > before.mean_min_angle);
  CHECK(after.mean_min_angle > 50 && largest_area_left_of(mesh, INFINITY) <= 3);
  CHECK(fabs(total_area(mesh) - total_area(old)) < 1e-9);
  delhier_destroy(mesh);
  delhier_destroy(old);
  delhier_goals_destroy(goals);
}

static void a_named_vertex_finds_the_middle(void) {
  delhier_mesh* mesh = mesh_of(FAN, 4);
  const uint32_t named[] = {0, insert(mesh, (pair){1, 3}), 5};
  size_t moved;
  CHECK_REFUSED(mesh, delhier_smooth_vertices(mesh, named, 3, NULL, &moved),
                DELHIER_ERROR_NO_SUCH_VERTEX);
  CHECK_OK(delhier_smooth_vertices(mesh, named, 2, NULL, &moved));
  const point place = position_of(mesh, named[1]);
  CHECK(moved == 1 && hypot(place.x - 4, place.y - 4) < 0.1);
  delhier_destroy(mesh);
}

int main(void) {
  RUN(the_fan_is_measured);
  if (KERNEL_IS_F64) {
    RUN(smoothing_gains_and_keeps_the_goals);
    RUN(a_named_vertex_finds_the_middle);
  } else {
    RUN(integers_cannot_be_smoothed);
  }
  return 0;
}
