/* Decides in exact arithmetic whether plain arrays hold a Delaunay triangulation.
   It shares no code with the library, and does not include its header. */
#ifndef CHECKER_H
#define CHECKER_H

#include <stddef.h>
#include <stdint.h>

#include "predicates.h"

#define NO_NEIGHBOR UINT32_MAX

typedef struct plain_mesh {
  point* positions; /* by vertex id */
  size_t id_limit;  /* the length of `positions` */
  uint32_t* vertices;
  size_t vertex_count;
  uint32_t* corners;   /* three vertex ids a triangle */
  uint32_t* neighbors; /* three triangle rows a triangle; neighbor k faces corner k */
  size_t triangle_count;
} plain_mesh;

typedef enum verdict {
  MESH_IS_VALID,
  UNKNOWN_VERTEX,
  REPEATED_POINT,
  NOT_COUNTERCLOCKWISE,
  WRONG_NEIGHBOR,
  BOUNDARY_IS_NOT_THE_HULL,
  UNUSED_VERTEX,
  CIRCLE_IS_NOT_EMPTY,
  CHAIN_MISSES_AN_END,
  CHAIN_LEAVES_ITS_SEGMENT,
  CHAIN_TURNS_BACK,
  PIECE_IS_NOT_AN_EDGE
} verdict;

/* Whether the triangles tile the convex hull of the vertices and use them all. Vertices on one
   line must have no triangles. Any kind of triangulation passes, Delaunay or not. */
verdict check_triangulation(const plain_mesh* mesh);

/* The same, and that no circumcircle holds a vertex. */
verdict check_delaunay(const plain_mesh* mesh);

/* Whether no triangle's circumcircle holds the far corner of a neighbor, unless the edge between
   them is exempt. `is_exempt` is laid out like `neighbors`, or is NULL. */
int edges_are_locally_delaunay(const plain_mesh* mesh, const char* is_exempt);

/* Writes the vertices on the boundary of the convex hull, those along its edges included,
   counterclockwise from the least by `compare_points`, and returns their number. Vertices on one
   line are written once each, in order. `hull` has room for all the vertices. */
size_t convex_hull(const plain_mesh* mesh, uint32_t* hull);

#endif
