/* What the original cannot be asked: its faults, the caller's function, and floats. */
#include <delhier.h>
#include <math.h>

#include "checker.h"
#include "fixtures.h"

#ifdef SINGLE
#define delhier_triangulate delhier_triangulate_f32
#else
#define delhier_triangulate delhier_triangulate_f64
#endif

static void expect_refusal(char* switches, io in, delhier_status status, const char* cause) {
  char message[100];
  io out = {0}, before;
  out.numberofpoints = out.numberoftriangles = out.numberofedges = out.numberofsegments = 7;
  memcpy(&before, &out, sizeof out);
  CHECK_EQUAL(delhier_triangulate(switches, &in, &out, NULL, NULL, NULL, message, 100), status);
  CHECK(strstr(message, cause));
  CHECK(!memcmp(&out, &before, sizeof out));
  triangulate(switches, &in, &out, NULL);
  CHECK_EQUAL(delhier_triangle_status(), status);
  CHECK(!out.numberofpoints && !out.numberoftriangles && !out.numberofedges);
  CHECK(!out.numberofsegments && !out.pointlist && !out.trianglelist);
}

static void fatal_errors_return(void) {
  REAL with_nan[] = {0, 0, 1, NAN, 0, 1};
  int triangles[] = {0, 1, 2, 0, 1, 3, 0, 1, 5};
  io in = square();
  expect_refusal("a0.000000", in, DELHIER_ERROR_BAD_OPTION, "area");
  expect_refusal("a1e-30", in, DELHIER_ERROR_TOO_MANY_POINTS, "too many");
  expect_refusal("v", in, DELHIER_ERROR_NULL_ARGUMENT, "Voronoi");
  in.trianglelist = triangles;
  in.numberoftriangles = 3;
  in.numberofcorners = 3;
  expect_refusal("zr", in, DELHIER_ERROR_NO_SUCH_VERTEX, "triangle 2");
  expect_refusal("zra", in, DELHIER_ERROR_NULL_ARGUMENT, "trianglearealist");
  in.numberoftriangles = 2;
  expect_refusal("zra1", in, DELHIER_ERROR_SEGMENTS_CROSS, "overlap");
  in.numberofcorners = 2;
  expect_refusal("zr", in, DELHIER_ERROR_BAD_ARRAY, "three corners");
  in.numberofsegments = -1;
  expect_refusal("p", in, DELHIER_ERROR_BAD_ARRAY, "numberofsegments");
  in.numberofpoints = 2;
  expect_refusal("", in, DELHIER_ERROR_TOO_FEW_POINTS, "three vertices");
  in.pointlist = with_nan;
  in.numberofpoints = 3;
  expect_refusal("", in, DELHIER_ERROR_NOT_FINITE, "vertex 2");
  triangulate(NULL, NULL, NULL, NULL);
  CHECK_EQUAL(delhier_triangle_status(), DELHIER_ERROR_NULL_ARGUMENT);
}

static void the_message_is_cut_to_fit(void) {
  char message[12] = "-----------";
  io in = square(), out = {0};
  CHECK_EQUAL(delhier_triangulate("NE", &in, &out, NULL, NULL, NULL, message, 10), DELHIER_OK);
  CHECK(!strcmp(message, "Mesh of 5") && message[10] == '-');
  CHECK_EQUAL(delhier_triangulate("QNEC", &in, &out, NULL, NULL, NULL, message, 10), DELHIER_OK);
  CHECK_EQUAL(message[0], 0);
}

static void flat_input_gives_no_triangles(void) {
  REAL line[] = {0, 0, 1, 1, 2, 2, 1, 1}, spot[] = {3, 3, 3, 3, 3, 3, 3, 3};
  char* strings[] = {"zQ", "zQc", "zQq", "zQpcqa1en", "zQj"};
  for (size_t i = 0; i < 2 * LENGTH(strings); i++) {
    io in = square(), out = {0};
    in.pointlist = i % 2 ? line : spot;
    in.numberofpoints = 4;
    triangulate(strings[i / 2], &in, &out, NULL);
    CHECK_EQUAL(delhier_triangle_status(), DELHIER_OK);
    CHECK_EQUAL(out.numberofpoints, !strchr(strings[i / 2], 'j') ? 4 : i % 2 ? 3 : 1);
    CHECK(!out.numberoftriangles && !out.numberofedges && !out.numberofsegments);
    release(&out);
  }
}

static void exponents_mean_what_they_say(void) {
  char* strings[] = {"zQa5e-02", "zQa0.5E-1", "za.005e+1Q", "zQa0.05.7", "-z-Q-a9-a0.05"};
  io in = square(), expected = {0};
  triangulate("zQa0.05e", &in, &expected, NULL);
  CHECK(expected.edgelist && largest_area(&expected) <= 0.05);
  for (size_t i = 0; i < LENGTH(strings); i++) {
    io out = {0};
    triangulate(strings[i], &in, &out, NULL);
    CHECK(same_mesh(&out, &expected) && !out.edgelist);
    release(&out);
  }
  release(&expected);
}

/* The attribute is x + 10, and the limit is tight on the left. */
int triunsuitable(REAL* a, REAL* b, REAL* c, REAL area) {
  CHECK(fabs(a[2] - a[0] - 10) < 1e-4 && fabs(c[2] - c[0] - 10) < 1e-4);
  CHECK(fabs((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]) - 2 * area) < 1e-4);
  return area > (a[0] + b[0] + c[0] < 3 ? 0.02 : 1);
}

static int over_limit(void* limit, const REAL* a, const REAL* b, const REAL* c, REAL area) {
  return a && b && c && area > *(double*)limit;
}

static void the_callers_function_sets_the_size(void) {
  REAL points[] = {0, 0, 0, 0, 4, 0, 4, 4, 0, 4}, attributes[] = {10, 10, 14, 14, 10};
  double limit = 0.125;
  io in = {0}, out = {0}, by_pointer = {0};
  in.pointlist = points;
  in.pointattributelist = attributes;
  in.numberofpoints = 5;
  in.numberofpointattributes = 1;
  triangulate("zQu", &in, &out, NULL);
  for (int t = 0; t < out.numberoftriangles; t++) {
    double sum = 0;
    for (int k = 0; k < 3; k++) sum += out.pointlist[2 * out.trianglelist[3 * t + k]];
    CHECK(area_of(&out, t) <= (sum < 2.999 ? 0.02001 : 1));
  }
  CHECK(largest_area(&out) > 0.25);
  CHECK_EQUAL(delhier_triangulate("zu", &in, &by_pointer, NULL, over_limit, &limit, NULL, 0), 0);
  CHECK(largest_area(&by_pointer) <= 0.12501 && largest_area(&by_pointer) > 0.03);
  release(&out);
  release(&by_pointer);
}

static void midpoints_may_stand_anywhere_in_a_given_mesh(void) {
  REAL points[] = {1, 1, 0, 0, 0, 1, 2, 0, 1, 0, 0, 2};
  int nodes[] = {1, 3, 5, 0, 2, 4}, corners[] = {0, 1, 2};
  io in = {0}, out = {0};
  in.pointlist = points;
  in.numberofpoints = in.numberofcorners = 6;
  in.trianglelist = nodes;
  in.numberoftriangles = 1;
  triangulate("zQrc", &in, &out, NULL);
  CHECK(out.numberofpoints == 3 && out.numberofedges == 3 && out.numberofsegments == 3);
  CHECK(!memcmp(out.trianglelist, corners, sizeof corners) && area_of(&out, 0) == 2);
  release(&out);
}

/* Far from the origin a float has few bits for new vertices. */
static void crossings_and_refinement_are_exact_as_delivered(void) {
  REAL points[2 * 40];
  int segments[40];
  for (int round = 0; round < 40; round++) {
    io in = {0}, out = {0};
    for (int i = 0; i < 80; i++)
      points[i] = 1000000 + (REAL)random_between(0, 40 << round % 8) / 16;
    for (int i = 0; i < 40; i++) segments[i] = i;
    in.pointlist = points;
    in.segmentlist = segments;
    in.numberofpoints = 40;
    in.numberofsegments = 20;
    triangulate(round % 3 ? "zQpcq28a20" : "zQpcs", &in, &out, NULL);
    CHECK(out.numberofpoints > 40);
    for (int t = 0; t < out.numberoftriangles; t++) {
      point corners[3];
      for (int k = 0; k < 3; k++) {
        corners[k].x = out.pointlist[2 * out.trianglelist[3 * t + k]];
        corners[k].y = out.pointlist[2 * out.trianglelist[3 * t + k] + 1];
      }
      CHECK_EQUAL(orientation(corners[0], corners[1], corners[2]), 1);
    }
    release(&out);
  }
}

int main(void) {
  RUN(fatal_errors_return);
  RUN(the_message_is_cut_to_fit);
  RUN(flat_input_gives_no_triangles);
  RUN(exponents_mean_what_they_say);
  RUN(the_callers_function_sets_the_size);
  RUN(midpoints_may_stand_anywhere_in_a_given_mesh);
  RUN(crossings_and_refinement_are_exact_as_delivered);
  return 0;
}
