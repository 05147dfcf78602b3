/* Reads a mesh out of the library and holds it against the checker. */
#ifndef INSPECTION_H
#define INSPECTION_H

#include "checker.h"
#include "meshes.h"

plain_mesh export_mesh(const delhier_mesh* mesh);
void free_plain_mesh(plain_mesh* plain);

point position_of(const delhier_mesh* mesh, uint32_t vertex);

/* The mesh passes its own validation. */
void check_validates(const delhier_mesh* mesh);

/* The mesh passes the exact checker and its own validation, and gives the right hull. */
void check_mesh(const delhier_mesh* mesh);

/* Vertex ids[i] stands at pairs[i], and the mesh has no other vertices. */
void check_vertices(const delhier_mesh* mesh, const pair* pairs, const uint32_t* ids, size_t count);

/* A hash of the set of triangles as coordinates: ids and order do not count. */
uint64_t shape_hash(const delhier_mesh* mesh);

/* A hash of the exports exactly as they come, segments and labels too: ids and order do count. */
uint64_t export_hash(const delhier_mesh* mesh);

/* A hash of the set of triangles as vertex ids: coordinates and order do not count. */
uint64_t id_hash(const delhier_mesh* mesh);

/* The lists of changes lead from the triangles with this id_hash to the present ones. */
void check_changes(const delhier_mesh* mesh, uint64_t id_hash_before);

#endif
