/* The host finds its floating-point flags as it left them. */
#include <fenv.h>
#include <math.h>

#include "harness.h"
#include "workload.h"

static void no_flag_is_raised_or_cleared(void) {
  const int flags[] = {0, FE_INEXACT, FE_DIVBYZERO | FE_INVALID};
  /* Ordinary points, on threads; products that underflow; products that overflow. */
  const workload loads[] = {{0, 2, 0, 9000, 0, 0}, {0, 1, 0, 500, -540, 0}, {0, 1, 0, 300, 0, 1}};
  for (size_t i = 0; i < LENGTH(loads) * LENGTH(flags); i++) {
    uint64_t hash;
    const int before = flags[i / LENGTH(loads)];
    CHECK(!feclearexcept(FE_ALL_EXCEPT) && !feraiseexcept(before));
    CHECK_EQUAL(run_workload(loads[i % LENGTH(loads)], &hash), DELHIER_OK);
    CHECK_EQUAL(fetestexcept(FE_ALL_EXCEPT), before);
  }
}

static void nor_by_angles_or_a_refused_nan(void) {
  const double xy[] = {0, 0, 4, 0, 4, 3, 0, 3.5, 2, 1}, nan = NAN;
  delhier_mesh* mesh;
  delhier_goals* goals;
  delhier_quality_report quality;
  uint8_t remains[4];
  CHECK(!feclearexcept(FE_ALL_EXCEPT) && !delhier_goals_create(&goals));
  CHECK(!delhier_create_f64(NULL, &mesh));
  CHECK(!delhier_insert_many_f64(mesh, xy, xy + 1, 16, 5, NULL));
  CHECK(!delhier_quality(mesh, &quality) && !delhier_peel(mesh, 10, 9, remains, 4, NULL));
  CHECK_EQUAL(delhier_goals_set_min_angle(goals, nan), DELHIER_ERROR_BAD_OPTION);
  CHECK_EQUAL(delhier_insert_f64(mesh, nan, 0, NULL, NULL), DELHIER_ERROR_NOT_FINITE);
  CHECK_EQUAL(fetestexcept(FE_ALL_EXCEPT), 0);
  delhier_goals_destroy(goals);
  delhier_destroy(mesh);
}

int main(void) {
  RUN(no_flag_is_raised_or_cleared);
  RUN(nor_by_angles_or_a_refused_nan);
  return 0;
}
