/* The caller's functions, also when they cancel, or turn on the mesh that called them. */
#include <math.h>

#include "quality.h"

#define FINE_AREA 0.005

typedef struct caller {
  delhier_mesh* mesh;
  delhier_goals* goals;
  size_t calls, last_added;
  size_t cancel_from; /* a number of added vertices */
  void (*meddle)(delhier_mesh* mesh);
} caller;

static caller new_caller(void) {
  return (caller){mesh_of(FAN, LENGTH(FAN)), angle_goals(20), 0, 0, SIZE_MAX, NULL};
}

static void free_caller(caller* self) {
  delhier_destroy(self->mesh);
  delhier_goals_destroy(self->goals);
}

/* Meddles once only, and not at the very start. */
static void note_call(caller* self) {
  if (++self->calls == 2 && self->meddle != NULL) self->meddle(self->mesh);
}

static int is_coarse_on_the_left(void* user, const double* xy, const uint32_t* ids, double area) {
  const point corners[] = {{xy[0], xy[1]}, {xy[2], xy[3]}, {xy[4], xy[5]}};
  note_call(user);
  CHECK(fabs(triangle_area(corners[0], corners[1], corners[2]) - area) < 1e-12);
  for (size_t k = 0; k < 3; k++) {
    if (ids[k] < LENGTH(FAN)) CHECK_EQUAL(compare_points(corners[k], to_point(FAN[ids[k]])), 0);
  }
  return (xy[0] + xy[2] + xy[4]) / 3 < 2.001 && area > FINE_AREA;
}

static int hear_progress(void* user, size_t added, size_t waiting) {
  caller* self = user;
  note_call(self);
  CHECK(added >= self->last_added);
  self->last_added = added;
  return added >= self->cancel_from && waiting > 0;
}

static void use_size_function(caller* self, uint32_t is_unchanged) {
  CHECK_OK(delhier_goals_set_size_function(self->goals, is_coarse_on_the_left, self, is_unchanged));
}

static void use_progress_function(caller* self) {
  CHECK_OK(delhier_goals_set_max_area(self->goals, FINE_AREA));
  CHECK_OK(delhier_goals_set_progress_function(self->goals, hear_progress, self));
}

static void the_size_function_grades_the_mesh(void) {
  caller self = new_caller();
  use_size_function(&self, 0);
  CHECK_EQUAL(refine_and_check(self.mesh, self.goals, DELHIER_OK).bad, 0);
  CHECK(largest_area_left_of(self.mesh, 2) <= FINE_AREA);
  CHECK(largest_area_left_of(self.mesh, INFINITY) > 1);
  free_caller(&self);
}

static size_t calls_to_refine(caller* self) {
  self->calls = 0;
  refine_and_check(self->mesh, self->goals, DELHIER_OK);
  return self->calls;
}

static void an_unchanged_size_function_sees_only_changes(void) {
  caller self = new_caller();
  use_size_function(&self, 0);
  calls_to_refine(&self);
  CHECK(calls_to_refine(&self) >= delhier_triangle_count(self.mesh));
  use_size_function(&self, 1);
  insert(self.mesh, (pair){1.01, 4.01});
  const size_t calls = calls_to_refine(&self);
  CHECK(calls > 0 && calls < delhier_triangle_count(self.mesh) / 10);
  CHECK_OK(delhier_goals_set_size_function(self.goals, NULL, NULL, 0));
  CHECK_EQUAL(calls_to_refine(&self), 0);
  free_caller(&self);
}

static void cancelled_work_is_kept_and_can_go_on(void) {
  caller self = new_caller();
  use_progress_function(&self);
  self.cancel_from = 100;
  const delhier_refine_report report =
      refine_and_check(self.mesh, self.goals, DELHIER_ERROR_CANCELLED);
  CHECK(report.added >= 100 && report.added == self.last_added && report.unfinished > 0);
  CHECK(largest_area_left_of(self.mesh, INFINITY) > FINE_AREA);
  CHECK_OK(delhier_goals_set_progress_function(self.goals, NULL, NULL));
  CHECK_EQUAL(calls_to_refine(&self), 0);
  CHECK(largest_area_left_of(self.mesh, INFINITY) <= FINE_AREA);
  free_caller(&self);
}

/* Onto the circle through the corners of FAN. */
static void round_off(void* user, uint32_t segment, int32_t marker, const double* ends,
                      double* xy) {
  const double ratio = sqrt(32) / hypot(xy[0] - 4, xy[1] - 4);
  note_call(user);
  CHECK(segment < 4 && marker == 7);
  for (size_t k = 0; k < 4; k += 2) CHECK(fabs(hypot(ends[k] - 4, ends[k + 1] - 4) - sqrt(32)) < 1e-9);
  for (size_t axis = 0; axis < 2; axis++) xy[axis] = 4 + (xy[axis] - 4) * ratio;
}

static void the_curve_function_makes_a_square_round(void) {
  caller self = new_caller();
  CHECK_OK(delhier_insert_hull_segments(self.mesh, 7));
  CHECK_OK(delhier_goals_set_max_area(self.goals, 0.1));
  CHECK_OK(delhier_goals_set_curve_function(self.goals, round_off, &self));
  CHECK_OK(delhier_refine(self.mesh, self.goals, NULL));
  check_validates(self.mesh);
  CHECK(self.calls > 30 && fabs(total_area(self.mesh) - 32 * acos(-1)) < 0.3);
  CHECK_EQUAL(count_thin(self.mesh, 20), 0);
  free_caller(&self);
}

static void call_back_in(delhier_mesh* mesh) {
  delhier_location location;
  delhier_mesh* copy;
  CHECK_EQUAL(delhier_insert_f64(mesh, 1, 2, NULL, NULL), DELHIER_ERROR_BUSY);
  CHECK_EQUAL(delhier_remove_segment(mesh, 0), DELHIER_ERROR_BUSY);
  CHECK_EQUAL(delhier_clear(mesh), DELHIER_ERROR_BUSY);
  CHECK_EQUAL(delhier_refine(mesh, NULL, NULL), DELHIER_ERROR_BUSY);
  CHECK_EQUAL(delhier_smooth(mesh, NULL, NULL), DELHIER_ERROR_BUSY);
  CHECK_EQUAL(delhier_locate_f64(mesh, 1, 2, &location), DELHIER_ERROR_BUSY);
  CHECK_EQUAL(delhier_clone(mesh, &copy), DELHIER_ERROR_BUSY);
  CHECK_EQUAL(delhier_validate(mesh, NULL), DELHIER_ERROR_BUSY);

  delhier_mesh* other = mesh_of(FAN, LENGTH(FAN));
  CHECK_OK(delhier_refine(other, NULL, NULL));
  delhier_destroy(other);
}

static void use_either_function(caller* self, int is_size) {
  if (is_size) use_size_function(self, 0);
  if (!is_size) use_progress_function(self);
}

static void a_callback_finds_only_its_own_mesh_busy(void) {
  for (int is_size = 0; is_size < 2; is_size++) {
    caller self = new_caller();
    self.meddle = call_back_in;
    use_either_function(&self, is_size);
    CHECK(calls_to_refine(&self) >= 2);
    CHECK(largest_area_left_of(self.mesh, 2) <= FINE_AREA);
    free_caller(&self);
  }
}

static void a_callback_may_destroy_its_mesh(void) {
  for (int is_size = 0; is_size < 2; is_size++) {
    caller self = new_caller();
    self.meddle = delhier_destroy;
    use_either_function(&self, is_size);
    const delhier_status status = delhier_refine(self.mesh, self.goals, NULL);
    CHECK(status == DELHIER_OK || status == DELHIER_ERROR_CANCELLED);
    CHECK(self.calls >= 2);
    delhier_goals_destroy(self.goals);
  }
}

int main(void) {
  RUN(the_size_function_grades_the_mesh);
  RUN(an_unchanged_size_function_sees_only_changes);
  RUN(cancelled_work_is_kept_and_can_go_on);
  RUN(the_curve_function_makes_a_square_round);
  RUN(a_callback_finds_only_its_own_mesh_busy);
  RUN(a_callback_may_destroy_its_mesh);
  return 0;
}
