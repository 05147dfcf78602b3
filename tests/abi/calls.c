/* Calls the library through the header's own prototypes, and reads each field of each struct. */
#include <delhier.h>
#include <delhier_triangle/triangle.h>
#include <stdlib.h>

#define CALL(name, ...) ((__typeof__(&name))find(#name))(__VA_ARGS__)
#define CHECK(condition) \
  if (!(condition)) return __LINE__
#define CHECK_OK(...) CHECK(CALL(__VA_ARGS__) == DELHIER_OK)

static void* (*find)(const char* name);

static int is_too_large(void* limit, const double* xy, const uint32_t* vertices, double area) {
  const double cross = (xy[2] - xy[0]) * (xy[5] - xy[1]) - (xy[3] - xy[1]) * (xy[4] - xy[0]);
  return vertices[0] != vertices[2] && cross > area && area > *(double*)limit;
}

/* The mesh is a square of side 4 with no other vertex. Its diagonals become segments. */
static int segments(delhier_mesh* mesh) {
  const uint32_t ends[] = {0, 2, 1, 3};
  const int32_t markers[] = {-7, -7};
  delhier_segment_fault fault;
  CHECK(CALL(delhier_insert_segments, mesh, ends, markers, 2, DELHIER_CROSSINGS_REFUSE, NULL,
             &fault) == DELHIER_ERROR_SEGMENTS_CROSS);
  CHECK(fault.index == 1 && fault.crossed_index == 0 && fault.crossed_segment == DELHIER_NONE);
  CHECK_OK(delhier_insert_segments, mesh, ends, markers, 2, DELHIER_CROSSINGS_SPLIT, NULL, NULL);

  delhier_new_vertex made;
  CHECK_OK(delhier_new_vertices, mesh, &made, 1, NULL);
  CHECK(made.vertex == 4 && made.parents[0] + made.parents[1] == 2);
  CHECK(made.parents[2] == DELHIER_NONE && made.weights[1] == 0.5 && made.weights[2] == 0);
  delhier_piece pieces[4];
  CHECK_OK(delhier_pieces, mesh, pieces, 4, NULL);
  for (const delhier_piece* piece = pieces; piece < pieces + 4; piece++) {
    CHECK(piece->marker == -7 && (piece->ends[0] + piece->ends[1]) % 2 == piece->segment);
  }
  return 0;
}

static int queries(delhier_mesh* mesh) {
  const double seed[] = {2, 1};
  delhier_region region = {.label = -3, .max_area = 2.5};
  CHECK_OK(delhier_mark_regions_f64, mesh, DELHIER_FILL_HULL, seed, seed + 1, 16, 1, &region);
  delhier_location place;
  CHECK_OK(delhier_locate_f64, mesh, 2, 1, &place);
  CHECK(place.kind == DELHIER_IN_TRIANGLE);
  CHECK(place.vertices[0] + place.vertices[1] + place.vertices[2] == 0 + 1 + 4);
  region = (delhier_region){.is_outside = 1};
  CHECK_OK(delhier_triangle_region, mesh, place.triangle, &region);
  CHECK(region.label == -3 && !region.is_outside && region.max_area == 2.5);

  delhier_weight terms[3];
  CHECK_OK(delhier_weights_f64, mesh, DELHIER_SCHEME_BARYCENTRIC, 2, 1, terms, 3, NULL);
  CHECK(terms[1].vertex == 1 && terms[1].weight == 0.25 && terms[2].weight == 0.5);
  delhier_passage parts[2];
  CHECK_OK(delhier_triangles_along_f64, mesh, 2, 4, 2, 0, parts, 2, NULL);
  CHECK(parts[1].triangle == place.triangle && parts[1].enter == 0.5 && parts[1].leave == 1);

  delhier_cursor cursor;
  size_t rows = 0;
  CHECK_OK(delhier_cursor_start, mesh, &cursor);
  while (CALL(delhier_cursor_next, mesh, &cursor, NULL, NULL) == DELHIER_OK) rows++;
  CHECK(rows == 4 && CALL(delhier_triangle_count, mesh) == 4);
  return 0;
}

static int refinement(delhier_mesh* mesh) {
  delhier_goals* goals;
  delhier_refine_report report;
  double limit = 0.25;
  CHECK_OK(delhier_goals_create, &goals);
  CHECK_OK(delhier_goals_set_size_function, goals, is_too_large, &limit, 0);
  CHECK_OK(delhier_refine, mesh, goals, &report);
  CALL(delhier_goals_destroy, goals);
  CHECK(report.added == CALL(delhier_vertex_count, mesh) - 5);
  CHECK(report.bad == 0 && report.unfinished == 0);
  CHECK(CALL(delhier_triangle_count, mesh) >= 16 / limit);
  return 0;
}

static int triangles_interface(void) {
  float points[] = {0, 0, 4, 0, 0, 3};
  struct triangulateio in = {.pointlist = (void*)points, .numberofpoints = 3}, out = {0};
  CHECK_OK(delhier_triangulate_f32, "zeQBN", &in, &out, NULL, NULL, NULL, NULL, 0);
  CHECK(out.numberoftriangles == 1 && out.numberofcorners == 3 && out.numberofedges == 3);
  CHECK(out.trianglelist[0] + out.trianglelist[1] + out.trianglelist[2] == 3);
  free(out.trianglelist);
  free(out.edgelist);
  return 0;
}

/* Returns the line of the first check that fails, or 0. */
int make_calls(void* (*finder)(const char* name)) {
  const double xy[] = {0, 0, 4, 0, 4, 4, 0, 4};
  delhier_mesh* mesh;
  find = finder;
  CHECK_OK(delhier_create_f64, NULL, &mesh);
  CHECK_OK(delhier_insert_many_f64, mesh, xy, xy + 1, 2 * sizeof(double), 4, NULL);
  CHECK(CALL(delhier_insert_i32, mesh, 1, 1, NULL, NULL) == DELHIER_ERROR_WRONG_COORDINATES);
  int line = segments(mesh);
  if (line == 0) line = queries(mesh);
  if (line == 0) line = refinement(mesh);
  CALL(delhier_destroy, mesh);
  return line == 0 ? triangles_interface() : line;
}
