/* A host that flushes to zero, rounds another way or traps gets the same answers, and keeps its
   mode. */
#include <xmmintrin.h>

#include "harness.h"
#include "workload.h"

enum {
  STANDARD = 0x1f80,
  FLUSH = 0x8040,
  UPWARD = 0x4000,
  TO_ZERO = 0x6000,
  TRAPS = 0,
  FLAGS = 0x3f
};

static void answers_do_not_depend_on_the_mode(void) {
  const unsigned modes[] = {STANDARD | FLUSH, STANDARD | UPWARD, STANDARD | FLUSH | TO_ZERO, TRAPS};
  /* Subnormal points, on threads; products that underflow; products that overflow. */
  const workload loads[] = {
      {0, 2, 0, 9000, -1074, 0}, {0, 1, 0, 500, -540, 0}, {0, 1, 0, 300, 0, 1}};
  for (size_t load = 0; load < LENGTH(loads); load++) {
    uint64_t expected, hash;
    CHECK_EQUAL(run_workload(loads[load], &expected), DELHIER_OK);
    for (size_t i = 0; i < LENGTH(modes); i++) {
      _mm_setcsr(modes[i]);
      const delhier_status status = run_workload(loads[load], &hash);
      const unsigned mode_after = _mm_getcsr() & ~(unsigned)FLAGS;
      _mm_setcsr(STANDARD);
      CHECK_EQUAL(status, DELHIER_OK);
      CHECK_EQUAL(mode_after, modes[i]);
      CHECK(hash == expected);
    }
  }
}

static int turn_on_flushing(void* user, const double* xy, const uint32_t* vertices, double area) {
  if (user) _mm_setcsr(STANDARD | FLUSH | UPWARD);
  return !xy || !vertices || area < 0;
}

static size_t refine_subnormal_points(void* changes_mode) {
  const double xy[] = {0, 0, 0x1p-1030, 0, 0x1p-1030, 0x1p-1036, 0, 0x1p-1036};
  delhier_mesh* mesh;
  delhier_goals* goals;
  CHECK(!delhier_create_f64(NULL, &mesh) &&
        !delhier_insert_many_f64(mesh, xy, xy + 1, 16, 4, NULL));
  CHECK(!delhier_goals_create(&goals) && !delhier_goals_set_min_angle(goals, 25));
  CHECK(!delhier_goals_set_size_function(goals, turn_on_flushing, changes_mode, 0));
  CHECK(!delhier_refine(mesh, goals, NULL) && !delhier_validate(mesh, NULL));
  const size_t count = delhier_vertex_count(mesh);
  delhier_goals_destroy(goals);
  delhier_destroy(mesh);
  return count;
}

static void a_callback_cannot_change_the_mode_under_the_library(void) {
  int yes;
  const size_t expected = refine_subnormal_points(NULL);
  CHECK(expected > 4);
  CHECK_EQUAL(refine_subnormal_points(&yes), expected);
}

int main(void) {
  RUN(answers_do_not_depend_on_the_mode);
  RUN(a_callback_cannot_change_the_mode_under_the_library);
  return 0;
}
