/* Voronoi cells, clipped to a box. */
#include "constraints.h"
#include "expected.h"

static double areas[8], xy[64];
static size_t count;

/* Reads the areas, and checks that all three functions describe the same counterclockwise cells. */
static void read_cells(const delhier_mesh* mesh, double left, double low, double right,
                       double top) {
  size_t offsets[LENGTH(areas) + 1], total;
  CHECK_OK(delhier_voronoi_areas(mesh, left, low, right, top, areas, LENGTH(areas), &count));
  CHECK_OK(delhier_voronoi_cells(mesh, left, low, right, top, offsets, xy, 32, &total));
  CHECK(offsets[0] == 0 && offsets[count] == total);
  for (uint32_t id = 0; id < count; id++) {
    double own[32], area = 0, twice_area = 0;
    size_t sides = 0;
    const delhier_status status =
        delhier_voronoi_cell(mesh, id, left, low, right, top, &area, own, 16, &sides);
    CHECK(status == DELHIER_OK || status == DELHIER_ERROR_NO_SUCH_VERTEX);
    CHECK_EQUAL(sides, offsets[id + 1] - offsets[id]);
    for (size_t i = 0; i < sides; i++) {
      const double *listed = &xy[2 * (offsets[id] + i)], *next = &own[2 * ((i + 1) % sides)];
      CHECK(own[2 * i] == listed[0] && own[2 * i + 1] == listed[1]);
      twice_area += listed[0] * next[1] - listed[1] * next[0];
    }
    CHECK(area == areas[id] && is_close(twice_area / 2, area));
  }
}

static void three_vertices_share_the_whole_box(void) {
  const pair three[] = {{0, 0}, {1, -6}, {0, -6}};
  delhier_mesh* mesh = mesh_of(three, LENGTH(three));
  read_cells(mesh, -3, -9, 4, 3);
  CHECK(count == 3 && is_close(areas[0] + areas[1] + areas[2], 84) && is_close(areas[2], 21));
  delhier_destroy(mesh);
}

static void before_and_after_edits(void) {
  delhier_mesh* mesh = mesh_of(FAN, LENGTH(FAN));
  read_cells(mesh, 0, 0, 8, 8);
  CHECK_NUMBERS(areas, count, 8, 8, 8, 8, 32);
  read_cells(mesh, -1, 0, 8, 4);
  CHECK_NUMBERS(areas, count, 12, 8, 0, 0, 16);
  CHECK_OK(delhier_remove(mesh, 1));
  read_cells(mesh, 0, 0, 8, 8);
  CHECK_NUMBERS(areas, count, 8, 0, 8, 8, 40);
  CHECK_EQUAL(delhier_voronoi_cell(mesh, 1, 0, 0, 8, 8, NULL, xy, 32, NULL),
              DELHIER_ERROR_NO_SUCH_VERTEX);
  delhier_destroy(mesh);
}

static void flat_meshes(void) {
  delhier_mesh* mesh = empty_mesh(DELHIER_METHOD_AUTO);
  read_cells(mesh, 0, 0, 10, 2);
  CHECK_EQUAL(count, 0);
  insert(mesh, (pair){2, 50});
  read_cells(mesh, 0, 0, 10, 2);
  CHECK_NUMBERS(areas, count, 20);
  insert(mesh, (pair){9, 50});
  insert(mesh, (pair){4, 50});
  read_cells(mesh, 0, 0, 10, 2);
  CHECK_NUMBERS(areas, count, 6, 7, 7);
  read_cells(mesh, 0, 2, 10, 2);
  CHECK_NUMBERS(areas, count, 0, 0, 0);
  delhier_destroy(mesh);
}

static void check_refused(const delhier_mesh* mesh, double right, delhier_status status) {
  size_t offsets[8];
  CHECK_EQUAL(delhier_voronoi_cell(mesh, 0, 0, 0, right, 8, NULL, xy, 32, NULL), status);
  CHECK_EQUAL(delhier_voronoi_cells(mesh, 0, 0, right, 8, offsets, xy, 32, NULL), status);
  CHECK_EQUAL(delhier_voronoi_areas(mesh, 0, 0, right, 8, areas, 8, NULL), status);
}

static void bad_boxes_and_segments_are_refused(void) {
  delhier_mesh* mesh = mesh_of(FAN, LENGTH(FAN));
  check_refused(mesh, -1, DELHIER_ERROR_BAD_OPTION);
  check_refused(mesh, INFINITY, DELHIER_ERROR_NOT_FINITE);
  check_refused(mesh, NAN, DELHIER_ERROR_NOT_FINITE);
  const uint32_t segment = join(mesh, 0, 2, 0);
  check_refused(mesh, 8, DELHIER_ERROR_HAS_SEGMENTS);
  CHECK_OK(delhier_remove_segment(mesh, segment));
  read_cells(mesh, 0, 0, 8, 8);
  CHECK_NUMBERS(areas, count, 8, 8, 8, 8, 32);
  delhier_destroy(mesh);
}

int main(void) {
  RUN(three_vertices_share_the_whole_box);
  RUN(before_and_after_edits);
  RUN(flat_meshes);
  RUN(bad_boxes_and_segments_are_refused);
  return 0;
}
