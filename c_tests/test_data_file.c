/* One row of expected.tsv: test_data_file FILE POINTS DISTINCT ON_HULL TRIANGLES */
#include <math.h>

#include "allocate.h"
#include "inspection.h"
#include "point_file.h"

typedef struct counts {
  long points, distinct, on_hull, triangles;
} counts;

static void check_at_scale(const point_list* file, int exponent, counts expected) {
  pair* pairs = ALLOCATE(pair, file->count);
  uint32_t* ids = ALLOCATE(uint32_t, file->count);
  printf("scaled by 2^%d\n", exponent);
  for (size_t i = 0; i < file->count; i++) {
    const double x = file->xy[2 * i], y = file->xy[2 * i + 1];
    pairs[i] = (pair){(coordinate)ldexp(x, exponent), (coordinate)ldexp(y, exponent)};
    CHECK(ldexp(pairs[i].x, -exponent) == x && ldexp(pairs[i].y, -exponent) == y);
  }

  delhier_mesh* mesh = empty_mesh(DELHIER_METHOD_AUTO);
  CHECK_OK(TWIN(delhier_insert_many)(mesh, PAIRS(pairs, file->count), ids));
  CHECK_EQUAL(delhier_vertex_count(mesh), expected.distinct);
  CHECK_EQUAL(delhier_triangle_count(mesh), expected.triangles);
  CHECK_EQUAL(delhier_hull_count(mesh), expected.on_hull);
  check_mesh(mesh);
  check_vertices(mesh, pairs, ids, file->count);

  /* Point by point, the two largest files would take too long. */
  if (file->count < 10000) {
    delhier_mesh* one_by_one = empty_mesh(DELHIER_METHOD_AUTO);
    for (size_t i = 0; i < file->count; i++) insert(one_by_one, pairs[i]);
    CHECK_EQUAL(shape_hash(one_by_one), shape_hash(mesh));
    delhier_destroy(one_by_one);
  }
  delhier_destroy(mesh);
  free(pairs);
  free(ids);
}

int main(int argc, char** argv) {
  CHECK_EQUAL(argc, 6);
  const counts expected = {atol(argv[2]), atol(argv[3]), atol(argv[4]), atol(argv[5])};
  point_list file;
  CHECK(read_point_file(argv[1], &file));
  CHECK_EQUAL(file.count, expected.points);
  check_at_scale(&file, 0, expected);
  if (KERNEL_IS_F64) {
    check_at_scale(&file, -900, expected);
    check_at_scale(&file, 900, expected);
  }
  free(file.xy);
  return 0;
}
