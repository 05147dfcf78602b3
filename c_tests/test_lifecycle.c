/* Cloning, clearing and reserving, and what the library says about itself. */
#include <string.h>

#include "inspection.h"

static pair pairs[2000];

static void a_clone_is_equal_and_independent(void) {
  delhier_mesh *mesh = mesh_of(pairs, LENGTH(pairs)), *copy = NULL;
  for (uint32_t vertex = 0; vertex < 300; vertex += 3) CHECK_OK(delhier_remove(mesh, vertex));
  const uint64_t before = export_hash(mesh);
  CHECK_OK(delhier_clone(mesh, &copy));
  CHECK_EQUAL(export_hash(copy), before);

  CHECK_OK(delhier_remove(mesh, 1));
  CHECK(export_hash(mesh) != before);
  delhier_destroy(mesh);
  CHECK_EQUAL(export_hash(copy), before);
  insert(copy, pairs[0]);
  check_mesh(copy);
  delhier_destroy(copy);
}

static void a_cleared_mesh_starts_again(void) {
  const uint32_t in_order[] = {0, 1, 2, 3, 4};
  delhier_mesh* mesh = mesh_of(pairs, LENGTH(pairs));
  CHECK_OK(delhier_clear(mesh));
  CHECK_EQUAL(delhier_vertex_count(mesh), 0);
  CHECK_EQUAL(delhier_remove(mesh, 0), DELHIER_ERROR_NO_SUCH_VERTEX);
  CHECK(delhier_memory_used(mesh) >= sizeof pairs);
  check_mesh(mesh);
  for (size_t i = 0; i < LENGTH(FAN); i++) insert(mesh, FAN[i]);
  check_vertices(mesh, FAN, in_order, LENGTH(FAN));
  check_mesh(mesh);
  delhier_destroy(mesh);
}

static void reserving_takes_the_memory_in_advance(void) {
  delhier_mesh* mesh = mesh_of(FAN, LENGTH(FAN));
  const uint64_t before = export_hash(mesh);
  CHECK(delhier_memory_used(mesh) < sizeof pairs);
  CHECK_OK(delhier_reserve(mesh, LENGTH(FAN) + LENGTH(pairs)));
  CHECK_OK(delhier_reserve(mesh, 0));
  CHECK_EQUAL(export_hash(mesh), before);

  const size_t reserved = delhier_memory_used(mesh);
  for (size_t i = 0; i < LENGTH(pairs); i++) insert(mesh, pairs[i]);
  /* The upper levels are random in size, and grow as they need. */
  CHECK(delhier_memory_used(mesh) < reserved + reserved / 4);
  delhier_destroy(mesh);
}

static void the_version_is_the_package_version(void) {
  CHECK(strcmp(delhier_version(), PACKAGE_VERSION) == 0);
}

static void each_status_has_its_own_text(void) {
  const char* unknown = delhier_status_text(UINT32_MAX);
  CHECK(unknown != NULL);
  for (delhier_status status = DELHIER_OK; status <= DELHIER_ERROR_NOT_TRACKING; status++) {
    const char* text = delhier_status_text(status);
    CHECK(text != NULL && text[0] != '\0' && strcmp(text, unknown) != 0);
    for (delhier_status other = DELHIER_OK; other < status; other++) {
      CHECK(strcmp(text, delhier_status_text(other)) != 0);
    }
  }
}

static void the_frozen_layouts_hold(void) {
  CHECK_EQUAL(DELHIER_OK, 0);
  CHECK_EQUAL(DELHIER_NONE, UINT32_MAX);
  CHECK_EQUAL(sizeof(delhier_status), 4);
  CHECK_EQUAL(sizeof(delhier_cursor), 16);
  CHECK_EQUAL(sizeof(delhier_location), 20);
  CHECK_EQUAL(offsetof(delhier_location, triangle), 4);
  CHECK_EQUAL(offsetof(delhier_location, vertices), 8);
  CHECK_EQUAL(sizeof(delhier_piece), 16);
  CHECK_EQUAL(sizeof(delhier_region), 16);
  CHECK_EQUAL(sizeof(delhier_new_vertex), 40);
  CHECK_EQUAL(offsetof(delhier_segment_fault, crossed_segment), 2 * sizeof(size_t));
  CHECK_EQUAL(sizeof(delhier_refine_report), 7 * sizeof(size_t));
}

int main(void) {
  fill_randomly(pairs, LENGTH(pairs), DELHIER_MAX_INTEGER);
  RUN(a_clone_is_equal_and_independent);
  RUN(a_cleared_mesh_starts_again);
  RUN(reserving_takes_the_memory_in_advance);
  RUN(the_version_is_the_package_version);
  RUN(each_status_has_its_own_text);
  RUN(the_frozen_layouts_hold);
  return 0;
}
