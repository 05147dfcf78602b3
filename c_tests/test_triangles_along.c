/* The triangles that a straight way runs through. */
#include "constraints.h"
#include "expected.h"

static const pair LEFT = {1, 4}, BOTTOM = {4, 1}, RIGHT = {7, 4}, TOP = {4, 7};

static delhier_mesh* mesh;
static delhier_passage passages[8];

static size_t follow(pair from, pair to) {
  size_t count = SIZE_MAX;
  CHECK_OK(TWIN(delhier_triangles_along)(mesh, from.x, from.y, to.x, to.y, passages, 8, &count));
  return count;
}

static int passes(size_t index, pair inside, double enter, double leave) {
  delhier_location location;
  CHECK_OK(TWIN(delhier_locate)(mesh, inside.x, inside.y, &location));
  const delhier_passage found = passages[index];
  return found.triangle == location.triangle && is_close(found.enter, enter) &&
         is_close(found.leave, leave);
}

static void flat_meshes_have_none(void) {
  for (size_t i = 0; i < 3; i++) {
    CHECK_EQUAL(follow(FAN[0], FAN[1]), 0);
    if (i < 2) insert(mesh, FAN[i]);
  }
  for (size_t i = 2; i < LENGTH(FAN); i++) insert(mesh, FAN[i]);
}

static void from_outside_to_outside(void) {
  CHECK_EQUAL(follow((pair){-4, 2}, (pair){12, 2}), 3);
  CHECK(passes(0, LEFT, 0.25, 0.375) && passes(1, BOTTOM, 0.375, 0.625));
  CHECK(passes(2, RIGHT, 0.625, 0.75));
}

static void touching_is_not_passing(void) {
  CHECK(follow((pair){0, 4}, (pair){8, 4}) == 2 && passes(1, RIGHT, 0.5, 1));
  CHECK_EQUAL(follow((pair){-1, 1}, (pair){1, -1}), 0);
}

static void along_an_edge_the_left_side_counts_first(void) {
  CHECK(follow(FAN[0], FAN[2]) == 2 && passes(0, LEFT, 0, 0.5) && passes(1, TOP, 0.5, 1));
  CHECK(follow(FAN[2], FAN[0]) == 2 && passes(0, RIGHT, 0, 0.5) && passes(1, BOTTOM, 0.5, 1));
  CHECK(follow(FAN[1], FAN[0]) == 1 && passes(0, BOTTOM, 0, 1));
}

static void a_hole_leaves_a_gap(void) {
  const delhier_region hole = {0, 1, 0};
  join(mesh, 0, 4, 0);
  join(mesh, 1, 4, 0);
  CHECK_OK(TWIN(delhier_mark_regions)(mesh, DELHIER_FILL_HULL, PAIRS(&BOTTOM, 1), &hole));
  CHECK_EQUAL(follow((pair){0, 2}, (pair){8, 2}), 2);
  CHECK(passes(0, LEFT, 0, 0.25) && passes(1, RIGHT, 0.75, 1));
}

int main(void) {
  mesh = empty_mesh(DELHIER_METHOD_AUTO);
  RUN(flat_meshes_have_none);
  RUN(from_outside_to_outside);
  RUN(touching_is_not_passing);
  RUN(along_an_edge_the_left_side_counts_first);
  RUN(a_hole_leaves_a_gap);
  delhier_destroy(mesh);
  return 0;
}
