/* Every way of reading a mesh agrees with the exported triangles, which the checker has passed. */
#include <string.h>

#include "inspection.h"

enum { MOST_IDS = 200, ROOM = 8 * MOST_IDS };

typedef void (*mesh_check)(const delhier_mesh* mesh, const plain_mesh* plain);

/* Runs the check on a mesh as it shrinks to nothing, leaving gaps among its ids. */
static void on_shrinking_mesh(int is_flat, mesh_check check) {
  pair pairs[MOST_IDS];
  fill_randomly(pairs, MOST_IDS, is_flat ? 100 : 8);
  for (size_t i = 0; is_flat && i < MOST_IDS; i++) pairs[i].y = -2 * pairs[i].x;
  delhier_mesh* mesh = mesh_of(pairs, MOST_IDS);
  for (int is_empty = 0; !is_empty;) {
    plain_mesh plain = export_mesh(mesh);
    CHECK_EQUAL(check_delaunay(&plain), MESH_IS_VALID);
    check(mesh, &plain);
    is_empty = plain.vertex_count == 0;
    if (!is_empty) {
      const int32_t index = random_between(0, (int32_t)plain.vertex_count - 1);
      CHECK_OK(delhier_remove(mesh, plain.vertices[index]));
    }
    free_plain_mesh(&plain);
  }
  delhier_destroy(mesh);
}

static void check_rows(const delhier_mesh* mesh, const plain_mesh* plain) {
  uint32_t ids[ROOM], rows[ROOM], corners[3], neighbors[3];
  size_t id_limit, live_count = 0;
  CHECK_OK(delhier_triangle_ids(mesh, ids, ROOM, NULL));
  CHECK_OK(delhier_triangle_rows(mesh, rows, ROOM, &id_limit));
  CHECK_EQUAL(id_limit, delhier_triangle_id_limit(mesh));
  for (uint32_t id = 0; id <= id_limit; id++) {
    const int is_live = id < id_limit && rows[id] != DELHIER_NONE;
    const delhier_status expected = is_live ? DELHIER_OK : DELHIER_ERROR_NO_SUCH_TRIANGLE;
    CHECK_EQUAL(delhier_triangle_corners(mesh, id, corners), expected);
    CHECK_EQUAL(delhier_triangle_neighbors(mesh, id, neighbors), expected);
    if (!is_live) continue;
    const size_t row = live_count++;
    CHECK_EQUAL(rows[id], row);
    CHECK_EQUAL(ids[row], id);
    for (size_t k = 0; k < 3; k++) {
      const uint32_t neighbor_row = plain->neighbors[3 * row + k];
      CHECK_EQUAL(corners[k], plain->corners[3 * row + k]);
      CHECK_EQUAL(neighbors[k], neighbor_row == DELHIER_NONE ? DELHIER_NONE : ids[neighbor_row]);
    }
  }
  CHECK_EQUAL(live_count, plain->triangle_count);
}

static void check_cursor(const delhier_mesh* mesh, const plain_mesh* plain) {
  uint32_t ids[ROOM], id, corners[3];
  delhier_cursor cursor;
  CHECK_OK(delhier_triangle_ids(mesh, ids, ROOM, NULL));
  CHECK_OK(delhier_cursor_start(mesh, &cursor));
  for (size_t row = 0; row < plain->triangle_count; row++) {
    CHECK_OK(delhier_cursor_next(mesh, &cursor, &id, corners));
    CHECK_EQUAL(id, ids[row]);
    CHECK(memcmp(corners, &plain->corners[3 * row], sizeof corners) == 0);
  }
  CHECK_EQUAL(delhier_cursor_next(mesh, &cursor, &id, corners), DELHIER_DONE);
  CHECK_EQUAL(delhier_cursor_next(mesh, &cursor, NULL, NULL), DELHIER_DONE);
}

/* left_of[a][b] is the third corner of the triangle left of the edge from a to b: DELHIER_NONE
   if there is none, but ON_A_LINE for the edges of a flat mesh. */
enum { ON_A_LINE = MOST_IDS };
static uint32_t left_of[MOST_IDS][MOST_IDS];

static int is_edge(uint32_t from, uint32_t to) {
  return left_of[from][to] != DELHIER_NONE || left_of[to][from] != DELHIER_NONE;
}

static void tabulate_edges(const plain_mesh* plain) {
  memset(left_of, 0xFF, sizeof left_of);
  for (size_t row = 0; row < plain->triangle_count; row++) {
    const uint32_t* corners = &plain->corners[3 * row];
    for (size_t k = 0; k < 3; k++) left_of[corners[k]][corners[(k + 1) % 3]] = corners[(k + 2) % 3];
  }
  if (plain->triangle_count > 0) return;
  uint32_t line[MOST_IDS];
  const size_t length = convex_hull(plain, line);
  for (size_t i = 1; i < length; i++) {
    left_of[line[i - 1]][line[i]] = left_of[line[i]][line[i - 1]] = ON_A_LINE;
  }
}

static void check_edges(const delhier_mesh* mesh, const plain_mesh* plain) {
  uint32_t ends[2 * ROOM];
  size_t count;
  tabulate_edges(plain);
  CHECK_OK(delhier_edges(mesh, ends, ROOM, &count));
  CHECK_EQUAL(count, delhier_edge_count(mesh));
  for (size_t i = 0; i < count; i++) {
    const uint32_t from = ends[2 * i], to = ends[2 * i + 1];
    CHECK(left_of[from][to] != DELHIER_NONE);
    left_of[from][to] = left_of[to][from] = DELHIER_NONE;
  }
  for (uint32_t i = 0; i < MOST_IDS * MOST_IDS; i++) CHECK(!is_edge(i / MOST_IDS, i % MOST_IDS));
}

static void check_star(const delhier_mesh* mesh, const plain_mesh* plain, uint32_t centre) {
  uint32_t neighbors[MOST_IDS], triangles[MOST_IDS], corners[3];
  size_t degree, triangle_count, edges_here = 0, triangles_here = 0;
  CHECK_OK(delhier_vertex_neighbors(mesh, centre, neighbors, MOST_IDS, &degree));
  CHECK_OK(delhier_vertex_triangles(mesh, centre, triangles, MOST_IDS, &triangle_count));
  for (uint32_t other = 0; other < MOST_IDS; other++) {
    edges_here += (size_t)is_edge(centre, other);
    triangles_here += left_of[centre][other] < plain->id_limit;
  }
  CHECK_EQUAL(degree, edges_here);
  CHECK_EQUAL(triangle_count, triangles_here);
  for (size_t i = 0; i < degree; i++) {
    CHECK(is_edge(centre, neighbors[i]) && (i == 0 || neighbors[i] != neighbors[0]));
  }
  for (size_t i = 0; i < triangle_count; i++) {
    size_t k = 0;
    CHECK_OK(delhier_triangle_corners(mesh, triangles[i], corners));
    while (k < 2 && corners[k] != centre) k++;
    CHECK_EQUAL(corners[k], centre);
    CHECK_EQUAL(corners[(k + 1) % 3], neighbors[i]);
    CHECK_EQUAL(corners[(k + 2) % 3], neighbors[(i + 1) % degree]);
    uint32_t sides[2];
    CHECK_OK(delhier_edge_triangles(mesh, centre, neighbors[i], sides, NULL));
    CHECK_EQUAL(sides[0], triangles[i]);
  }
  for (size_t i = 0; i < plain->vertex_count; i++) {
    const uint32_t other = plain->vertices[i];
    uint32_t sides[2], is_joined;
    CHECK_OK(delhier_edge_triangles(mesh, centre, other, sides, &is_joined));
    CHECK_EQUAL(is_joined, is_edge(centre, other));
    CHECK_EQUAL(sides[0] != DELHIER_NONE, left_of[centre][other] < ON_A_LINE);
    CHECK_EQUAL(sides[1] != DELHIER_NONE, left_of[other][centre] < ON_A_LINE);
  }
}

static void check_stars(const delhier_mesh* mesh, const plain_mesh* plain) {
  tabulate_edges(plain);
  for (size_t i = 0; i < plain->vertex_count; i++) check_star(mesh, plain, plain->vertices[i]);
}

static void on_each_mesh(mesh_check check) {
  on_shrinking_mesh(0, check);
  on_shrinking_mesh(1, check);
}

static void triangle_ids_map_to_rows_and_back(void) { on_each_mesh(check_rows); }

static void a_cursor_visits_the_rows_in_order(void) { on_each_mesh(check_cursor); }

static void each_edge_comes_once_with_a_triangle_on_its_left(void) { on_each_mesh(check_edges); }

static void neighbors_and_triangles_turn_counterclockwise(void) { on_each_mesh(check_stars); }

/* Returns what the cursor says now, and starts it again. */
static delhier_status step_and_restart(const delhier_mesh* mesh, delhier_cursor* cursor) {
  const delhier_status status = delhier_cursor_next(mesh, cursor, NULL, NULL);
  CHECK_OK(delhier_cursor_start(mesh, cursor));
  return status;
}

static void a_cursor_notices_every_kind_of_change(void) {
  const delhier_status stale = DELHIER_ERROR_STALE_CURSOR;
  const pair more[] = {{1, 2}, {6, 1}};
  const uint32_t doomed[] = {0, 1};
  delhier_mesh* mesh = mesh_of(FAN, LENGTH(FAN));
  delhier_cursor cursor;
  CHECK_OK(delhier_cursor_start(mesh, &cursor));
  insert(mesh, FAN[0]);
  CHECK_OK(step_and_restart(mesh, &cursor));

  CHECK_OK(delhier_remove(mesh, insert(mesh, more[0])));
  CHECK_EQUAL(step_and_restart(mesh, &cursor), stale);
  insert(mesh, (pair){7, 3});
  CHECK_EQUAL(step_and_restart(mesh, &cursor), stale);
  CHECK_OK(TWIN(delhier_insert_many)(mesh, PAIRS(more, LENGTH(more)), NULL));
  CHECK_EQUAL(step_and_restart(mesh, &cursor), stale);
  CHECK_OK(TWIN(delhier_move)(mesh, 4, 4, 5));
  CHECK_EQUAL(step_and_restart(mesh, &cursor), stale);
  CHECK_OK(delhier_remove(mesh, 4));
  CHECK_EQUAL(step_and_restart(mesh, &cursor), stale);
  CHECK_OK(delhier_remove_many(mesh, doomed, LENGTH(doomed), NULL));
  CHECK_EQUAL(step_and_restart(mesh, &cursor), stale);
  CHECK_OK(delhier_clear(mesh));
  CHECK_EQUAL(step_and_restart(mesh, &cursor), stale);
  CHECK_OK(TWIN(delhier_insert_many)(mesh, PAIRS(FAN, LENGTH(FAN)), NULL));
  CHECK_EQUAL(step_and_restart(mesh, &cursor), stale);
  delhier_destroy(mesh);
}

int main(void) {
  RUN(triangle_ids_map_to_rows_and_back);
  RUN(a_cursor_visits_the_rows_in_order);
  RUN(each_edge_comes_once_with_a_triangle_on_its_left);
  RUN(neighbors_and_triangles_turn_counterclockwise);
  RUN(a_cursor_notices_every_kind_of_change);
  return 0;
}
