/* Sets with no triangles, sets full of ties, and coordinates at the ends of their range. */
#include <math.h>

#include "answers.h"

enum { MOST_POINTS = 128 };

/* The mesh holds those of the points from `first` to just before `end`. */
static void check_state(const delhier_mesh* mesh, const pair* pairs, const uint32_t* ids,
                        size_t count, size_t first, size_t end) {
  pair queries[6] = {pairs[0], pairs[count / 2], pairs[count - 1]};
  queries[3] = (pair){pairs[0].x / 2 + pairs[1].x / 2, pairs[0].y / 2 + pairs[1].y / 2};
  queries[4] = (pair){pairs[0].x, pairs[count - 1].y};
  queries[5] = (pair){0, 0};
  check_vertices(mesh, pairs + first, ids + first, end - first);
  check_mesh(mesh);
  check_queries(mesh, queries, LENGTH(queries));
}

/* Grows the set of distinct points and takes it down to nothing, checking each state on the way.
   Then the emptied mesh takes it again as a batch. */
static void check_up_and_down(pair* pairs, size_t count, size_t triangle_count) {
  uint32_t ids[MOST_POINTS];
  CHECK(count <= MOST_POINTS);
  for (size_t method = 0; method < METHOD_COUNT; method++) {
    delhier_mesh* mesh = empty_mesh(METHODS[method]);
    for (size_t i = 0; i < count; i++) {
      ids[i] = insert(mesh, pairs[i]);
      check_state(mesh, pairs, ids, count, 0, i + 1);
    }
    CHECK_EQUAL(delhier_vertex_count(mesh), count);
    CHECK_EQUAL(delhier_triangle_count(mesh), triangle_count);
    const uint64_t shape = shape_hash(mesh);
    for (size_t i = 0; i < count; i++) {
      CHECK_OK(delhier_remove(mesh, ids[i]));
      check_state(mesh, pairs, ids, count, i + 1, count);
    }
    CHECK_OK(TWIN(delhier_insert_many)(mesh, PAIRS(pairs, count), ids));
    check_state(mesh, pairs, ids, count, 0, count);
    CHECK_EQUAL(shape_hash(mesh), shape);
    delhier_destroy(mesh);
    shuffle(pairs, count);
  }
}

static void points_on_a_line(void) {
  const pair directions[] = {{2, 0}, {0, 2}, {6, -4}};
  pair pairs[30];
  for (size_t line = 0; line < LENGTH(directions); line++) {
    for (int i = 0; i < 30; i++) {
      pairs[i] = (pair){(i - 9) * directions[line].x, (i - 9) * directions[line].y};
    }
    check_up_and_down(pairs, LENGTH(pairs), 0);
  }
}

static void a_line_and_one_point_off_it(void) {
  pair pairs[25];
  for (int i = 0; i < 24; i++) pairs[i] = (pair){2 * i, 2 * i};
  pairs[24] = (pair){7, 8};
  check_up_and_down(pairs, LENGTH(pairs), 23);
}

static void a_circle_with_and_without_its_centre(void) {
  pair pairs[37] = {{0, 0}};
  size_t count = 1;
  for (int x = -65; x <= 65; x++) {
    for (int y = -65; y <= 65; y++) {
      if (x * x + y * y == 65 * 65) pairs[count++] = (pair){x, y};
    }
  }
  CHECK_EQUAL(count, 37);
  check_up_and_down(pairs + 1, 36, 34);
  check_up_and_down(pairs, 37, 36);
}

static void check_grid(coordinate origin, coordinate step) {
  pair pairs[36];
  for (int i = 0; i < 36; i++) pairs[i] = (pair){origin + i % 6 * step, origin + i / 6 * step};
  check_up_and_down(pairs, LENGTH(pairs), 50);
}

static void the_finest_grids(void) {
  check_grid(-2 * SMALLEST_STEP, SMALLEST_STEP);
#if KERNEL_IS_F64
  check_grid(8201313.5, nextafter(8201313.5, DBL_MAX) - 8201313.5);
  check_grid(DBL_MAX, nextafter(DBL_MAX, 0) - DBL_MAX);
#else
  check_grid(DELHIER_MAX_INTEGER, -1);
  check_grid(-DELHIER_MAX_INTEGER, 1);
#endif
}

static void the_smallest_steps_between_the_largest_coordinates(void) {
  const coordinate values[] = {-LARGEST_COORDINATE, 0, SMALLEST_STEP, LARGEST_COORDINATE};
  pair pairs[16];
  for (int i = 0; i < 16; i++) pairs[i] = (pair){values[i % 4], values[i / 4]};
  check_up_and_down(pairs, LENGTH(pairs), 18);
}

#if KERNEL_IS_F64
static void negative_zero_equals_zero(void) {
  const pair zeros[] = {{-0.0, 0.0}, {0.0, -0.0}, {0.0, 0.0}, {-0.0, -0.0}};
  delhier_mesh* mesh = mesh_of(zeros, LENGTH(zeros));
  for (size_t corner = 1; corner < LENGTH(FAN); corner++) {
    for (size_t i = 0; i < LENGTH(zeros); i++) CHECK_EQUAL(insert(mesh, zeros[i]), 0);
    CHECK_EQUAL(delhier_vertex_count(mesh), corner);
    check_queries(mesh, zeros, LENGTH(zeros));
    insert(mesh, FAN[corner]);
  }
  delhier_destroy(mesh);
}

static void coordinates_of_every_magnitude(void) {
  pair pairs[150];
  for (size_t i = 0; i < LENGTH(pairs); i++) {
    pairs[i] = random_pair(DELHIER_MAX_INTEGER);
    pairs[i].x = ldexp(pairs[i].x, random_between(-1090, 999));
    pairs[i].y = ldexp(pairs[i].y, random_between(-1090, 999));
  }
  delhier_mesh* mesh = mesh_of(pairs, 120);
  CHECK_EQUAL(delhier_vertex_count(mesh), 120);
  check_mesh(mesh);
  check_queries(mesh, pairs + 120, 30);
  delhier_destroy(mesh);
}
#endif

int main(void) {
  RUN(points_on_a_line);
  RUN(a_line_and_one_point_off_it);
  RUN(a_circle_with_and_without_its_centre);
  RUN(the_finest_grids);
  RUN(the_smallest_steps_between_the_largest_coordinates);
#if KERNEL_IS_F64
  RUN(negative_zero_equals_zero);
  RUN(coordinates_of_every_magnitude);
#endif
  return 0;
}
