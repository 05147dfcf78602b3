/* Meshes the land within some coasts, leaves the sea out, prints the report and draws the mesh. */
#include <delhier.h>
#include <math.h>

#include "point_file.h"
#include "require.h"
#include "svg.h"
#include "world_map.h"

#define USAGE                                                         \
  "usage: mesh_land [OUTLINE.poly PICTURE.svg [X_UNIT Y_UNIT]]\n"     \
  "For a map of the world, give the degrees in a unit of x and of y.\n" \
  "With no arguments, the world's coasts are drawn in land.svg."

enum { MIN_ANGLE = 30 };

static delhier_mesh* triangulate(const outline* coasts) {
  const double* xy = coasts->points.xy;
  uint32_t* ids = allocate(coasts->points.count, sizeof *ids);
  delhier_mesh* mesh;
  require(delhier_create_f64(NULL, &mesh));
  require(delhier_insert_many_f64(mesh, xy, xy + 1, 2 * sizeof *xy, coasts->points.count, ids));

  /* Points that repeat share a vertex, so the file's numbers are not always the ids. */
  uint32_t* ends = allocate(coasts->segment_count, 2 * sizeof *ends);
  for (size_t i = 0; i < 2 * coasts->segment_count; i++) ends[i] = ids[coasts->ends[i]];
  require(delhier_insert_segments(mesh, ends, NULL, coasts->segment_count, DELHIER_CROSSINGS_SPLIT,
                                  NULL, NULL));
  free(ids);
  free(ends);
  return mesh;
}

/* Land lies behind an odd number of coasts, so lakes need no seeds. Holes are left out too. */
static void leave_out_the_sea(delhier_mesh* mesh, const point_list* holes) {
  const double *x = holes->xy, *y = holes->count == 0 ? NULL : x + 1;
  delhier_region* regions = allocate(holes->count, sizeof *regions);
  for (size_t i = 0; i < holes->count; i++) regions[i].is_outside = 1;
  require(delhier_mark_regions_f64(mesh, DELHIER_FILL_ODD_DEPTH, x, y, 2 * sizeof *x, holes->count,
                                   regions));
  free(regions);
}

static void refine_and_smooth(delhier_mesh* mesh) {
  delhier_goals* goals;
  delhier_refine_report report;
  require(delhier_goals_create(&goals));
  require(delhier_goals_set_min_angle(goals, MIN_ANGLE));
  require(delhier_refine(mesh, goals, &report));
  delhier_goals_destroy(goals);
  delhier_quality_report quality;
  require(delhier_smooth(mesh, NULL, NULL));
  require(delhier_quality(mesh, &quality));

  printf("added        %9zu  vertices, for angles of %d degrees\n", report.added, MIN_ANGLE);
  printf("triangles    %9zu  whose smallest angles average %.1f degrees\n", quality.triangles,
         quality.mean_min_angle);
  printf("still thin   %9zu  %zu in sharp corners, %zu at the limit of precision\n", report.bad,
         report.at_sharp_corners, report.at_precision_limit);
}

static void draw(const delhier_mesh* mesh, const char* path) {
  const size_t vertex_count = delhier_vertex_count(mesh), count = delhier_triangle_count(mesh);
  const size_t id_limit = delhier_vertex_id_limit(mesh);
  point_list points = {allocate(id_limit, 2 * sizeof(double)), id_limit};
  uint32_t* vertices = allocate(vertex_count, sizeof *vertices);
  uint32_t* corners = allocate(count, 3 * sizeof *corners);
  require(delhier_vertices(mesh, vertices, vertex_count, NULL));
  require(delhier_triangles(mesh, corners, count, NULL));
  for (size_t i = 0; i < vertex_count; i++) {
    double* xy = &points.xy[2 * (size_t)vertices[i]];
    require(delhier_vertex_point_f64(mesh, vertices[i], xy, xy + 1));
  }
  if (!write_shaded_svg(path, &points, corners, count)) {
    perror(path);
    exit(EXIT_FAILURE);
  }
  printf("drawn in %s\n", path);
  free(points.xy);
  free(vertices);
  free(corners);
}

static double parse_unit(const char* text) {
  char* end;
  const double unit = strtod(text, &end);
  if (*end != '\0' || !(unit > 0) || !isfinite(unit)) fail("a unit must be a positive number");
  return unit;
}

int main(int argc, char** argv) {
  char* defaults[] = {argv[0], WORLD_COASTS, "land.svg", "0.0036", "0.0016926"};
  if (argc != 1 && argc != 3 && argc != 5) fail(USAGE);
  if (argc == 1) argv = defaults;

  outline coasts;
  if (!read_outline_file(argv[1], &coasts)) return EXIT_FAILURE;
  /* Angles mean nothing until x and y have the same unit. */
  if (argc != 3) flatten_world(&coasts, parse_unit(argv[3]), parse_unit(argv[4]));

  delhier_mesh* mesh = triangulate(&coasts);
  leave_out_the_sea(mesh, &coasts.holes);
  if (delhier_triangle_count(mesh) == 0) fail("the segments enclose no land");
  printf("segments     %9zu\n", delhier_segment_count(mesh));
  printf("coarse mesh  %9zu  triangles\n", delhier_triangle_count(mesh));
  refine_and_smooth(mesh);
  draw(mesh, argv[2]);

  delhier_destroy(mesh);
  free_outline(&coasts);
  return EXIT_SUCCESS;
}
