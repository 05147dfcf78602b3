/* A .poly file's constrained triangulation: test_outline_file FILE SEGMENTS [MIN_ANGLE]...
   It is refined to each angle, both within its segments and within its hull. */
#include <math.h>

#include "allocate.h"
#include "point_file.h"
#include "quality.h"

static outline shape;
static uint32_t* ends;

/* Splits crossings only if there are any, so that other files are held to exactness. */
static delhier_mesh* triangulate(void) {
  const double* xy = shape.points.xy;
  uint32_t* ids = ALLOCATE(uint32_t, shape.points.count);
  delhier_mesh* mesh = empty_mesh(DELHIER_METHOD_AUTO);
  CHECK_OK(delhier_insert_many_f64(mesh, xy, xy + 1, 2 * sizeof *xy, shape.points.count, ids));
  for (size_t i = 0; i < 2 * shape.segment_count; i++) ends[i] = ids[shape.ends[i]];
  free(ids);

  const size_t count = shape.segment_count, distinct = delhier_vertex_count(mesh);
  const delhier_status status =
      delhier_insert_segments(mesh, ends, NULL, count, DELHIER_CROSSINGS_REFUSE, NULL, NULL);
  if (status != DELHIER_OK) {
    CHECK_EQUAL(status, DELHIER_ERROR_SEGMENTS_CROSS);
    CHECK_OK(delhier_insert_segments(mesh, ends, NULL, count, DELHIER_CROSSINGS_SPLIT, NULL, NULL));
  }
  CHECK_EQUAL(delhier_segment_count(mesh), count);
  check_new_vertices(mesh, delhier_vertex_count(mesh) - distinct);
  check_constrained_mesh(mesh, ends, count, status == DELHIER_OK ? EXACTLY : WITHIN_ROUNDING);
  return mesh;
}

static void check_refinement(const delhier_mesh* coarse, uint32_t rule, double degrees) {
  delhier_mesh* mesh = NULL;
  delhier_goals* goals = angle_goals(degrees);
  /* More than any file needs: a few points must not make thousands of triangles. */
  CHECK_OK(delhier_goals_set_budget(goals, 500 + 20 * shape.points.count));
  CHECK_OK(delhier_clone(coarse, &mesh));
  CHECK_OK(fill(mesh, rule));
  const double area = total_area(mesh);
  const delhier_refine_report report = refine_and_check(mesh, goals, DELHIER_OK);
  printf("%s at %g degrees: %zu triangles, %zu bad\n",
         rule == DELHIER_FILL_HULL ? "hull" : "enclosed", degrees, delhier_triangle_count(mesh),
         report.bad);
  CHECK_EQUAL(report.unfinished, 0);
  CHECK(count_thin(mesh, degrees) <= report.bad);
  /* The second term is for shapes that are themselves only roundings wide. */
  CHECK(fabs(total_area(mesh) - area) <= 1e-9 * area + 1e-13);
  delhier_goals_destroy(goals);
  delhier_destroy(mesh);
}

int main(int argc, char** argv) {
  CHECK(argc >= 3);
  CHECK(read_outline_file(argv[1], &shape));
  CHECK_EQUAL(shape.segment_count, atol(argv[2]));
  ends = ALLOCATE(uint32_t, 2 * shape.segment_count);
  delhier_mesh* mesh = triangulate();
  for (int i = 3; i < argc; i++) {
    check_refinement(mesh, DELHIER_FILL_ENCLOSED, atof(argv[i]));
    check_refinement(mesh, DELHIER_FILL_HULL, atof(argv[i]));
  }
  delhier_destroy(mesh);
  free(ends);
  free_outline(&shape);
  return 0;
}
