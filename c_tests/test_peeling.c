/* Peeling thin or long triangles off the boundary. */
#include <math.h>

#include "constraints.h"
#include "refusals.h"

/* The fan with its middle lowered, so that the bottom triangle has angles of 14 degrees. */
static const pair SAGGING[5] = {{0, 0}, {8, 0}, {8, 8}, {0, 8}, {4, 1}};

static uint8_t remains[4];

static size_t count_remaining(const delhier_mesh* mesh, double min_angle, double max_length) {
  size_t count, sum = 0;
  CHECK_OK(delhier_peel(mesh, min_angle, max_length, remains, LENGTH(remains), &count));
  CHECK_EQUAL(count, delhier_triangle_count(mesh));
  for (size_t row = 0; row < count; row++) sum += remains[row];
  return sum;
}

static void a_sliver_goes_unless_a_segment_shields_it(void) {
  delhier_mesh* mesh = mesh_of(SAGGING, LENGTH(SAGGING));
  delhier_location sliver;
  uint32_t rows[32];
  CHECK_OK(TWIN(delhier_locate)(mesh, 4, 0, &sliver));
  CHECK_OK(delhier_triangle_rows(mesh, rows, LENGTH(rows), NULL));
  CHECK_EQUAL(count_remaining(mesh, 14, INFINITY), 4);
  CHECK(count_remaining(mesh, 15, INFINITY) == 3 && remains[rows[sliver.triangle]] == 0);
  join(mesh, 0, 1, 0);
  CHECK_EQUAL(count_remaining(mesh, 15, INFINITY), 4);
  /* The peel reaches it from the sides. */
  CHECK_EQUAL(count_remaining(mesh, 0, 7), 0);
  delhier_destroy(mesh);
}

static void a_side_of_exactly_the_limit_stays(void) {
  delhier_mesh* mesh = mesh_of(FAN, LENGTH(FAN));
  CHECK(count_remaining(mesh, 0, 8) == 4 && count_remaining(mesh, 0, 7.99) == 0);
  delhier_destroy(mesh);
}

static void flat_meshes_have_no_rows(void) {
  for (size_t size = 0; size < 3; size++) {
    delhier_mesh* mesh = mesh_of(FAN, size);
    CHECK_EQUAL(count_remaining(mesh, 20, 1), 0);
    delhier_destroy(mesh);
  }
}

static void bad_limits(void) {
  const double limits[][2] = {{-1, 9}, {61, 9}, {NAN, 9}, {20, -1}, {20, NAN}};
  delhier_mesh* mesh = mesh_of(FAN, LENGTH(FAN));
  for (size_t i = 0; i < LENGTH(limits); i++) {
    CHECK_REFUSED(mesh, delhier_peel(mesh, limits[i][0], limits[i][1], remains, 4, NULL),
                  DELHIER_ERROR_BAD_OPTION);
  }
  delhier_destroy(mesh);
}

int main(void) {
  RUN(a_sliver_goes_unless_a_segment_shields_it);
  RUN(a_side_of_exactly_the_limit_stays);
  RUN(flat_meshes_have_no_rows);
  RUN(bad_limits);
  return 0;
}
