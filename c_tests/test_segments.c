/* Inserting, reading and removing segments, and editing the points among them. */
#include "constraints.h"
#include "refusals.h"

#define REFUSE DELHIER_CROSSINGS_REFUSE

/*    3
   0     2  4     The Delaunay triangulation has the short diagonal, from 1 to 3.
      1           */
static const pair KITE[] = {{-8, 0}, {0, -2}, {8, 0}, {0, 2}, {16, 0}};

static delhier_mesh* kite(void) { return mesh_of(KITE, LENGTH(KITE)); }

static void check_and_destroy(delhier_mesh* mesh) {
  check_constrained_mesh(mesh, NULL, 0, EXACTLY);
  delhier_destroy(mesh);
}

static void a_segment_holds_an_edge_until_it_is_removed(void) {
  delhier_mesh* mesh = kite();
  const uint64_t delaunay = shape_hash(mesh);
  const uint32_t segment = join(mesh, 4, 0, -7);
  int32_t marker = 0;
  CHECK(shape_hash(mesh) != delaunay);
  CHECK_CHAIN(mesh, segment, 4, 2, 0);
  CHECK_OK(delhier_segment_marker(mesh, segment, &marker));
  CHECK_EQUAL(marker, -7);
  check_constrained_mesh(mesh, NULL, 0, EXACTLY);
  CHECK_OK(delhier_remove_segment(mesh, segment));
  CHECK_EQUAL(delhier_segment_count(mesh), 0);
  CHECK_EQUAL(shape_hash(mesh), delaunay);
  check_and_destroy(mesh);
}

static void segments_may_repeat_overlap_and_have_no_length(void) {
  const uint32_t ends[] = {2, 0, 0, 4, 2, 0, 3, 3};
  const int32_t markers[] = {10, 11, 12, 13};
  uint32_t ids[4];
  delhier_piece pieces[2];
  size_t count;
  delhier_mesh* mesh = kite();
  CHECK_OK(delhier_insert_segments(mesh, ends, markers, 4, REFUSE, ids, NULL));
  for (size_t i = 0; i < 4; i++) CHECK_EQUAL(ids[i], i);
  check_constrained_mesh(mesh, ends, 4, EXACTLY);
  CHECK_CHAIN(mesh, 3, 3);
  CHECK_OK(delhier_edge_segments(mesh, 0, 2, ids, 4, &count));
  CHECK_EQUAL(count, 3);
  CHECK_OK(delhier_edge_segments(mesh, 0, 1, ids, 4, &count));
  CHECK_EQUAL(count, 0);
  CHECK_OK(delhier_edge_segments(mesh, 0, 4, ids, 4, &count));
  CHECK_EQUAL(count, 0);

  CHECK_OK(delhier_pieces(mesh, pieces, 2, &count));
  CHECK_EQUAL(count, 2);
  const delhier_piece shared = pieces[pieces[0].segment != 0];
  const delhier_piece lone = pieces[pieces[0].segment == 0];
  CHECK(shared.segment == 0 && shared.marker == 10 && shared.ends[0] == 2 && shared.ends[1] == 0);
  CHECK(lone.segment == 1 && lone.marker == 11 && lone.ends[0] == 2 && lone.ends[1] == 4);

  CHECK_OK(delhier_remove_segments(mesh, (uint32_t[]){2, 0}, 2, NULL));
  CHECK_OK(delhier_segments(mesh, ids, 4, &count));
  CHECK(count == 2 && ids[0] == 1 && ids[1] == 3);
  CHECK_CHAIN(mesh, 1, 0, 2, 4);
  check_and_destroy(mesh);
}

static void a_crossing_is_refused_and_named(void) {
  const uint32_t ends[] = {0, 1, 0, 2, 2, 3, 3, 1};
  delhier_segment_fault fault;
  delhier_mesh* mesh = kite();
  CHECK_REFUSED(mesh, delhier_insert_segments(mesh, ends, NULL, 4, REFUSE, NULL, &fault),
                DELHIER_ERROR_SEGMENTS_CROSS);
  CHECK(fault.index == 3 && fault.crossed_index == 1 && fault.crossed_segment == DELHIER_NONE);
  join(mesh, 3, 4, 0);
  const uint32_t wall = join(mesh, 0, 2, 0);
  CHECK_REFUSED(mesh, delhier_insert_segment(mesh, 1, 3, 0, REFUSE, NULL, &fault),
                DELHIER_ERROR_SEGMENTS_CROSS);
  CHECK(fault.index == 0 && fault.crossed_index == SIZE_MAX && fault.crossed_segment == wall);
  check_and_destroy(mesh);
}

static void bad_ids_and_choices_are_refused(void) {
  const delhier_status no_segment = DELHIER_ERROR_NO_SUCH_SEGMENT;
  const uint32_t ends[] = {0, 2, 1, 99}, twice[] = {0, 0}, dead_last[] = {0, 1};
  delhier_segment_fault fault;
  uint32_t ids[4];
  int32_t marker;
  size_t index = 0;
  delhier_mesh* mesh = kite();
  CHECK_REFUSED(mesh, delhier_remove_segment(mesh, 0), no_segment);
  CHECK_REFUSED(mesh, delhier_insert_segments(mesh, ends, NULL, 2, REFUSE, NULL, &fault),
                DELHIER_ERROR_NO_SUCH_VERTEX);
  CHECK(fault.index == 1 && fault.crossed_index == SIZE_MAX);
  CHECK_REFUSED(mesh, delhier_insert_segment(mesh, 0, 2, 0, 2, NULL, NULL),
                DELHIER_ERROR_BAD_OPTION);
  join(mesh, 0, 2, 0);
  CHECK_OK(delhier_remove_segment(mesh, join(mesh, 0, 1, 0)));
  CHECK_REFUSED(mesh, delhier_remove_segment(mesh, DELHIER_NONE), no_segment);
  CHECK_REFUSED(mesh, delhier_remove_segments(mesh, twice, 2, &index), no_segment);
  CHECK_EQUAL(index, 1);
  CHECK_REFUSED(mesh, delhier_remove_segments(mesh, dead_last, 2, NULL), no_segment);
  CHECK_EQUAL(delhier_segment_marker(mesh, 1, &marker), no_segment);
  CHECK_EQUAL(delhier_segment_vertices(mesh, 1, ids, 4, NULL), no_segment);
  CHECK_EQUAL(delhier_edge_segments(mesh, 99, 0, ids, 4, NULL), DELHIER_ERROR_NO_SUCH_VERTEX);
  if (!KERNEL_IS_F64) {
    CHECK_REFUSED(mesh, delhier_insert_segment(mesh, 1, 3, 0, DELHIER_CROSSINGS_SPLIT, NULL, NULL),
                  DELHIER_ERROR_WRONG_COORDINATES);
    CHECK_REFUSED(mesh, delhier_refine(mesh, NULL, NULL), DELHIER_ERROR_WRONG_COORDINATES);
  }
  check_and_destroy(mesh);
}

static void a_short_buffer_gets_only_the_count(void) {
  const delhier_status too_short = DELHIER_ERROR_SHORT_BUFFER;
  uint32_t id = 99;
  delhier_piece piece = {.segment = 99};
  size_t counts[4];
  delhier_mesh* mesh = kite();
  for (int i = 0; i < 4; i++) join(mesh, 0, 4, 0);
  CHECK_EQUAL(delhier_segments(mesh, &id, 1, &counts[0]), too_short);
  CHECK_EQUAL(delhier_segment_vertices(mesh, 0, &id, 1, &counts[1]), too_short);
  CHECK_EQUAL(delhier_edge_segments(mesh, 2, 4, &id, 1, &counts[2]), too_short);
  CHECK_EQUAL(delhier_pieces(mesh, &piece, 1, &counts[3]), too_short);
  CHECK(counts[0] == 4 && counts[1] == 3 && counts[2] == 4 && counts[3] == 2);
  CHECK(id == 99 && piece.segment == 99);
  delhier_destroy(mesh);
}

static void points_divide_a_segment_while_they_are_on_it(void) {
  delhier_mesh* mesh = kite();
  join(mesh, 0, 4, 0);
  const uint32_t vertex = insert(mesh, (pair){1, 0});
  CHECK_CHAIN(mesh, 0, 0, vertex, 2, 4);
  CHECK_OK(TWIN(delhier_move)(mesh, vertex, 1, 1));
  CHECK_CHAIN(mesh, 0, 0, 2, 4);
  CHECK_OK(TWIN(delhier_move)(mesh, vertex, 12, 0));
  CHECK_OK(delhier_remove(mesh, 2));
  CHECK_CHAIN(mesh, 0, 0, vertex, 4);
  check_and_destroy(mesh);
}

static void ends_and_meeting_points_are_pinned(void) {
  delhier_mesh* mesh = kite();
  const uint32_t middle = insert(mesh, (pair){0, 0}), free_then_end[] = {4, 2};
  size_t index = 0;
  join(mesh, 0, 2, 0);
  const uint32_t upright = join(mesh, 1, 3, 0);
  CHECK_REFUSED(mesh, delhier_remove(mesh, 0), DELHIER_ERROR_PINNED);
  CHECK_REFUSED(mesh, delhier_remove(mesh, middle), DELHIER_ERROR_PINNED);
  CHECK_REFUSED(mesh, TWIN(delhier_move)(mesh, 3, 5, 5), DELHIER_ERROR_PINNED);
  CHECK_REFUSED(mesh, delhier_remove_many(mesh, free_then_end, 2, &index), DELHIER_ERROR_PINNED);
  CHECK_EQUAL(index, 1);
  CHECK_OK(delhier_remove_segment(mesh, upright));
  CHECK_OK(delhier_remove_many(mesh, (uint32_t[]){middle, 3}, 2, NULL));
  CHECK_CHAIN(mesh, 0, 0, 2);
  check_and_destroy(mesh);
}

static void the_hull_becomes_segments_where_it_is_none(void) {
  delhier_piece pieces[4];
  delhier_mesh* mesh = mesh_of(FAN, LENGTH(FAN));
  join(mesh, 0, 1, 5);
  for (int i = 0; i < 2; i++) CHECK_OK(delhier_insert_hull_segments(mesh, 9));
  CHECK_EQUAL(delhier_segment_count(mesh), 4);
  CHECK_OK(delhier_pieces(mesh, pieces, 4, NULL));
  for (size_t i = 0; i < 4; i++) {
    CHECK(pieces[i].ends[0] != 4 && pieces[i].ends[1] != 4);
    CHECK_EQUAL(pieces[i].marker, pieces[i].segment == 0 ? 5 : 9);
  }
  check_and_destroy(mesh);
}

static void segments_outlast_a_flat_mesh(void) {
  const pair line[] = {{0, 0}, {40, 0}, {4, 0}};
  delhier_mesh* mesh = mesh_of(line, LENGTH(line));
  join(mesh, 0, 1, 0);
  check_constrained_mesh(mesh, NULL, 0, EXACTLY);
  const uint32_t apexes[] = {insert(mesh, (pair){20, 1}), insert(mesh, (pair){20, -1})};
  check_constrained_mesh(mesh, NULL, 0, EXACTLY);
  CHECK_OK(delhier_remove_many(mesh, apexes, 2, NULL));
  CHECK_CHAIN(mesh, 0, 0, 2, 1);
  check_and_destroy(mesh);
}

static void a_clone_keeps_segments_that_clearing_removes(void) {
  delhier_mesh *mesh = kite(), *copy = NULL;
  join(mesh, 0, 4, 0);
  CHECK_OK(delhier_clone(mesh, &copy));
  CHECK_OK(delhier_clear(mesh));
  CHECK_EQUAL(delhier_segment_count(mesh), 0);
  CHECK_CHAIN(copy, 0, 0, 2, 4);
  check_and_destroy(mesh);
  check_and_destroy(copy);
}

int main(void) {
  RUN(a_segment_holds_an_edge_until_it_is_removed);
  RUN(segments_may_repeat_overlap_and_have_no_length);
  RUN(a_crossing_is_refused_and_named);
  RUN(bad_ids_and_choices_are_refused);
  RUN(a_short_buffer_gets_only_the_count);
  RUN(points_divide_a_segment_while_they_are_on_it);
  RUN(ends_and_meeting_points_are_pinned);
  RUN(the_hull_becomes_segments_where_it_is_none);
  RUN(segments_outlast_a_flat_mesh);
  RUN(a_clone_keeps_segments_that_clearing_removes);
  return 0;
}
