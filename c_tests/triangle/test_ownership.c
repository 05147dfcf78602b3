/* Who reads, writes and frees what. Valgrind sees any use of a field that was left alone. */
#include <pthread.h>
#include <stddef.h>

#include "fixtures.h"

static void layout_is_the_originals(void) {
  if (sizeof(void*) != 8) return;
  CHECK_EQUAL(sizeof(io), 168);
  CHECK_EQUAL(offsetof(io, numberoftriangles), 64);
  CHECK_EQUAL(offsetof(io, regionlist), 120);
  CHECK_EQUAL(offsetof(io, numberofedges), 160);
}

static void unneeded_fields_may_be_uninitialised(void) {
  io *in = malloc(sizeof(io)), *out = malloc(sizeof(io)), *dual = malloc(sizeof(io));
  CHECK(in && out && dual);
  in->pointlist = (REAL*)SQUARE;
  in->numberofpoints = 5;
  in->numberofpointattributes = 0;
  in->pointmarkerlist = NULL;
  out->trianglelist = NULL;
  triangulate("zQN", in, out, dual);
  CHECK_EQUAL(out->numberoftriangles, 4);
  CHECK_EQUAL(out->numberofsegments, 4);
  CHECK_EQUAL(dual->numberofedges, 8);

  in->numberofsegments = in->numberofholes = in->numberofregions = 0;
  in->segmentmarkerlist = NULL;
  triangulate("zQNEPpcq", in, out, NULL);
  CHECK(out->numberoftriangles >= 4);

  in->trianglelist = out->trianglelist;
  in->numberoftriangles = 4;
  in->numberofcorners = 3;
  in->numberoftriangleattributes = 0;
  out->edgelist = NULL;
  triangulate("zQNEBre", in, out, NULL);
  CHECK_EQUAL(out->numberofedges, 8);
  free(out->edgelist);
  free(out->trianglelist);
  free(in);
  free(out);
  free(dual);
}

static void fields_not_asked_for_keep_their_bytes(void) {
  io in = square(), out, expected;
  memset(&out, 0x5a, sizeof out);
  memset(&expected, 0x5a, sizeof expected);
  triangulate("zQNEpP", &in, &out, NULL);
  expected.numberofpoints = 5;
  expected.numberoftriangles = expected.numberofsegments = 4;
  expected.numberofpointattributes = expected.numberoftriangleattributes = 0;
  expected.numberofcorners = 3;
  expected.numberofedges = 8;
  CHECK(!memcmp(&out, &expected, sizeof out));
}

static void one_struct_serves_as_input_and_output(void) {
  REAL points[2 * 400];
  int segments[2 * 400];
  io in = square(), apart = {0}, both = square();
  both.pointlist = memcpy(points, SQUARE, sizeof SQUARE);
  both.segmentlist = memcpy(segments, SIDES, sizeof SIDES);
  triangulate("zQpa0.25", &in, &apart, NULL);
  triangulate("zQpa0.25", &both, &both, NULL);
  CHECK(both.pointlist == points && both.segmentlist == segments);
  CHECK(both.numberoftriangles >= 64 && same_mesh(&both, &apart));
  free(both.trianglelist);
  free(both.pointmarkerlist);
  free(both.segmentmarkerlist);
  release(&apart);
}

static void callers_buffers_are_filled_to_the_last_item(void) {
  io in = square(), out = {0}, fresh = {0}, given;
  out.pointlist = malloc(10 * sizeof(REAL));
  out.trianglelist = malloc(12 * sizeof(int));
  out.neighborlist = malloc(12 * sizeof(int));
  out.edgelist = malloc(16 * sizeof(int));
  given = out;
  triangulate("zQBen", &in, &out, NULL);
  triangulate("zQBen", &in, &fresh, NULL);
  CHECK(out.pointlist == given.pointlist && out.trianglelist == given.trianglelist);
  CHECK(same_mesh(&out, &fresh));
  CHECK(!memcmp(given.neighborlist, fresh.neighborlist, 12 * sizeof(int)));
  CHECK(!memcmp(given.edgelist, fresh.edgelist, 16 * sizeof(int)));
  fresh.trianglelist = realloc(fresh.trianglelist, 4096);
  release(&out);
  release(&fresh);
}

static void seeds_are_shared_and_empty_arrays_allocated(void) {
  REAL hole[] = {2, 1};
  io in = square(), out = {0};
  in.holelist = hole;
  in.numberofholes = 1;
  triangulate("zQp", &in, &out, NULL);
  CHECK(out.numberoftriangles == 0 && out.trianglelist && out.segmentlist);
  CHECK(out.holelist == hole && out.numberofholes == 1);
  release(&out);
}

/* Even threads mesh, and odd ones fail, each with a status of its own. */
static void* mesh_again(void* expected) {
  for (int round = 0; round < 3; round++) {
    io in = square(), out = {0};
    triangulate(expected ? "zQpq30a0.05" : "zQa0", &in, &out, NULL);
    CHECK(expected ? same_mesh(&out, expected) : out.numberofpoints == 0);
    CHECK_EQUAL(delhier_triangle_status() == 0, expected != NULL);
    release(&out);
  }
  return NULL;
}

static void threads_do_not_disturb_each_other(void) {
  io in = square(), expected = {0};
  pthread_t threads[8];
  triangulate("zQpq30a0.05", &in, &expected, NULL);
  for (size_t i = 0; i < LENGTH(threads); i++) {
    CHECK_EQUAL(pthread_create(&threads[i], NULL, mesh_again, i % 2 ? NULL : &expected), 0);
  }
  for (size_t i = 0; i < LENGTH(threads); i++) CHECK_EQUAL(pthread_join(threads[i], NULL), 0);
  CHECK_EQUAL(delhier_triangle_status(), 0);
  release(&expected);
}

int main(void) {
  RUN(layout_is_the_originals);
  RUN(unneeded_fields_may_be_uninitialised);
  RUN(fields_not_asked_for_keep_their_bytes);
  RUN(one_struct_serves_as_input_and_output);
  RUN(callers_buffers_are_filled_to_the_last_item);
  RUN(seeds_are_shared_and_empty_arrays_allocated);
  RUN(threads_do_not_disturb_each_other);
  return 0;
}
