/* Fails allocation N of triangulate, for N = 0, 1, 2, ... */
#include <delhier.h>

#include "failing_allocator.h"
#include "fixtures.h"

int triunsuitable(REAL* a, REAL* b, REAL* c, REAL area) { return a && b && c && area > 0.5; }

int delhier_triangle_copying(char*, io*, io*, io*);

static void starve_the_copying_of_lists(io in) {
  const long live_before = live_allocations();
  for (long allowed = 0, status = 1; status; allowed++) {
    io out = {0};
    fail_allocations_after(allowed);
    status = delhier_triangle_copying("zQpcNEB", &in, &out, NULL);
    stop_failing_allocations();
    CHECK(status == DELHIER_OK || status == DELHIER_ERROR_OUT_OF_MEMORY);
    CHECK_EQUAL(!out.regionlist, status != DELHIER_OK);
    free(out.regionlist);
    release(&out);
    CHECK_EQUAL(live_allocations(), live_before);
  }
}

static void starve(char* switches, io in) {
  io expected = {0}, dual = {0};
  triangulate(switches, &in, &expected, &dual);
  CHECK(expected.numberoftriangles > 0);
  release(&dual);
  const long live_before = live_allocations();
  long allowed = 0;
  for (int has_failed = 1; has_failed; allowed++) {
    io out = {0}, untouched = {0};
    dual = untouched;
    fail_allocations_after(allowed);
    triangulate(switches, &in, &out, &dual);
    has_failed = stop_failing_allocations();
    if (delhier_triangle_status() == DELHIER_OK) {
      CHECK(same_mesh(&out, &expected));
      release(&out);
      release(&dual);
    } else {
      CHECK(has_failed);
      CHECK_EQUAL(delhier_triangle_status(), DELHIER_ERROR_OUT_OF_MEMORY);
      CHECK(!out.pointlist && !out.trianglelist && !out.numberoftriangles && !dual.pointlist);
    }
    CHECK_EQUAL(live_allocations(), live_before);
  }
  CHECK(allowed > 10);
  release(&expected);
}

int main(void) {
  REAL points[] = {0, 0, 4, 0, 4, 4, 0, 4, 1, 2, 4, 4}, attributes[] = {1, 2, 3, 4, 5, 6};
  REAL region[] = {2, 0.5, 7, 0.25}, limits[] = {1, -1, 0.5, 0};
  int segments[] = {0, 2, 1, 3, 5, 0}, triangles[] = {3, 0, 4, 4, 1, 2, 1, 4, 0, 4, 2, 3};
  io in = {0};
  in.pointlist = points;
  in.pointattributelist = in.triangleattributelist = attributes;
  in.segmentlist = segments;
  in.regionlist = region;
  in.trianglelist = triangles;
  in.trianglearealist = limits;
  in.numberofpoints = 6;
  in.numberofsegments = in.numberofcorners = 3;
  in.numberoftriangles = 4;
  in.numberofpointattributes = in.numberoftriangleattributes = in.numberofregions = 1;
  starve("zQenv", in);
  starve("zQpcsqAaujeno2vC", in);
  starve("zQrpen", in);
  starve("zQrpqaue", in);
  starve_the_copying_of_lists(in);
  return 0;
}
