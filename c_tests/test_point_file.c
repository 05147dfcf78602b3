/* The examples' file reader takes files as people save them, and refuses what it cannot be sure of.
 */
#include <stdio.h>
#include <stdlib.h>

#include "harness.h"
#include "point_file.h"

/* A string literal and its size, which may take in NULs. */
#define BYTES(literal) literal, sizeof(literal) - 1

static void write_file(const char* name, const char* bytes, size_t size) {
  FILE* file = fopen(name, "wb");
  CHECK(file != NULL);
  CHECK_EQUAL(fwrite(bytes, 1, size, file), size);
  CHECK_EQUAL(fclose(file), 0);
}

static int read_from(const char* name, const char* bytes, size_t size, point_list* points) {
  write_file(name, bytes, size);
  const int is_read = read_point_file(name, points);
  CHECK_EQUAL(remove(name), 0);
  return is_read;
}

static int gives_the_two_points(const char* name, const char* bytes, size_t size) {
  point_list points;
  const int is_right = read_from(name, bytes, size, &points) && points.count == 2 &&
                       points.xy[0] == 1 && points.xy[1] == 2 && points.xy[2] == -3 &&
                       points.xy[3] == 0.5;
  free(points.xy);
  return is_right;
}

static int is_refused(const char* name, const char* bytes, size_t size) {
  point_list points;
  return !read_from(name, bytes, size, &points) && points.xy == NULL;
}

static void reads_pairs(void) {
  CHECK(gives_the_two_points("in.xy", BYTES("1 2\n-3 0.5\n")));
  CHECK(gives_the_two_points("in.xy", BYTES("# x y\n\n  +1\t2 # first\n-3e0  5E-1")));
  CHECK(gives_the_two_points("in.csv", BYTES("\xEF\xBB\xBF"
                                             "1, 2\r\n-3,0.5\r\n")));
  CHECK(gives_the_two_points("in.txt", BYTES("1;2\r-3;.5\r")));
  CHECK(gives_the_two_points("in.xy", BYTES("\xFF\xFE"
                                            "1\0 \0"
                                            "2\0\n\0-\0"
                                            "3\0 \0.\0"
                                            "5\0")));
  CHECK(gives_the_two_points("in.xy", BYTES("\xFE\xFF\0"
                                            "1\0 \0"
                                            "2\0\n\0-\0"
                                            "3\0 \0.\0"
                                            "5")));
}

static void reads_only_the_points_of_triangle_files(void) {
  CHECK(gives_the_two_points("in.poly", BYTES("2 2 0 0\n0 1 2\n1 -3 0.5\n1 0\n0 0 1\n0\n")));
  CHECK(gives_the_two_points("IN.NODE", BYTES("# note\n2 2 1 1\n1 1 2 9.5 0\n2 -3 0.5 7 1\n")));
}

static void refuses_what_is_not_plainly_points(void) {
  CHECK(is_refused("in.xy", BYTES("x y\n1 2\n")));
  CHECK(is_refused("in.xy", BYTES("1 2\n3\n")));
  CHECK(is_refused("in.xy", BYTES("1 2 3\n")));
  CHECK(is_refused("in.xy", BYTES("1,5 2\n")));
  CHECK(is_refused("in.xy", BYTES("1-2\n")));
  CHECK(is_refused("in.xy", BYTES("1 nan\n")));
  CHECK(is_refused("in.xy", BYTES("1e999 2\n")));
  CHECK(is_refused("in.xy", BYTES("1 2\n\0"
                                  "3 4\n")));
  CHECK(is_refused("in.poly", BYTES("")));
  CHECK(is_refused("in.poly", BYTES("0 2 0 0\n")));
  CHECK(is_refused("in.poly", BYTES("1 3 0 0\n0 1 2 3\n")));
  CHECK(is_refused("in.poly", BYTES("1 2 0 0\n0 1,5 2,5\n")));
  CHECK(is_refused("in.poly", BYTES("2 2 0 0\n0 1 2\n")));
  CHECK(is_refused("in.poly", BYTES("2 2 0 0\n0 1 2\n1 0\n")));
}

static int read_outline_from(const char* bytes, size_t size, outline* shape) {
  write_file("outline.poly", bytes, size);
  const int is_read = read_outline_file("outline.poly", shape);
  CHECK_EQUAL(remove("outline.poly"), 0);
  return is_read;
}

static void reads_outlines_numbered_from_zero_or_one(void) {
  outline shape;
  CHECK(read_outline_from(BYTES("2 2 0 0\n0 1 2\n1 3 4\n1 0\n0 1 0\n"), &shape));
  CHECK(shape.segment_count == 1 && shape.ends[0] == 1 && shape.ends[1] == 0);
  CHECK(shape.points.count == 2 && shape.holes.count == 0);
  free_outline(&shape);
  CHECK(read_outline_from(BYTES("2 2 0 0\n1 1 2\n2 3 4\n1 1\n1 2 1 7\n1\n1 5 6\n0\n"), &shape));
  CHECK(shape.segment_count == 1 && shape.ends[0] == 1 && shape.ends[1] == 0);
  CHECK(shape.holes.count == 1 && shape.holes.xy[0] == 5 && shape.holes.xy[1] == 6);
  free_outline(&shape);
}

static void refuses_broken_outlines(void) {
  const char* const tails[] = {"1 3 4\n",
                               "2 3 4\n1 0\n0 0 1\n",
                               "1 3 4\n2 0\n0 0 1\n",
                               "1 3 4\n4000000000 0\n0 0 1\n",
                               "1 3 4\n1 0\n0 1\n",
                               "1 3 4\n1 0\n0 0 2\n",
                               "1 3 4\n1 0\n0 -1 1\n",
                               "1 3 4\n1 0\n0 0.5 1\n",
                               "1 3 4\n1 0\n0 0 1\n1 1 0\n",
                               "1 3 4\n1 0\n0 0 1\n1\n",
                               "1 3 4\n1 0\n0 0 1\n1\n5 6\n"};
  for (size_t i = 0; i < LENGTH(tails); i++) {
    char text[80];
    outline shape;
    const int size = sprintf(text, "2 2 0 0\n0 1 2\n%s", tails[i]);
    CHECK(!read_outline_from(text, (size_t)size, &shape));
    CHECK(shape.points.xy == NULL && shape.ends == NULL);
  }
}

static void refuses_a_missing_file(void) {
  point_list points;
  CHECK(!read_point_file("missing.xy", &points));
}

int main(void) {
  RUN(reads_pairs);
  RUN(reads_only_the_points_of_triangle_files);
  RUN(refuses_what_is_not_plainly_points);
  RUN(reads_outlines_numbered_from_zero_or_one);
  RUN(refuses_broken_outlines);
  RUN(refuses_a_missing_file);
  return 0;
}
