/* Reads a point file, triangulates it, prints counts and times, and draws it. */
#include <delhier.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#include "point_file.h"
#include "require.h"
#include "svg.h"

static double milliseconds_since(clock_t start) {
  return 1000.0 * (double)(clock() - start) / CLOCKS_PER_SEC;
}

static int are_small_integers(const point_list* points) {
  for (size_t i = 0; i < 2 * points->count; i++) {
    const double value = points->xy[i];
    if (value != floor(value) || fabs(value) > DELHIER_MAX_INTEGER) return 0;
  }
  return 1;
}

static delhier_mesh* triangulate_doubles(const point_list* points) {
  const double* xy = points->xy;
  delhier_mesh* mesh;
  require(delhier_create_f64(NULL, &mesh));
  require(delhier_insert_many_f64(mesh, xy, xy + 1, 2 * sizeof *xy, points->count, NULL));
  return mesh;
}

/* Gives the same triangles, sooner and in less memory. */
static delhier_mesh* triangulate_integers(const point_list* points) {
  int32_t* xy = allocate(points->count, 2 * sizeof *xy);
  for (size_t i = 0; i < 2 * points->count; i++) xy[i] = (int32_t)points->xy[i];
  delhier_mesh* mesh;
  require(delhier_create_i32(NULL, &mesh));
  require(delhier_insert_many_i32(mesh, xy, xy + 1, 2 * sizeof *xy, points->count, NULL));
  free(xy);
  return mesh;
}

static void draw(const delhier_mesh* mesh, const point_list* points, const char* path) {
  const size_t edge_count = delhier_edge_count(mesh);
  uint32_t* ends = allocate(edge_count, 2 * sizeof *ends);
  require(delhier_edges(mesh, ends, edge_count, NULL));
  /* A batch into an empty mesh gave point i the id i, so the ends index the file's points. */
  if (!write_svg(path, points, ends, edge_count)) {
    perror(path);
    exit(EXIT_FAILURE);
  }
  free(ends);
}

int main(int argc, char** argv) {
  if (argc != 3) fail("usage: triangulate_file POINTS.xy|POINTS.poly PICTURE.svg");

  clock_t start = clock();
  point_list points;
  if (!read_point_file(argv[1], &points)) return EXIT_FAILURE;
  if (points.count == 0) fail("the file holds no points");
  const double reading_time = milliseconds_since(start);

  const int as_integers = are_small_integers(&points);
  start = clock();
  delhier_mesh* mesh = as_integers ? triangulate_integers(&points) : triangulate_doubles(&points);
  const double triangulating_time = milliseconds_since(start);

  start = clock();
  draw(mesh, &points, argv[2]);
  const double drawing_time = milliseconds_since(start);

  printf("points       %9zu  as %s\n", points.count, as_integers ? "integers" : "doubles");
  printf("distinct     %9zu\n", delhier_vertex_count(mesh));
  printf("on the hull  %9zu\n", delhier_hull_count(mesh));
  printf("triangles    %9zu\n", delhier_triangle_count(mesh));
  printf("read         %9.1f  ms\n", reading_time);
  printf("triangulated %9.1f  ms, %.0f ns a point\n", triangulating_time,
         1e6 * triangulating_time / (double)points.count);
  printf("drawn        %9.1f  ms, in %s\n", drawing_time, argv[2]);

  delhier_destroy(mesh);
  free(points.xy);
  return EXIT_SUCCESS;
}
