/* By the Delaunay lemma, a triangulation whose every edge is a piece or locally Delaunay is a
   constrained Delaunay triangulation of those pieces. */
#include "segment_checker.h"

#include <float.h>
#include <math.h>

#include "allocate.h"

/* Whether the square about `center` meets the segment. With no reach, this is exact. */
static int is_within_reach(point from, point to, point center, double reach) {
  const point low = {center.x - reach, center.y - reach};
  const point high = {center.x + reach, center.y + reach};
  if (high.x < fmin(from.x, to.x) || low.x > fmax(from.x, to.x)) return 0;
  if (high.y < fmin(from.y, to.y) || low.y > fmax(from.y, to.y)) return 0;
  /* These two corners lie farthest to either side of the line. */
  const int rises = (from.x < to.x) == (from.y < to.y);
  const point left = {low.x, rises ? high.y : low.y}, right = {high.x, rises ? low.y : high.y};
  return orientation(from, to, left) * orientation(from, to, right) <= 0;
}

static verdict check_chain(const plain_mesh* mesh, const plain_segment* segment,
                           tolerance allowed) {
  const uint32_t* chain = segment->chain;
  const size_t length = segment->length;
  if (length == 0 || chain[0] != segment->from || chain[length - 1] != segment->to) {
    return CHAIN_MISSES_AN_END;
  }
  for (size_t i = 0; i < length; i++) {
    if (chain[i] >= mesh->id_limit) return UNKNOWN_VERTEX;
  }
  const point from = mesh->positions[segment->from], to = mesh->positions[segment->to];
  const double size = fmax(fmax(fabs(from.x), fabs(from.y)), fmax(fabs(to.x), fabs(to.y)));
  const double reach = allowed * DBL_EPSILON * fmax(size, DBL_MIN);
  for (size_t i = 1; i < length; i++) {
    const point last = mesh->positions[chain[i - 1]], next = mesh->positions[chain[i]];
    if (i + 1 < length && !is_within_reach(from, to, next, reach)) return CHAIN_LEAVES_ITS_SEGMENT;
    /* A piece may point backwards only if rounding can account for all of its length. */
    const int is_steep = fabs(to.y - from.y) > fabs(to.x - from.x);
    const double step = is_steep ? next.y - last.y : next.x - last.x;
    const int is_rising = is_steep ? from.y < to.y : from.x < to.x;
    if ((is_rising ? step : -step) < -2 * reach) return CHAIN_TURNS_BACK;
  }
  return MESH_IS_VALID;
}

typedef struct piece_set {
  uint64_t* keys; /* rising, and distinct */
  char* is_edge;
  size_t count;
} piece_set;

static uint64_t key_of(uint32_t a, uint32_t b) {
  return a < b ? (uint64_t)a << 32 | b : (uint64_t)b << 32 | a;
}

static int compare_keys(const void* a, const void* b) {
  const uint64_t first = *(const uint64_t*)a, second = *(const uint64_t*)b;
  return (first > second) - (first < second);
}

static piece_set collect_pieces(const plain_segment* segments, size_t segment_count) {
  size_t room = 0, listed = 0;
  for (size_t i = 0; i < segment_count; i++) room += segments[i].length;
  piece_set pieces = {ALLOCATE(uint64_t, room), ALLOCATE(char, room), 0};
  for (size_t i = 0; i < segment_count; i++) {
    for (size_t k = 1; k < segments[i].length; k++) {
      pieces.keys[listed++] = key_of(segments[i].chain[k - 1], segments[i].chain[k]);
    }
  }
  qsort(pieces.keys, listed, sizeof(uint64_t), compare_keys);
  for (size_t i = 0; i < listed; i++) {
    if (i > 0 && pieces.keys[i] == pieces.keys[i - 1]) continue;
    pieces.keys[pieces.count++] = pieces.keys[i];
  }
  return pieces;
}

/* Notes an edge of the mesh, and returns whether it is a piece. */
static char tick_off(piece_set* pieces, uint32_t a, uint32_t b) {
  const uint64_t key = key_of(a, b);
  const uint64_t* found = bsearch(&key, pieces->keys, pieces->count, sizeof key, compare_keys);
  if (found != NULL) pieces->is_edge[found - pieces->keys] = 1;
  return found != NULL;
}

static void tick_off_flat_mesh(piece_set* pieces, const plain_mesh* mesh) {
  uint32_t* line = ALLOCATE(uint32_t, mesh->vertex_count);
  const size_t length = convex_hull(mesh, line);
  for (size_t i = 1; i < length; i++) tick_off(pieces, line[i - 1], line[i]);
  free(line);
}

verdict check_constrained_delaunay(const plain_mesh* mesh, const plain_segment* segments,
                                   size_t segment_count, tolerance allowed) {
  verdict result = check_triangulation(mesh);
  for (size_t i = 0; i < segment_count && result == MESH_IS_VALID; i++) {
    result = check_chain(mesh, &segments[i], allowed);
  }
  if (result != MESH_IS_VALID) return result;

  piece_set pieces = collect_pieces(segments, segment_count);
  char* is_piece = ALLOCATE(char, 3 * mesh->triangle_count);
  for (size_t side = 0; side < 3 * mesh->triangle_count; side++) {
    const uint32_t* corners = &mesh->corners[side - side % 3];
    is_piece[side] = tick_off(&pieces, corners[(side + 1) % 3], corners[(side + 2) % 3]);
  }
  if (mesh->triangle_count == 0) tick_off_flat_mesh(&pieces, mesh);

  if (!edges_are_locally_delaunay(mesh, is_piece)) result = CIRCLE_IS_NOT_EMPTY;
  for (size_t i = 0; i < pieces.count; i++) {
    if (!pieces.is_edge[i]) result = PIECE_IS_NOT_AN_EDGE;
  }
  free(is_piece);
  free(pieces.keys);
  free(pieces.is_edge);
  return result;
}
