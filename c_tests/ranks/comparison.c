#include "comparison.h"

#include <stdlib.h>
#include <string.h>

#include "harness.h"

static void* zeros(size_t count, size_t size) {
  void* block = calloc(count + 1, size);
  CHECK(block != NULL);
  return block;
}

listing new_listing(size_t vertex_count, size_t triangle_count) {
  return (listing){.vertex_count = vertex_count,
                   .triangle_count = triangle_count,
                   .ids = zeros(vertex_count, sizeof(uint64_t)),
                   .xy = zeros(2 * vertex_count, sizeof(double)),
                   .owners = zeros(vertex_count, sizeof(uint32_t)),
                   .corners = zeros(3 * triangle_count, sizeof(uint64_t)),
                   .local_corners = zeros(3 * triangle_count, sizeof(uint32_t))};
}

static size_t least_corner(const uint32_t* corners) {
  const size_t least = corners[1] < corners[0];
  return corners[2] < corners[least] ? 2 : least;
}

static int compare_triangles(const void* a, const void* b) {
  return memcmp(a, b, 3 * sizeof(uint32_t));
}

static void sort_triangles(uint32_t* corners, size_t count) {
  for (uint32_t* at = corners; at < corners + 3 * count; at += 3) {
    const size_t k = least_corner(at);
    const uint32_t turned[] = {at[k], at[(k + 1) % 3], at[(k + 2) % 3]};
    memcpy(at, turned, sizeof turned);
  }
  qsort(corners, count, 3 * sizeof *corners, compare_triangles);
}

/* One more than the owner of each id, or 0. */
static uint32_t* find_owners(const listing* parts, size_t ranks, size_t count, size_t* owned) {
  uint32_t* owners = zeros(count, sizeof *owners);
  for (uint32_t rank = 0; rank < ranks; rank++) {
    const listing* part = &parts[rank];
    for (size_t i = 0; i < part->vertex_count && part->owners[i] == rank; i++, ++*owned) {
      CHECK(part->ids[i] < count && owners[part->ids[i]] == 0);
      owners[part->ids[i]] = rank + 1;
    }
  }
  return owners;
}

void check_against_one_mesh(listing* parts, size_t ranks, const double* xy, size_t count) {
  delhier_mesh* mesh;
  uint32_t* firsts = zeros(count, sizeof *firsts);
  CHECK_EQUAL(delhier_create_f64(NULL, &mesh), DELHIER_OK);
  CHECK_EQUAL(delhier_insert_many_f64(mesh, xy, xy + 1, 2 * sizeof *xy, count, firsts), DELHIER_OK);
  const size_t total = delhier_triangle_count(mesh);
  uint32_t *expected = zeros(3 * total, sizeof *expected), *found = zeros(3 * total, sizeof *found);
  CHECK_EQUAL(delhier_triangles(mesh, expected, total, NULL), DELHIER_OK);

  size_t owned = 0, listed = 0;
  uint32_t* owners = find_owners(parts, ranks, count, &owned);
  CHECK_EQUAL(owned, delhier_vertex_count(mesh));
  for (size_t rank = 0; rank < ranks; rank++) {
    const listing part = parts[rank];
    for (size_t i = 0; i < part.vertex_count; i++) {
      const uint64_t id = part.ids[i];
      CHECK(id < count && firsts[id] == id && owners[id] == part.owners[i] + 1);
      CHECK(part.xy[2 * i] == xy[2 * id] && part.xy[2 * i + 1] == xy[2 * id + 1]);
    }
    CHECK(listed + part.triangle_count <= total);
    for (size_t i = 0; i < part.triangle_count; i++) {
      uint32_t* corners = found + 3 * listed++;
      for (size_t k = 0; k < 3; k++) {
        const uint32_t place = part.local_corners[3 * i + k];
        CHECK(place < part.vertex_count && part.ids[place] == part.corners[3 * i + k]);
        corners[k] = (uint32_t)part.ids[place];
      }
      CHECK_EQUAL(owners[corners[least_corner(corners)]], rank + 1);
    }
    free(part.ids), free(part.xy), free(part.owners), free(part.corners), free(part.local_corners);
  }
  CHECK_EQUAL(listed, total);
  sort_triangles(expected, total);
  sort_triangles(found, total);
  CHECK(memcmp(found, expected, 3 * total * sizeof *found) == 0);
  free(firsts), free(expected), free(found), free(owners);
  delhier_destroy(mesh);
}
