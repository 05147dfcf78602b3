/* Why these local checks suffice: counterclockwise triangles that are glued edge to edge cover
   each point as often as their boundary winds about it. If that boundary is the convex hull, gone
   round once, they tile the hull. A tiling whose every edge is locally Delaunay is Delaunay. */
#include "checker.h"

#include <stdlib.h>

#include "allocate.h"

#define NO_VERTEX UINT32_MAX

typedef struct site {
  point position;
  uint32_t id;
} site;

static int compare_sites(const void* a, const void* b) {
  return compare_points(((const site*)a)->position, ((const site*)b)->position);
}

static site* sorted_sites(const plain_mesh* mesh) {
  site* sites = ALLOCATE(site, mesh->vertex_count);
  for (size_t i = 0; i < mesh->vertex_count; i++) {
    sites[i] = (site){mesh->positions[mesh->vertices[i]], mesh->vertices[i]};
  }
  qsort(sites, mesh->vertex_count, sizeof(site), compare_sites);
  return sites;
}

/* A side is 3 * triangle + k: the edge that faces corner k. `turns` counts on from that corner. */
static uint32_t corner_of(const plain_mesh* mesh, size_t side, size_t turns) {
  return mesh->corners[side - side % 3 + (side + turns) % 3];
}

static point position_of(const plain_mesh* mesh, size_t side, size_t turns) {
  return mesh->positions[corner_of(mesh, side, turns)];
}

/* The side of the neighbor that runs along the same edge the other way, or SIZE_MAX. */
static size_t twin_of(const plain_mesh* mesh, size_t side) {
  const size_t neighbor = mesh->neighbors[side];
  if (neighbor >= mesh->triangle_count) return SIZE_MAX;
  for (size_t twin = 3 * neighbor; twin < 3 * neighbor + 3; twin++) {
    if (corner_of(mesh, twin, 1) == corner_of(mesh, side, 2) &&
        corner_of(mesh, twin, 2) == corner_of(mesh, side, 1)) {
      return twin;
    }
  }
  return SIZE_MAX;
}

/* Whether each of the ids is also among the others. All are below the mesh's limit. */
static int is_subset(const plain_mesh* mesh, const uint32_t* ids, size_t count,
                     const uint32_t* others, size_t other_count) {
  char* is_other = ALLOCATE(char, mesh->id_limit);
  size_t found = 0;
  for (size_t i = 0; i < other_count; i++) is_other[others[i]] = 1;
  while (found < count && is_other[ids[found]]) found++;
  free(is_other);
  return found == count;
}

static int ids_are_known(const plain_mesh* mesh) {
  const size_t corner_count = 3 * mesh->triangle_count;
  for (size_t i = 0; i < mesh->vertex_count; i++) {
    if (mesh->vertices[i] >= mesh->id_limit) return 0;
  }
  for (size_t i = 0; i < corner_count; i++) {
    if (mesh->corners[i] >= mesh->id_limit) return 0;
  }
  return is_subset(mesh, mesh->corners, corner_count, mesh->vertices, mesh->vertex_count);
}

static int points_are_distinct(const plain_mesh* mesh) {
  site* sites = sorted_sites(mesh);
  size_t next = 1;
  while (next < mesh->vertex_count && compare_sites(&sites[next - 1], &sites[next]) != 0) next++;
  free(sites);
  return next >= mesh->vertex_count;
}

static int points_are_collinear(const plain_mesh* mesh) {
  const point* positions = mesh->positions;
  const uint32_t* ids = mesh->vertices;
  for (size_t i = 2; i < mesh->vertex_count; i++) {
    if (orientation(positions[ids[0]], positions[ids[1]], positions[ids[i]]) != 0) return 0;
  }
  return 1;
}

static int triangles_are_counterclockwise(const plain_mesh* mesh) {
  for (size_t side = 0; side < 3 * mesh->triangle_count; side += 3) {
    if (orientation(position_of(mesh, side, 0), position_of(mesh, side, 1),
                    position_of(mesh, side, 2)) <= 0) {
      return 0;
    }
  }
  return 1;
}

static int neighbors_are_mutual(const plain_mesh* mesh) {
  for (size_t side = 0; side < 3 * mesh->triangle_count; side++) {
    if (mesh->neighbors[side] == NO_NEIGHBOR) continue;
    const size_t twin = twin_of(mesh, side);
    if (twin == SIZE_MAX || mesh->neighbors[twin] != side / 3) return 0;
  }
  return 1;
}

static int boundary_is_the_hull(const plain_mesh* mesh) {
  uint32_t* hull = ALLOCATE(uint32_t, mesh->vertex_count);
  uint32_t* next_on_hull = ALLOCATE(uint32_t, mesh->id_limit);
  const size_t hull_count = convex_hull(mesh, hull);
  for (size_t id = 0; id < mesh->id_limit; id++) next_on_hull[id] = NO_VERTEX;
  for (size_t i = 0; i < hull_count; i++) next_on_hull[hull[i]] = hull[(i + 1) % hull_count];

  size_t boundary_count = 0, matched = 0;
  for (size_t side = 0; side < 3 * mesh->triangle_count; side++) {
    if (mesh->neighbors[side] != NO_NEIGHBOR) continue;
    uint32_t* next = &next_on_hull[corner_of(mesh, side, 1)];
    boundary_count++;
    matched += *next == corner_of(mesh, side, 2);
    *next = NO_VERTEX; /* a second sheet of triangles must not match again */
  }
  free(hull);
  free(next_on_hull);
  return matched == hull_count && boundary_count == hull_count;
}

int edges_are_locally_delaunay(const plain_mesh* mesh, const char* is_exempt) {
  for (size_t side = 0; side < 3 * mesh->triangle_count; side++) {
    if (is_exempt != NULL && is_exempt[side]) continue;
    const size_t twin = twin_of(mesh, side);
    if (twin < side && in_circle(position_of(mesh, side, 0), position_of(mesh, side, 1),
                                 position_of(mesh, side, 2), position_of(mesh, twin, 0)) > 0) {
      return 0;
    }
  }
  return 1;
}

/* Andrew's monotone chain: the lower half of the hull, or going backwards the upper. */
static size_t half_hull(const site* sites, size_t count, int backwards, site* chain) {
  size_t length = 0;
  for (size_t i = 0; i < count; i++) {
    const site next = sites[backwards ? count - 1 - i : i];
    while (length >= 2 &&
           orientation(chain[length - 2].position, chain[length - 1].position, next.position) < 0) {
      length--;
    }
    chain[length++] = next;
  }
  return length;
}

size_t convex_hull(const plain_mesh* mesh, uint32_t* hull) {
  site* sites = sorted_sites(mesh);
  site* chain = ALLOCATE(site, mesh->vertex_count);
  size_t count = half_hull(sites, mesh->vertex_count, 0, chain);
  for (size_t i = 0; i < count; i++) hull[i] = chain[i].id;
  if (!points_are_collinear(mesh)) {
    const size_t upper_count = half_hull(sites, mesh->vertex_count, 1, chain);
    for (size_t i = 1; i + 1 < upper_count; i++) hull[count++] = chain[i].id;
  }
  free(sites);
  free(chain);
  return count;
}

verdict check_triangulation(const plain_mesh* mesh) {
  if (!ids_are_known(mesh)) return UNKNOWN_VERTEX;
  if (!points_are_distinct(mesh)) return REPEATED_POINT;
  if (!triangles_are_counterclockwise(mesh)) return NOT_COUNTERCLOCKWISE;
  if (points_are_collinear(mesh)) return MESH_IS_VALID;
  if (!neighbors_are_mutual(mesh)) return WRONG_NEIGHBOR;
  if (!boundary_is_the_hull(mesh)) return BOUNDARY_IS_NOT_THE_HULL;
  if (!is_subset(mesh, mesh->vertices, mesh->vertex_count, mesh->corners,
                 3 * mesh->triangle_count)) {
    return UNUSED_VERTEX;
  }
  return MESH_IS_VALID;
}

verdict check_delaunay(const plain_mesh* mesh) {
  const verdict as_triangulation = check_triangulation(mesh);
  if (as_triangulation != MESH_IS_VALID) return as_triangulation;
  return edges_are_locally_delaunay(mesh, NULL) ? MESH_IS_VALID : CIRCLE_IS_NOT_EMPTY;
}
