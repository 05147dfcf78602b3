#include "constraints.h"

#include <string.h>

#include "allocate.h"

static plain_segment export_segment(const delhier_mesh* mesh, uint32_t id) {
  size_t length = 0;
  CHECK_EQUAL(delhier_segment_vertices(mesh, id, NULL, 0, &length), DELHIER_ERROR_SHORT_BUFFER);
  uint32_t* chain = ALLOCATE(uint32_t, length);
  CHECK_OK(delhier_segment_vertices(mesh, id, chain, length, NULL));
  return (plain_segment){chain[0], chain[length - 1], chain, length};
}

int has_chain(const delhier_mesh* mesh, uint32_t segment, const uint32_t* chain, size_t length) {
  const plain_segment actual = export_segment(mesh, segment);
  const int is_same =
      actual.length == length && memcmp(actual.chain, chain, length * sizeof *chain) == 0;
  free(actual.chain);
  return is_same;
}

uint32_t join(delhier_mesh* mesh, uint32_t from, uint32_t to, int32_t marker) {
  uint32_t id = DELHIER_NONE;
  CHECK_OK(delhier_insert_segment(mesh, from, to, marker, DELHIER_CROSSINGS_REFUSE, &id, NULL));
  return id;
}

void add_square(delhier_mesh* mesh, coordinate low, coordinate high) {
  const pair corners[] = {{low, low}, {high, low}, {high, high}, {low, high}};
  uint32_t ids[4];
  for (size_t i = 0; i < 4; i++) ids[i] = insert(mesh, corners[i]);
  for (size_t i = 0; i < 4; i++) join(mesh, ids[i], ids[(i + 1) % 4], 0);
}

delhier_mesh* nested_squares(void) {
  delhier_mesh* mesh = empty_mesh(DELHIER_METHOD_AUTO);
  for (int inset = 0; inset <= 20; inset += 10) add_square(mesh, inset, 60 - inset);
  insert(mesh, (pair){90, 30});
  return mesh;
}

delhier_status fill(delhier_mesh* mesh, uint32_t rule) {
  return TWIN(delhier_mark_regions)(mesh, rule, NULL, NULL, sizeof(pair), 0, NULL);
}

/* Each piece of the chain knows the segment. Returns those on which it has the lowest id. */
static size_t count_own_pieces(const delhier_mesh* mesh, uint32_t id, plain_segment segment) {
  size_t own = 0;
  for (size_t k = 1; k < segment.length; k++) {
    uint32_t owners[256], lowest = DELHIER_NONE;
    size_t count;
    int is_listed = 0;
    CHECK_OK(delhier_edge_segments(mesh, segment.chain[k - 1], segment.chain[k], owners,
                                   LENGTH(owners), &count));
    for (size_t i = 0; i < count; i++) {
      is_listed |= owners[i] == id;
      if (owners[i] < lowest) lowest = owners[i];
    }
    CHECK(is_listed);
    own += lowest == id;
  }
  return own;
}

void check_constrained_mesh(const delhier_mesh* mesh, const uint32_t* ends, size_t id_count,
                            tolerance allowed) {
  check_validates(mesh);
  const size_t count = delhier_segment_count(mesh);
  uint32_t* ids = ALLOCATE(uint32_t, count);
  plain_segment* segments = ALLOCATE(plain_segment, count);
  size_t piece_count = 0, listed_count = SIZE_MAX;
  CHECK_OK(delhier_segments(mesh, ids, count, NULL));
  for (size_t i = 0; i < count; i++) {
    CHECK(i == 0 || ids[i - 1] < ids[i]);
    segments[i] = export_segment(mesh, ids[i]);
    piece_count += count_own_pieces(mesh, ids[i], segments[i]);
    if (ids[i] >= id_count) continue;
    segments[i].from = ends[2 * ids[i]];
    segments[i].to = ends[2 * ids[i] + 1];
  }
  delhier_pieces(mesh, NULL, 0, &listed_count);
  CHECK_EQUAL(listed_count, piece_count);

  delhier_mesh* whole = NULL;
  CHECK_OK(delhier_clone(mesh, &whole));
  CHECK_OK(delhier_show_outside(whole, 1));
  plain_mesh plain = export_mesh(whole);
  CHECK_EQUAL(check_constrained_delaunay(&plain, segments, count, allowed), MESH_IS_VALID);
  free_plain_mesh(&plain);
  delhier_destroy(whole);
  for (size_t i = 0; i < count; i++) free(segments[i].chain);
  free(segments);
  free(ids);
}
