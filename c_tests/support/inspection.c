#include "inspection.h"

#include "allocate.h"

plain_mesh export_mesh(const delhier_mesh* mesh) {
  plain_mesh plain = {.id_limit = delhier_vertex_id_limit(mesh),
                      .vertex_count = delhier_vertex_count(mesh),
                      .triangle_count = delhier_triangle_count(mesh)};
  plain.positions = ALLOCATE(point, plain.id_limit);
  plain.vertices = ALLOCATE(uint32_t, plain.vertex_count);
  plain.corners = ALLOCATE(uint32_t, 3 * plain.triangle_count);
  plain.neighbors = ALLOCATE(uint32_t, 3 * plain.triangle_count);
  CHECK_OK(delhier_vertices(mesh, plain.vertices, plain.vertex_count, NULL));
  CHECK_OK(delhier_triangles(mesh, plain.corners, plain.triangle_count, NULL));
  CHECK_OK(delhier_neighbors(mesh, plain.neighbors, plain.triangle_count, NULL));

  coordinate* xy = ALLOCATE(coordinate, 2 * plain.vertex_count);
  CHECK_OK(TWIN(delhier_points)(mesh, xy, plain.vertex_count, NULL));
  for (size_t i = 0; i < plain.vertex_count; i++) {
    CHECK(plain.vertices[i] < plain.id_limit);
    CHECK(i == 0 || plain.vertices[i - 1] < plain.vertices[i]);
    plain.positions[plain.vertices[i]] = (point){xy[2 * i], xy[2 * i + 1]};
  }
  free(xy);
  return plain;
}

void free_plain_mesh(plain_mesh* plain) {
  free(plain->positions);
  free(plain->vertices);
  free(plain->corners);
  free(plain->neighbors);
}

point position_of(const delhier_mesh* mesh, uint32_t vertex) {
  pair position;
  CHECK_OK(TWIN(delhier_vertex_point)(mesh, vertex, &position.x, &position.y));
  return to_point(position);
}

static void check_hull(const delhier_mesh* mesh, const plain_mesh* plain) {
  uint32_t* expected = ALLOCATE(uint32_t, plain->vertex_count);
  uint32_t* actual = ALLOCATE(uint32_t, plain->vertex_count);
  size_t count;
  CHECK_OK(delhier_hull(mesh, actual, plain->vertex_count, &count));
  CHECK_EQUAL(count, convex_hull(plain, expected));
  CHECK_EQUAL(delhier_hull_count(mesh), count);
  for (size_t i = 0; i < count; i++) CHECK_EQUAL(actual[i], expected[i]);
  free(expected);
  free(actual);
}

void check_validates(const delhier_mesh* mesh) {
  const char* defect = "not set";
  const delhier_status status = delhier_validate(mesh, &defect);
  if (defect != NULL) fprintf(stderr, "defect: %s\n", defect);
  CHECK(status == DELHIER_OK && defect == NULL);
}

void check_mesh(const delhier_mesh* mesh) {
  plain_mesh plain = export_mesh(mesh);
  CHECK_EQUAL(check_delaunay(&plain), MESH_IS_VALID);
  check_hull(mesh, &plain);
  /* Euler's formula */
  CHECK_EQUAL(delhier_edge_count(mesh) + (plain.vertex_count > 0),
              plain.vertex_count + plain.triangle_count);
  free_plain_mesh(&plain);
  check_validates(mesh);
}

void check_vertices(const delhier_mesh* mesh, const pair* pairs, const uint32_t* ids,
                    size_t count) {
  plain_mesh plain = export_mesh(mesh);
  char* is_seen = ALLOCATE(char, plain.id_limit);
  for (size_t i = 0; i < count; i++) {
    CHECK_EQUAL(compare_points(position_of(mesh, ids[i]), to_point(pairs[i])), 0);
    CHECK(ids[i] < plain.id_limit);
    CHECK_EQUAL(compare_points(plain.positions[ids[i]], to_point(pairs[i])), 0);
    is_seen[ids[i]] = 1;
  }
  for (size_t i = 0; i < plain.vertex_count; i++) CHECK(is_seen[plain.vertices[i]]);
  free(is_seen);
  free_plain_mesh(&plain);
}

/* FNV-1a, with a shift added so that sums of hashes do not cancel in their low bits. */
static uint64_t hash_bytes(uint64_t hash, const void* bytes, size_t size) {
  for (size_t i = 0; i < size; i++) {
    hash = (hash ^ ((const unsigned char*)bytes)[i]) * UINT64_C(0x100000001b3);
    hash ^= hash >> 29;
  }
  return hash;
}

uint64_t shape_hash(const delhier_mesh* mesh) {
  plain_mesh plain = export_mesh(mesh);
  uint64_t sum = 0;
  /* The set of directed edges determines the triangles. */
  for (size_t side = 0; side < 3 * plain.triangle_count; side++) {
    const point from = plain.positions[plain.corners[side]];
    const point to = plain.positions[plain.corners[side - side % 3 + (side + 1) % 3]];
    const double edge[] = {from.x + 0.0, from.y + 0.0, to.x + 0.0, to.y + 0.0}; /* no -0.0 */
    sum += hash_bytes(1, edge, sizeof edge);
  }
  free_plain_mesh(&plain);
  return sum;
}

static uint64_t hash_constraints(uint64_t hash, const delhier_mesh* mesh) {
  const size_t segment_count = delhier_segment_count(mesh), rows = delhier_triangle_count(mesh);
  size_t piece_count = 0;
  delhier_pieces(mesh, NULL, 0, &piece_count);
  uint32_t* segments = ALLOCATE(uint32_t, segment_count);
  delhier_piece* pieces = ALLOCATE(delhier_piece, piece_count);
  int32_t* labels = ALLOCATE(int32_t, rows);
  CHECK_OK(delhier_segments(mesh, segments, segment_count, NULL));
  CHECK_OK(delhier_pieces(mesh, pieces, piece_count, NULL));
  CHECK_OK(delhier_triangle_labels(mesh, labels, rows, NULL));
  hash = hash_bytes(hash, segments, segment_count * sizeof *segments);
  hash = hash_bytes(hash, pieces, piece_count * sizeof *pieces);
  hash = hash_bytes(hash, labels, rows * sizeof *labels);
  free(segments);
  free(pieces);
  free(labels);
  return hash;
}

uint64_t export_hash(const delhier_mesh* mesh) {
  plain_mesh plain = export_mesh(mesh);
  const size_t id_size = sizeof(uint32_t);
  uint32_t* triangle_ids = ALLOCATE(uint32_t, plain.triangle_count);
  CHECK_OK(delhier_triangle_ids(mesh, triangle_ids, plain.triangle_count, NULL));
  uint64_t hash = hash_bytes(1, plain.positions, plain.id_limit * sizeof(point));
  hash = hash_bytes(hash, plain.vertices, plain.vertex_count * id_size);
  hash = hash_bytes(hash, plain.corners, 3 * plain.triangle_count * id_size);
  hash = hash_bytes(hash, plain.neighbors, 3 * plain.triangle_count * id_size);
  hash = hash_bytes(hash, triangle_ids, plain.triangle_count * id_size);
  free(triangle_ids);
  free_plain_mesh(&plain);
  return hash_constraints(hash, mesh);
}

typedef delhier_status (*triangle_list)(const delhier_mesh*, uint32_t*, size_t, size_t*);

/* A sum over the triangles, so that what went and what came can be accounted for. */
static uint64_t sum_over(const delhier_mesh* mesh, triangle_list list) {
  size_t count = 0;
  uint64_t sum = 0;
  list(mesh, NULL, 0, &count);
  uint32_t* corners = ALLOCATE(uint32_t, 3 * count);
  CHECK_OK(list(mesh, corners, count, NULL));
  for (size_t row = 0; row < count; row++) {
    uint64_t product = 1;
    for (size_t k = 0; k < 3; k++) product *= corners[3 * row + k] * 0x9e3779b97f4a7c16u + 1;
    sum += product;
  }
  free(corners);
  return sum;
}

uint64_t id_hash(const delhier_mesh* mesh) { return sum_over(mesh, delhier_triangles); }

void check_changes(const delhier_mesh* mesh, uint64_t id_hash_before) {
  CHECK(id_hash_before + sum_over(mesh, delhier_made_triangles) ==
        id_hash(mesh) + sum_over(mesh, delhier_removed_triangles));
}
