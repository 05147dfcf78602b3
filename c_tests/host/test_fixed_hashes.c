/* The triangles of some inputs are the same for every seed, method and number of threads, with
   and without vector instructions, and in every build. Each mesh also passes the exact checker, so
   the hashes are those of right answers. */
#include <inttypes.h>
#include <stdio.h>

#include "quality.h"

enum { COUNT = 13000, SHAPES = 4 };

/* A coarse grid with repeats, the whole range, a parabola, and two lines. */
static pair point_of(int shape, int32_t index) {
  const int32_t range = shape == 0 ? 70 : DELHIER_MAX_INTEGER, step = index % 8000 - 4000;
  if (shape == 2) return (pair){step, step * step - index / 8000};
  return shape == 3 ? (pair){index / 2, index % 2 * (index + 7)} : random_pair(range);
}

static delhier_mesh* build(const pair* pairs, size_t count, uint32_t round) {
  delhier_options* options = new_options(METHODS[round % METHOD_COUNT]);
  CHECK_OK(delhier_options_set_seed(options, 977 * round));
  CHECK_OK(delhier_options_set_threads(options, round % 4));
  CHECK_OK(delhier_options_set_simd(options, round < 2 * METHOD_COUNT));
  /* The last few go in one by one, which is where methods differ. */
  delhier_mesh* mesh = mesh_with_options(options, pairs, count - 20 * round);
  for (size_t i = count - 20 * round; i < count; i++) insert(mesh, pairs[i]);
  delhier_options_destroy(options);
  return mesh;
}

static void plain_meshes(void) {
  const uint64_t expected[SHAPES] = {0x5312e12366638087, 0xa29a2fa0593f353e, 0x1afca472ae19a217,
                                     0x116a730264e054be};
  static pair pairs[COUNT];
  for (int shape = 0; shape < SHAPES; shape++) {
    for (int32_t i = 0; i < COUNT; i++) pairs[i] = point_of(shape, i);
    for (uint32_t round = 0; round < 4 * METHOD_COUNT; round++) {
      delhier_mesh* mesh = build(pairs, COUNT, round);
      if (round == 0) {
        check_mesh(mesh);
        printf("shape %d: 0x%016" PRIx64 "\n", shape, shape_hash(mesh));
      }
      CHECK(shape_hash(mesh) == expected[shape]);
      delhier_destroy(mesh);
    }
  }
}

/* A grid, where many triangles are equally bad, and then random points under a short budget. */
static void refined_and_smoothed_meshes(void) {
  const uint64_t expected[2][2] = {{0xda97477d77827cdb, 0x07a2fca97a5f1fc6},
                                   {0xca340f47f8c069b1, 0xb40a009400290bfc}};
  static pair pairs[COUNT];
  for (int shape = 0; shape < 2; shape++) {
    delhier_goals* goals = angle_goals(33);
    CHECK_OK(shape == 0 ? delhier_goals_set_max_area(goals, 2)
                        : delhier_goals_set_budget(goals, 5000));
    for (int32_t i = 0; i < COUNT; i++) pairs[i] = point_of(shape, i);
    for (uint32_t round = 0; round < METHOD_COUNT; round++) {
      delhier_mesh* mesh = build(pairs, COUNT, 3 * round);
      for (int step = 0; step < 2; step++) {
        CHECK_OK(step == 0 ? delhier_refine(mesh, goals, NULL) : delhier_smooth(mesh, NULL, NULL));
        if (round == 0) {
          check_constrained_mesh(mesh, NULL, 0, WITHIN_ROUNDING);
          printf("shape %d, step %d: 0x%016" PRIx64 "\n", shape, step, shape_hash(mesh));
        }
        CHECK(shape_hash(mesh) == expected[shape][step]);
      }
      delhier_destroy(mesh);
    }
    delhier_goals_destroy(goals);
  }
}

int main(void) {
  RUN(plain_meshes);
  if (KERNEL_IS_F64) RUN(refined_and_smoothed_meshes);
  return 0;
}
