/* Builds meshes with segments, and holds them against the checker. */
#ifndef CONSTRAINTS_H
#define CONSTRAINTS_H

#include "inspection.h"
#include "segment_checker.h"

/* The segment passes through exactly the vertices that follow. */
#define CHECK_CHAIN(mesh, segment, ...) \
  CHECK(has_chain(mesh, segment, (uint32_t[]){__VA_ARGS__}, LENGTH(((uint32_t[]){__VA_ARGS__}))))

int has_chain(const delhier_mesh* mesh, uint32_t segment, const uint32_t* chain, size_t length);

/* Refuses crossings, and returns the new id. */
uint32_t join(delhier_mesh* mesh, uint32_t from, uint32_t to, int32_t marker);

/* Adds four vertices, counterclockwise from the lower left, and the four segments between them. */
void add_square(delhier_mesh* mesh, coordinate low, coordinate high);

/* Squares from 0 to 60, from 10 to 50 and from 20 to 40, whose vertices and segments have the ids
   0 to 11 in that order; then vertex 12 at (90, 30). No regions are marked. */
delhier_mesh* nested_squares(void);

/* With no seeds. */
delhier_status fill(delhier_mesh* mesh, uint32_t rule);

/* The whole triangulation, outside included, passes the exact checker and its own validation, and
   its list of pieces agrees with the chains. `ends` holds the two vertices asked for, for each
   segment id below `id_count`; other segments are taken to end where their chains do. */
void check_constrained_mesh(const delhier_mesh* mesh, const uint32_t* ends, size_t id_count,
                            tolerance allowed);

#endif
