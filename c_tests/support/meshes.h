/* Builds meshes for the tests. */
#ifndef MESHES_H
#define MESHES_H

#include "harness.h"
#include "kernel.h"

#define CHECK_OK(call) CHECK_EQUAL(call, DELHIER_OK)

enum { METHOD_COUNT = 5 };
extern const uint32_t METHODS[METHOD_COUNT];

/* 3---2
   |\ /|
   | 4 |   from (0, 0) to (8, 8)
   |/ \|
   0---1 */
extern const pair FAN[5];

/* Each coordinate is a whole number from -range to range. A small range makes many ties. */
pair random_pair(int32_t range);
void fill_randomly(pair* pairs, size_t count, int32_t range);
void shuffle(pair* pairs, size_t count);

/* Distinct points, each up to `jitter` from its node of a grid with rows of `side` nodes, SPACING
   apart. The first node is at the origin. */
enum { SPACING = 1000 };
void fill_grid(pair* pairs, size_t count, size_t side, int32_t jitter);

delhier_options* new_options(uint32_t method);
delhier_mesh* empty_mesh(uint32_t method);
delhier_mesh* mesh_with_options(const delhier_options* options, const pair* pairs, size_t count);
delhier_mesh* mesh_of(const pair* pairs, size_t count);

/* Returns the id of the vertex at the position, new or not. */
uint32_t insert(delhier_mesh* mesh, pair position);

#endif
