/* Locate and nearest, in all their forms. */
#include <fenv.h>

#include "answers.h"

static void each_kind_of_location(void) {
  const pair queries[] = {{4, 1}, {2, 2}, {4, 0}, {4, 4}, {9, 4}, {12, 0}};
  const uint32_t kinds[] = {DELHIER_IN_TRIANGLE, DELHIER_ON_EDGE, DELHIER_ON_EDGE,
                            DELHIER_ON_VERTEX,   DELHIER_OUTSIDE, DELHIER_OUTSIDE};
  delhier_location locations[LENGTH(queries)];
  delhier_mesh* mesh = mesh_of(FAN, LENGTH(FAN));
  CHECK_OK(TWIN(delhier_locate_many)(mesh, PAIRS(queries, LENGTH(queries)), locations));
  for (size_t i = 0; i < LENGTH(queries); i++) CHECK_EQUAL(locations[i].kind, kinds[i]);
  check_queries(mesh, queries, LENGTH(queries));
  delhier_destroy(mesh);
}

static void every_method_and_descent_matches_brute_force(void) {
  const uint32_t descents[] = {DELHIER_DESCENT_NEAREST_VERTEX, DELHIER_DESCENT_NEAREST_CORNER};
  const int32_t ranges[] = {16, DELHIER_MAX_INTEGER / 2};
  pair pairs[400], queries[150];
  for (size_t round = 0; round < 4 * METHOD_COUNT; round++) {
    const int32_t range = ranges[round % 2];
    delhier_options* options = new_options(METHODS[round / 4]);
    CHECK_OK(delhier_options_set_descent(options, descents[round / 2 % 2]));
    CHECK_OK(delhier_options_set_alpha(options, 3));
    fill_randomly(pairs, LENGTH(pairs), range);
    fill_randomly(queries, LENGTH(queries), range + range / 4);
    queries[0] = (pair){LARGEST_COORDINATE, -LARGEST_COORDINATE};
    delhier_mesh* mesh = mesh_with_options(options, pairs, LENGTH(pairs));
    check_queries(mesh, queries, LENGTH(queries));
    delhier_destroy(mesh);
    delhier_options_destroy(options);
  }
}

static void batches_on_several_threads_match_brute_force(void) {
  static pair queries[20000];
  fill_randomly(queries, LENGTH(queries), 30);
  delhier_options* options = new_options(DELHIER_METHOD_AUTO);
  CHECK_OK(delhier_options_set_threads(options, 3));
  delhier_mesh* mesh = mesh_with_options(options, queries, 20);
  check_queries(mesh, queries, LENGTH(queries));
  delhier_destroy(mesh);
  delhier_options_destroy(options);
}

/* WebAssembly has only one. */
#ifndef __wasm__
static void the_rounding_mode_changes_nothing_and_is_kept(void) {
  const int modes[] = {FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO};
  pair pairs[300];
  fill_randomly(pairs, LENGTH(pairs), 10);
  /* As doubles, these are off their grid by rounding, so that near ties abound. */
  for (size_t i = 0; i < LENGTH(pairs); i++) {
    pairs[i] = (pair){(coordinate)(pairs[i].x * 100.1), (coordinate)(pairs[i].y * 100.1)};
  }
  for (size_t i = 0; i < LENGTH(modes); i++) {
    CHECK_EQUAL(fesetround(modes[i]), 0);
    delhier_mesh* mesh = mesh_of(pairs, 200);
    check_mesh(mesh);
    check_queries(mesh, pairs + 200, 100);
    CHECK_EQUAL(fegetround(), modes[i]);
    delhier_destroy(mesh);
  }
  CHECK_EQUAL(fesetround(FE_TONEAREST), 0);
}
#endif

int main(void) {
  RUN(each_kind_of_location);
  RUN(every_method_and_descent_matches_brute_force);
  RUN(batches_on_several_threads_match_brute_force);
#ifndef __wasm__
  RUN(the_rounding_mode_changes_nothing_and_is_kept);
#endif
  return 0;
}
