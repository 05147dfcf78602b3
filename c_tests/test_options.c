/* What each option does, and which values it refuses. */
#include <math.h>

#include "answers.h"

typedef struct levels {
  size_t count, sizes[64];
} levels;

static pair pairs[6000];

static levels levels_of(const delhier_mesh* mesh) {
  levels found = {0, {0}};
  CHECK_OK(delhier_level_sizes(mesh, found.sizes, LENGTH(found.sizes), &found.count));
  CHECK_EQUAL(found.sizes[0], delhier_vertex_count(mesh));
  for (size_t i = 1; i < found.count; i++) {
    CHECK(0 < found.sizes[i] && found.sizes[i] <= found.sizes[i - 1]);
  }
  return found;
}

/* Also checks that the options leave the triangles and the answers as they are. */
static levels levels_with(const delhier_options* options) {
  pair queries[5];
  fill_randomly(queries, LENGTH(queries), DELHIER_MAX_INTEGER);
  delhier_mesh* mesh = mesh_with_options(options, pairs, LENGTH(pairs));
  delhier_mesh* by_default = mesh_of(pairs, LENGTH(pairs));
  const levels found = levels_of(mesh);
  CHECK_OK(delhier_validate(mesh, NULL));
  CHECK_EQUAL(shape_hash(mesh), shape_hash(by_default));
  check_queries(mesh, queries, LENGTH(queries));
  delhier_destroy(mesh);
  delhier_destroy(by_default);
  return found;
}

/* Within five standard deviations of the mean of a Bernoulli sample. */
static int is_one_in(double alpha, levels found) {
  const double mean = (double)found.sizes[0] / alpha;
  return fabs((double)found.sizes[1] - mean) < 5 * sqrt(mean * (1 - 1 / alpha));
}

static void only_the_hierarchies_have_upper_levels(void) {
  for (size_t i = 0; i < METHOD_COUNT; i++) {
    delhier_options* options = new_options(METHODS[i]);
    const levels found = levels_with(options);
    const int is_flat = METHODS[i] == DELHIER_METHOD_WALK || METHODS[i] == DELHIER_METHOD_MSZ;
    CHECK(is_flat ? found.count == 1 : is_one_in(30, found));
    delhier_options_destroy(options);
  }
}

static void alpha_seed_and_max_levels_shape_the_hierarchy(void) {
  delhier_options* options = new_options(DELHIER_METHOD_HIERARCHY);
  CHECK_OK(delhier_options_set_alpha(options, 2));
  const levels first = levels_with(options);
  CHECK(is_one_in(2, first) && first.count > 8);
  CHECK_EQUAL(levels_with(options).sizes[1], first.sizes[1]);

  CHECK_OK(delhier_options_set_seed(options, UINT64_MAX));
  const levels reseeded = levels_with(options);
  CHECK(reseeded.sizes[1] != first.sizes[1] || reseeded.sizes[2] != first.sizes[2]);

  for (uint32_t most = 1; most <= 3; most++) {
    CHECK_OK(delhier_options_set_max_levels(options, most));
    CHECK_EQUAL(levels_with(options).count, most);
  }
  CHECK_OK(delhier_options_set_max_levels(options, 0));
  CHECK_EQUAL(levels_with(options).count, reseeded.count);
  delhier_options_destroy(options);
}

static void extreme_search_parameters_give_the_same_answers(void) {
  delhier_options* options = new_options(DELHIER_METHOD_HIERARCHY_MSZ);
  for (int choice = 0; choice < 8; choice++) {
    CHECK_OK(delhier_options_set_min_hierarchy_size(options, choice & 1 ? UINT32_MAX : 0));
    CHECK_OK(delhier_options_set_min_msz_size(options, choice & 2 ? UINT32_MAX : 0));
    CHECK_OK(delhier_options_set_beta(options, choice & 4 ? DBL_MAX : DBL_MIN));
    CHECK(is_one_in(30, levels_with(options)));
  }
  delhier_options_destroy(options);
}

static void a_mesh_keeps_its_own_copy_of_the_options(void) {
  delhier_options* options = new_options(DELHIER_METHOD_WALK);
  delhier_mesh *mesh = mesh_with_options(options, FAN, LENGTH(FAN)), *copy = NULL;
  CHECK_OK(delhier_options_set_method(options, DELHIER_METHOD_HIERARCHY));
  CHECK_OK(delhier_clone(mesh, &copy));
  CHECK_OK(delhier_clear(copy));
  CHECK_OK(TWIN(delhier_insert_many)(copy, PAIRS(pairs, LENGTH(pairs)), NULL));
  CHECK_EQUAL(levels_of(copy).count, 1);
  delhier_destroy(mesh);
  delhier_destroy(copy);
  delhier_options_destroy(options);
}

/* A point inside the circle of the other three is joined to them all. */
static void by_insertion_order_the_last_corner_of_a_square_gets_the_diagonal(void) {
  delhier_options* options = new_options(DELHIER_METHOD_AUTO);
  CHECK_OK(delhier_options_set_tie_rule(options, DELHIER_TIES_BY_INSERTION_ORDER));
  for (int round = 0; round < 40; round++) {
    pair square[] = {FAN[0], FAN[1], FAN[2], FAN[3]};
    uint32_t neighbors[3], nearest;
    size_t degree;
    shuffle(square, LENGTH(square));
    delhier_mesh* mesh = mesh_with_options(options, square, round % 2 ? 4 : 3);
    const uint32_t last = insert(mesh, square[3]);
    CHECK_OK(delhier_vertex_neighbors(mesh, last, neighbors, LENGTH(neighbors), &degree));
    CHECK_EQUAL(degree, 3);
    CHECK_OK(TWIN(delhier_nearest)(mesh, FAN[4].x, FAN[4].y, &nearest));
    CHECK_EQUAL(nearest, last);
    check_mesh(mesh);
    delhier_destroy(mesh);
  }
  delhier_options_destroy(options);
}

static void a_refused_value_leaves_the_options_as_they_were(void) {
  const double bad_alphas[] = {1.999, 0, -30, NAN, INFINITY}, bad_betas[] = {0, -1, NAN, INFINITY};
  const delhier_status refused = DELHIER_ERROR_BAD_OPTION;
  delhier_options* options = new_options(DELHIER_METHOD_HIERARCHY);
  CHECK_OK(delhier_options_set_alpha(options, 4));
  CHECK_EQUAL(delhier_options_set_method(options, METHOD_COUNT), refused);
  CHECK_EQUAL(delhier_options_set_method(options, UINT32_MAX), refused);
  CHECK_EQUAL(delhier_options_set_descent(options, 2), refused);
  CHECK_EQUAL(delhier_options_set_tie_rule(options, 2), refused);
  for (size_t i = 0; i < LENGTH(bad_alphas); i++) {
    CHECK_EQUAL(delhier_options_set_alpha(options, bad_alphas[i]), refused);
  }
  for (size_t i = 0; i < LENGTH(bad_betas); i++) {
    CHECK_EQUAL(delhier_options_set_beta(options, bad_betas[i]), refused);
  }
  CHECK(is_one_in(4, levels_with(options)));
  delhier_options_destroy(options);
}

int main(void) {
  fill_randomly(pairs, LENGTH(pairs), DELHIER_MAX_INTEGER);
  RUN(only_the_hierarchies_have_upper_levels);
  RUN(alpha_seed_and_max_levels_shape_the_hierarchy);
  RUN(extreme_search_parameters_give_the_same_answers);
  RUN(a_mesh_keeps_its_own_copy_of_the_options);
  RUN(by_insertion_order_the_last_corner_of_a_square_gets_the_diagonal);
  RUN(a_refused_value_leaves_the_options_as_they_were);
  return 0;
}
