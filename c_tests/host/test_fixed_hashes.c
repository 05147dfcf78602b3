/* The triangles of some inputs are the same for every seed, method and number of threads, with
   and without vector instructions, and in every build. Each mesh also passes the exact checker, so
   the hashes are those of right answers. */
#include <inttypes.h>
#include <stdio.h>

#include "inspection.h"

enum { COUNT = 13000, SHAPES = 4 };

/* A coarse grid with repeats, the whole range, a parabola, and two lines. */
static pair point_of(int shape, int32_t index) {
  const int32_t range = shape == 0 ? 70 : DELHIER_MAX_INTEGER, step = index % 8000 - 4000;
  if (shape == 2) return (pair){step, step * step - index / 8000};
  return shape == 3 ? (pair){index / 2, index % 2 * (index + 7)} : random_pair(range);
}

int main(void) {
  const uint64_t expected[SHAPES] = {0x5312e12366638087, 0xa29a2fa0593f353e, 0x1afca472ae19a217,
                                     0x116a730264e054be};
  static pair pairs[COUNT];
  for (int shape = 0; shape < SHAPES; shape++) {
    for (int32_t i = 0; i < COUNT; i++) pairs[i] = point_of(shape, i);
    for (uint32_t round = 0; round < 4 * METHOD_COUNT; round++) {
      delhier_options* options = new_options(METHODS[round % METHOD_COUNT]);
      CHECK_OK(delhier_options_set_seed(options, 977 * round));
      CHECK_OK(delhier_options_set_threads(options, round % 4));
      CHECK_OK(delhier_options_set_simd(options, round < 2 * METHOD_COUNT));
      /* The last few go in one by one, which is where methods differ. */
      delhier_mesh* mesh = mesh_with_options(options, pairs, COUNT - 20 * round);
      for (size_t i = COUNT - 20 * round; i < COUNT; i++) insert(mesh, pairs[i]);
      if (round == 0) {
        check_mesh(mesh);
        printf("shape %d: 0x%016" PRIx64 "\n", shape, shape_hash(mesh));
      }
      CHECK(shape_hash(mesh) == expected[shape]);
      delhier_destroy(mesh);
      delhier_options_destroy(options);
    }
  }
  return 0;
}
