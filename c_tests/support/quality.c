#include "quality.h"

#include <math.h>

#include "allocate.h"

static point corner(const plain_mesh* plain, size_t row, size_t k) {
  return plain->positions[plain->corners[3 * row + k % 3]];
}

double triangle_area(point a, point b, point c) {
  return ((b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x)) / 2;
}

static double area_of_row(const plain_mesh* plain, size_t row) {
  return triangle_area(corner(plain, row, 0), corner(plain, row, 1), corner(plain, row, 2));
}

double total_area(const delhier_mesh* mesh) {
  plain_mesh plain = export_mesh(mesh);
  double total = 0;
  for (size_t row = 0; row < plain.triangle_count; row++) total += area_of_row(&plain, row);
  free_plain_mesh(&plain);
  return total;
}

double largest_area_left_of(const delhier_mesh* mesh, double x) {
  plain_mesh plain = export_mesh(mesh);
  double largest = 0;
  for (size_t row = 0; row < plain.triangle_count; row++) {
    const double sum =
        corner(&plain, row, 0).x + corner(&plain, row, 1).x + corner(&plain, row, 2).x;
    if (sum / 3 < x) largest = fmax(largest, area_of_row(&plain, row));
  }
  free_plain_mesh(&plain);
  return largest;
}

static double degrees_at(point apex, point b, point c) {
  const double dot = (b.x - apex.x) * (c.x - apex.x) + (b.y - apex.y) * (c.y - apex.y);
  return atan2(2 * triangle_area(apex, b, c), dot) * 180 / acos(-1);
}

size_t count_thin(const delhier_mesh* mesh, double degrees) {
  plain_mesh plain = export_mesh(mesh);
  size_t count = 0;
  for (size_t row = 0; row < plain.triangle_count; row++) {
    int is_thin = 0;
    for (size_t k = 0; k < 3; k++) {
      is_thin |= degrees_at(corner(&plain, row, k), corner(&plain, row, k + 1),
                            corner(&plain, row, k + 2)) < degrees - 1e-6;
    }
    count += (size_t)is_thin;
  }
  free_plain_mesh(&plain);
  return count;
}

delhier_goals* angle_goals(double degrees) {
  delhier_goals* goals = NULL;
  CHECK_OK(delhier_goals_create(&goals));
  CHECK_OK(delhier_goals_set_min_angle(goals, degrees));
  return goals;
}

delhier_refine_report refine_and_check(delhier_mesh* mesh, const delhier_goals* goals,
                                       delhier_status expected) {
  const size_t before = delhier_vertex_count(mesh);
  delhier_refine_report report;
  CHECK_EQUAL(delhier_refine(mesh, goals, &report), expected);
  CHECK_EQUAL(delhier_vertex_count(mesh), before + report.added);
  CHECK_EQUAL(report.bad, report.at_sharp_corners + report.at_protected_segments +
                              report.at_precision_limit + report.beyond_reach + report.unfinished);
  check_new_vertices(mesh, report.added);
  check_constrained_mesh(mesh, NULL, 0, WITHIN_ROUNDING);
  return report;
}

/* The parents are vertices of `mesh`. */
static void check_weights(const delhier_mesh* mesh, const delhier_new_vertex* made, point actual) {
  point sum = {0, 0};
  double total = 0, size = 0;
  for (size_t k = 0; k < 3; k++) {
    if (k == 2 && made->parents[k] == DELHIER_NONE) {
      CHECK(made->weights[k] == 0);
      break;
    }
    const point parent = position_of(mesh, made->parents[k]);
    CHECK(made->weights[k] >= 0);
    total += made->weights[k];
    sum = (point){sum.x + made->weights[k] * parent.x, sum.y + made->weights[k] * parent.y};
    size = fmax(size, fabs(parent.x) + fabs(parent.y));
  }
  CHECK(fabs(total - 1) < 1e-14);
  CHECK(hypot(sum.x - actual.x, sum.y - actual.y) <= 1e-9 * size);
}

void check_new_vertices(const delhier_mesh* mesh, size_t count) {
  delhier_new_vertex* made = ALLOCATE(delhier_new_vertex, count);
  char* is_unborn = ALLOCATE(char, delhier_vertex_id_limit(mesh));
  size_t listed;
  CHECK_OK(delhier_new_vertices(mesh, made, count, &listed));
  CHECK_EQUAL(listed, count);
  for (size_t i = 0; i < count; i++) {
    CHECK(made[i].vertex < delhier_vertex_id_limit(mesh) && !is_unborn[made[i].vertex]);
    is_unborn[made[i].vertex] = 1;
  }
  for (size_t i = 0; i < count; i++) {
    check_weights(mesh, &made[i], position_of(mesh, made[i].vertex));
    for (size_t k = 0; k < 3; k++) {
      CHECK(made[i].parents[k] == DELHIER_NONE || !is_unborn[made[i].parents[k]]);
    }
    is_unborn[made[i].vertex] = 0;
  }
  free(made);
  free(is_unborn);
}

size_t check_moved_vertices(const delhier_mesh* mesh, const delhier_mesh* old) {
  const size_t limit = delhier_vertex_id_limit(mesh);
  delhier_new_vertex* moved = ALLOCATE(delhier_new_vertex, limit);
  size_t listed, found = 0;
  CHECK_OK(delhier_moved_vertices(mesh, moved, limit, &listed));
  for (uint32_t vertex = 0; vertex < limit; vertex++) {
    const point now = position_of(mesh, vertex);
    if (compare_points(now, position_of(old, vertex)) == 0) continue;
    CHECK(found < listed && moved[found].vertex == vertex);
    check_weights(old, &moved[found++], now);
  }
  CHECK_EQUAL(found, listed);
  free(moved);
  return found;
}
