#include "answers.h"

#include <string.h>

#include "allocate.h"

static int contains(const uint32_t* ids, size_t count, uint32_t id) {
  while (count > 0 && ids[count - 1] != id) count--;
  return count > 0;
}

static int is_strictly_between(point a, point b, point query) {
  return orientation(a, b, query) == 0 && compare_points(a, query) * compare_points(query, b) > 0;
}

/* Writes the vertices of the smallest vertex, edge or triangle that holds the query, and returns
   their number: 0 outside the hull. */
static size_t find_face(const plain_mesh* plain, point query, uint32_t* face) {
  const point* at = plain->positions;
  for (size_t row = 0; row < plain->triangle_count; row++) {
    const uint32_t* corners = &plain->corners[3 * row];
    size_t count = 0, k = 0;
    for (; k < 3; k++) {
      const int side = orientation(at[corners[(k + 1) % 3]], at[corners[(k + 2) % 3]], query);
      if (side < 0) break;
      if (side > 0) face[count++] = corners[k];
    }
    if (k == 3) return count;
  }
  if (plain->triangle_count > 0) return 0;

  uint32_t* line = ALLOCATE(uint32_t, plain->vertex_count);
  const size_t length = convex_hull(plain, line);
  size_t count = 0;
  for (size_t i = 0; i < length && count == 0; i++) {
    if (compare_points(at[line[i]], query) == 0) count = 1;
    if (i + 1 < length && is_strictly_between(at[line[i]], at[line[i + 1]], query)) count = 2;
    memcpy(face, &line[i], count * sizeof *face);
  }
  free(line);
  return count;
}

static void check_location(const delhier_mesh* mesh, const plain_mesh* plain, pair query,
                           delhier_location location) {
  const uint32_t kinds[] = {DELHIER_OUTSIDE, DELHIER_ON_VERTEX, DELHIER_ON_EDGE,
                            DELHIER_IN_TRIANGLE};
  uint32_t face[3], corners[3];
  const size_t count = find_face(plain, to_point(query), face);
  CHECK_EQUAL(location.kind, kinds[count]);
  for (size_t i = 0; i < count; i++) CHECK(contains(location.vertices, count, face[i]));
  for (size_t i = count; i < 3; i++) CHECK_EQUAL(location.vertices[i], DELHIER_NONE);

  if (count == 0 || plain->triangle_count == 0) {
    CHECK_EQUAL(location.triangle, DELHIER_NONE);
    return;
  }
  CHECK_OK(delhier_triangle_corners(mesh, location.triangle, corners));
  for (size_t i = 0; i < count; i++) CHECK(contains(corners, 3, face[i]));
  if (count == 3) CHECK(memcmp(corners, location.vertices, sizeof corners) == 0);
}

static uint32_t find_nearest(const plain_mesh* plain, point query) {
  uint32_t best = plain->vertices[0];
  for (size_t i = 1; i < plain->vertex_count; i++) {
    const point rival = plain->positions[plain->vertices[i]];
    int order = compare_distances(rival, plain->positions[best], query);
    if (order == 0) order = compare_points(rival, plain->positions[best]);
    if (order < 0) best = plain->vertices[i];
  }
  return best;
}

static void check_locating(const delhier_mesh* mesh, const plain_mesh* plain, const pair* queries,
                           size_t count) {
  delhier_location* batch = ALLOCATE(delhier_location, count);
  CHECK_OK(TWIN(delhier_locate_many)(mesh, PAIRS(queries, count), batch));
  for (size_t i = 0; i < count; i++) {
    const uint32_t hint = batch[(i + count - 1) % count].vertices[0];
    delhier_location single, hinted;
    CHECK_OK(TWIN(delhier_locate)(mesh, queries[i].x, queries[i].y, &single));
    CHECK_OK(TWIN(delhier_locate_from)(mesh, hint, queries[i].x, queries[i].y, &hinted));
    check_location(mesh, plain, queries[i], single);
    CHECK(memcmp(&hinted, &single, sizeof single) == 0);
    CHECK(memcmp(&batch[i], &single, sizeof single) == 0);
  }
  free(batch);
}

static void check_nearest(const delhier_mesh* mesh, const plain_mesh* plain, const pair* queries,
                          size_t count) {
  const delhier_status status = plain->vertex_count > 0 ? DELHIER_OK : DELHIER_ERROR_EMPTY_MESH;
  uint32_t* batch = ALLOCATE(uint32_t, count);
  CHECK_EQUAL(TWIN(delhier_nearest_many)(mesh, PAIRS(queries, count), batch), status);
  for (size_t i = 0; i < count; i++) {
    uint32_t single;
    CHECK_EQUAL(TWIN(delhier_nearest)(mesh, queries[i].x, queries[i].y, &single), status);
    if (status != DELHIER_OK) continue;
    CHECK_EQUAL(single, find_nearest(plain, to_point(queries[i])));
    CHECK_EQUAL(batch[i], single);
  }
  free(batch);
}

void check_queries(const delhier_mesh* mesh, const pair* queries, size_t count) {
  plain_mesh plain = export_mesh(mesh);
  check_locating(mesh, &plain, queries, count);
  check_nearest(mesh, &plain, queries, count);
  free_plain_mesh(&plain);
}
