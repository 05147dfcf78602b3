/* Meshes to bytes and back, and the sample of version 1. */
#include <stdlib.h>
#include <string.h>

#include "expected.h"
#include "inspection.h"
#include "sample.h"

static void a_loaded_mesh_is_the_one_that_was_saved(void) {
  pair pairs[300];
  fill_grid(pairs, LENGTH(pairs), 20, 300);
  delhier_mesh *mesh = mesh_of(pairs, LENGTH(pairs)), *loaded = NULL;
  CHECK_OK(delhier_insert_segment(mesh, 0, 298, 5, DELHIER_CROSSINGS_REFUSE, NULL, NULL));
  CHECK_OK(delhier_remove(mesh, 40));
  CHECK_OK(delhier_remove(mesh, 7));

  size_t size = 0, count = 0;
  CHECK_EQUAL(delhier_to_bytes(mesh, NULL, 0, &size), DELHIER_ERROR_SHORT_BUFFER);
  /* One byte in, so that nothing is aligned. */
  unsigned char* room = malloc(size + 2);
  memset(room, 9, size + 2);
  CHECK_EQUAL(delhier_to_bytes(mesh, room + 1, size - 1, &count), DELHIER_ERROR_SHORT_BUFFER);
  CHECK(count == size && room[1] == 9);
  CHECK_OK(delhier_to_bytes(mesh, room + 1, size + 1, NULL));
  CHECK(room[0] == 9 && room[size + 1] == 9);
  CHECK_OK(TWIN(delhier_from_bytes)(room + 1, size, &loaded));
  free(room);

  check_validates(loaded);
  CHECK_EQUAL(export_hash(loaded), export_hash(mesh));
  CHECK_EQUAL(insert(loaded, (pair){-5000, 1}), 7);
  CHECK_EQUAL(insert(loaded, (pair){-5000, 2}), 40);
  delhier_destroy(mesh);
  delhier_destroy(loaded);
}

static void the_sample_of_version_1_opens(void) {
  delhier_mesh* mesh = NULL;
  uint32_t ids[16];
  size_t count = 0;
  CHECK_OK(TWIN(delhier_from_bytes)(SAMPLE, sizeof SAMPLE, &mesh));
  check_validates(mesh);
  CHECK_OK(delhier_segments(mesh, ids, LENGTH(ids), &count));
#if KERNEL_IS_F64
  CHECK_IDS(ids, count, 0, 1, 2, 3, 4, 5, 6, 7, 12, 13, 14);
  CHECK(delhier_vertex_count(mesh) == 23 && delhier_triangle_count(mesh) == 29);
  CHECK(signbit(position_of(mesh, 4).x) && position_of(mesh, 22).y == 7.3);
#else
  CHECK_IDS(ids, count, 0, 1, 2, 3, 5, 6, 7, 9);
  CHECK(delhier_vertex_count(mesh) == 11 && delhier_triangle_count(mesh) == 12);
  CHECK(position_of(mesh, 11).x == -DELHIER_MAX_INTEGER && position_of(mesh, 11).y == 6);
#endif
  unsigned char again[sizeof SAMPLE];
  CHECK_OK(delhier_to_bytes(mesh, again, sizeof again, &count));
  CHECK(count == sizeof SAMPLE && memcmp(again, SAMPLE, count) == 0);
  delhier_destroy(mesh);
}

static void refusals_leave_no_mesh(void) {
  delhier_mesh *fan = mesh_of(FAN, LENGTH(FAN)), *mesh = fan;
  CHECK_EQUAL(TWIN(delhier_from_bytes)(SAMPLE, sizeof SAMPLE - 1, &mesh), DELHIER_ERROR_BAD_BYTES);
  CHECK(mesh == NULL);
  CHECK_EQUAL(OTHER_TWIN(delhier_from_bytes)(SAMPLE, sizeof SAMPLE, &mesh),
              DELHIER_ERROR_WRONG_COORDINATES);
  CHECK_EQUAL(TWIN(delhier_from_bytes)(NULL, 0, &mesh), DELHIER_ERROR_BAD_BYTES);
  CHECK_EQUAL(TWIN(delhier_from_bytes)(NULL, 1, &mesh), DELHIER_ERROR_NULL_ARGUMENT);
  CHECK_EQUAL(TWIN(delhier_from_bytes)(SAMPLE, sizeof SAMPLE, NULL), DELHIER_ERROR_NULL_ARGUMENT);
  CHECK_EQUAL(delhier_to_bytes(NULL, NULL, 0, NULL), DELHIER_ERROR_NULL_ARGUMENT);
  CHECK_EQUAL(delhier_to_bytes(fan, NULL, 999, NULL), DELHIER_ERROR_NULL_ARGUMENT);
  delhier_destroy(fan);
}

int main(void) {
  RUN(a_loaded_mesh_is_the_one_that_was_saved);
  RUN(the_sample_of_version_1_opens);
  RUN(refusals_leave_no_mesh);
  return 0;
}
