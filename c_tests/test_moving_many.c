/* Moving many vertices in one call. */
#include <math.h>

#include "quality.h"
#include "refusals.h"

enum { SIDE = 40, COUNT = SIDE * SIDE, JITTER = 400 };

/* Where each vertex should be, by id; and the items of the next call. */
static pair places[COUNT], targets[COUNT];
static uint32_t all_ids[COUNT], movers[COUNT];
static delhier_options* options;

static delhier_status move_many(delhier_mesh* mesh, size_t count, size_t* bad_index) {
  return TWIN(delhier_move_many)(mesh, movers, PAIRS(targets, count), bad_index);
}

static delhier_mesh* grid_mesh(int32_t jitter) {
  fill_grid(places, COUNT, SIDE, jitter);
  return mesh_with_options(options, places, COUNT);
}

/* Every vertex, in an order unlike that of the ids, goes to a new place near its node. */
static void plan_steps(int32_t jitter) {
  static pair next[COUNT];
  fill_grid(next, COUNT, SIDE, jitter);
  for (uint32_t i = 0; i < COUNT; i++) {
    movers[i] = i * 7 % COUNT;
    targets[i] = next[movers[i]];
  }
}

static void move_and_check_places(delhier_mesh* mesh, size_t count) {
  size_t bad_index = 77;
  CHECK_OK(move_many(mesh, count, &bad_index));
  CHECK_EQUAL(bad_index, 77);
  for (size_t i = 0; i < count; i++) places[movers[i]] = targets[i];
  check_vertices(mesh, places, all_ids, COUNT);
}

/* From none to all, by steps that fold no triangle, that fold some, and that cross the mesh. */
static void move_in_every_way(uint32_t is_tracked, int has_fixed_ties) {
  const size_t counts[] = {0, 1, 20, COUNT / 5, COUNT};
  const int32_t jitters[] = {0, 20, JITTER};
  for (size_t i = 0; i < LENGTH(counts); i++) {
    delhier_mesh* mesh = grid_mesh(20);
    CHECK_OK(delhier_track_changes(mesh, is_tracked));
    for (size_t way = 0; way <= LENGTH(jitters); way++) {
      const uint64_t before = id_hash(mesh);
      plan_steps(jitters[way % LENGTH(jitters)]);
      if (way == LENGTH(jitters)) shuffle(targets, counts[i]);
      move_and_check_places(mesh, counts[i]);
      check_mesh(mesh);
      if (is_tracked) check_changes(mesh, before);
      delhier_mesh* fresh = mesh_of(places, COUNT);
      if (has_fixed_ties) CHECK(id_hash(mesh) == id_hash(fresh));
      delhier_destroy(fresh);
    }
    delhier_destroy(mesh);
  }
}

static void small_and_large_steps_give_the_triangles_of_a_fresh_mesh(void) {
  move_in_every_way(0, 1);
}

static void tracked_changes_account_for_every_triangle(void) { move_in_every_way(1, 1); }

static void ties_by_insertion_order_stay_delaunay(void) {
  CHECK_OK(delhier_options_set_tie_rule(options, DELHIER_TIES_BY_INSERTION_ORDER));
  move_in_every_way(0, 0);
  CHECK_OK(delhier_options_set_tie_rule(options, DELHIER_TIES_BY_COORDINATES));
}

static void vertices_may_take_each_others_places(void) {
  const size_t counts[] = {2, 3, 100, COUNT};
  for (size_t round = 0; round < LENGTH(counts); round++) {
    delhier_mesh* mesh = grid_mesh(JITTER);
    const uint64_t shape = shape_hash(mesh);
    plan_steps(0);
    for (size_t i = 0; i < counts[round]; i++) targets[i] = places[movers[(i + 1) % counts[round]]];
    move_and_check_places(mesh, counts[round]);
    CHECK(shape_hash(mesh) == shape);
    check_mesh(mesh);
    delhier_destroy(mesh);
  }
}

static void a_mesh_may_collapse_to_a_line_and_open_again(void) {
  delhier_mesh* mesh = grid_mesh(JITTER);
  plan_steps(0);
  for (int32_t i = 0; i < COUNT; i++) targets[i] = (pair){i, 2 * i};
  move_and_check_places(mesh, COUNT);
  CHECK_EQUAL(delhier_triangle_count(mesh), 0);
  check_mesh(mesh);
  plan_steps(JITTER);
  move_and_check_places(mesh, COUNT);
  check_mesh(mesh);
  delhier_destroy(mesh);
}

static void check_blames(delhier_mesh* mesh, size_t count, delhier_status status, size_t item) {
  size_t bad_index = SIZE_MAX;
  CHECK_REFUSED(mesh, move_many(mesh, count, &bad_index), status);
  CHECK_EQUAL(bad_index, item);
  CHECK_REFUSED(mesh, move_many(mesh, count, NULL), status);
}

/* Each fault that is added outranks those before it. */
static void add_faults(delhier_mesh* mesh, size_t count, int is_pinning) {
  targets[8] = targets[2];
  check_blames(mesh, count, DELHIER_ERROR_OCCUPIED, 8);
  targets[5] = places[movers[COUNT - 1]];
  check_blames(mesh, count, DELHIER_ERROR_OCCUPIED, 5);
  if (is_pinning) {
    join(mesh, movers[11], movers[10], 0);
    check_blames(mesh, count, DELHIER_ERROR_PINNED, 10);
  }
  movers[15] = movers[1];
  check_blames(mesh, count, DELHIER_ERROR_NO_SUCH_VERTEX, 15);
  targets[14].y = (coordinate)(KERNEL_IS_F64 ? NAN : DELHIER_MAX_INTEGER + 1.0);
  check_blames(mesh, count, KERNEL_IS_F64 ? DELHIER_ERROR_NOT_FINITE : DELHIER_ERROR_OUT_OF_RANGE,
               14);
  movers[13] = COUNT;
  check_blames(mesh, count, DELHIER_ERROR_NO_SUCH_VERTEX, 13);
}

static void a_refusal_names_its_item_and_changes_nothing(void) {
  enum { MANY = 1, FAR = 2, TRACKED = 4, PINNING = 8 };
  for (int choice = 0; choice < 2 * PINNING; choice++) {
    const size_t count = choice & MANY ? COUNT - 1 : 20;
    delhier_mesh* mesh = grid_mesh(20);
    CHECK_OK(delhier_track_changes(mesh, choice & TRACKED));
    plan_steps(20);
    if (choice & FAR) shuffle(targets, count);
    add_faults(mesh, count, choice & PINNING);
    delhier_destroy(mesh);
  }
}

static void bad_arrays_and_the_other_twin_are_refused(void) {
  const other_coordinate other[] = {1, 1};
  delhier_mesh* mesh = mesh_of(FAN, LENGTH(FAN));
  CHECK_REFUSED(mesh, OTHER_TWIN(delhier_move_many)(mesh, all_ids, other, other, 0, 1, NULL),
                DELHIER_ERROR_WRONG_COORDINATES);
  CHECK_REFUSED(mesh, TWIN(delhier_move_many)(mesh, all_ids, &FAN->x, &FAN->y, 1, 2, NULL),
                DELHIER_ERROR_BAD_ARRAY);
  CHECK_OK(TWIN(delhier_move_many)(mesh, NULL, NULL, NULL, 0, 0, NULL));
  delhier_destroy(mesh);
}

/* The ring passes through vertices of the grid, which leave it; its pinned corners are listed at
   the points that they have. */
static void segments_and_regions_stay_where_they_are(void) {
  enum { LOW = 5 * SIDE + 5, WIDE = 25, HIGH = LOW + WIDE * SIDE };
  const uint32_t ends[] = {LOW,         LOW + WIDE, LOW + WIDE, HIGH + WIDE,
                           HIGH + WIDE, HIGH,       HIGH,       LOW};
  const int32_t jitters[] = {20, JITTER, 0, 20};
  delhier_mesh* mesh = grid_mesh(0);
  CHECK_OK(delhier_insert_segments(mesh, ends, NULL, 4, DELHIER_CROSSINGS_REFUSE, NULL, NULL));
  CHECK_OK(fill(mesh, DELHIER_FILL_ENCLOSED));
  CHECK_OK(delhier_track_changes(mesh, 1));
  for (size_t round = 0; round < 2 * LENGTH(jitters); round++) {
    const uint64_t before = id_hash(mesh);
    plan_steps(jitters[round % LENGTH(jitters)]);
    size_t count = 0;
    for (size_t i = 0; i < COUNT; i++) {
      int is_pinned = 0;
      for (size_t k = 0; k < LENGTH(ends); k++) is_pinned |= movers[i] == ends[k];
      if (is_pinned) continue;
      movers[count] = movers[i];
      targets[count++] = targets[i];
    }
    if (round >= LENGTH(jitters)) shuffle(targets, count);
    movers[count] = LOW;
    targets[count] = places[LOW];
    move_and_check_places(mesh, count + 1);
    check_constrained_mesh(mesh, ends, 4, EXACTLY);
    check_changes(mesh, before);
    CHECK(total_area(mesh) == (double)WIDE * WIDE * SPACING * SPACING);
  }
  delhier_destroy(mesh);
}

static void a_vertex_leaves_one_segment_and_joins_another(void) {
  delhier_mesh* mesh = nested_squares();
  const uint32_t both[] = {insert(mesh, (pair){30, 0}), insert(mesh, (pair){30, 5})};
  const pair to[] = {{30, 10}, {30, 0}};
  CHECK_OK(TWIN(delhier_move_many)(mesh, both, PAIRS(to, 2), NULL));
  CHECK_CHAIN(mesh, 0, 0, both[1], 1);
  CHECK_CHAIN(mesh, 4, 4, both[0], 5);
  check_constrained_mesh(mesh, NULL, 0, EXACTLY);
  delhier_destroy(mesh);
}

int main(void) {
  for (uint32_t i = 0; i < COUNT; i++) all_ids[i] = i;
  options = new_options(DELHIER_METHOD_AUTO);
  RUN(small_and_large_steps_give_the_triangles_of_a_fresh_mesh);
  RUN(tracked_changes_account_for_every_triangle);
  RUN(ties_by_insertion_order_stay_delaunay);
  RUN(vertices_may_take_each_others_places);
  RUN(a_mesh_may_collapse_to_a_line_and_open_again);
  RUN(a_refusal_names_its_item_and_changes_nothing);
  RUN(bad_arrays_and_the_other_twin_are_refused);
  RUN(segments_and_regions_stay_where_they_are);
  RUN(a_vertex_leaves_one_segment_and_joins_another);
  delhier_options_destroy(options);
  return 0;
}
