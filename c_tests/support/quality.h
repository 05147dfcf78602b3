/* Measures the triangles that a mesh lists, in plain floating point. */
#ifndef QUALITY_H
#define QUALITY_H

#include "constraints.h"

double triangle_area(point a, point b, point c);
double total_area(const delhier_mesh* mesh);

/* Of the triangles whose centroid is left of `x`, which may be INFINITY. */
double largest_area_left_of(const delhier_mesh* mesh, double x);

/* The triangles with an angle under the bound by more than rounding explains. */
size_t count_thin(const delhier_mesh* mesh, double degrees);

delhier_goals* angle_goals(double degrees);

/* Refines, and checks that the report adds up and that the mesh passes the checker. */
delhier_refine_report refine_and_check(delhier_mesh* mesh, const delhier_goals* goals,
                                       delhier_status expected);

/* The mesh lists `count` new vertices, each the weighted sum of parents that came before it. */
void check_new_vertices(const delhier_mesh* mesh, size_t count);

/* The mesh lists just the vertices that are not where they are in `old`, each the weighted sum of
   places there. Returns their number. */
size_t check_moved_vertices(const delhier_mesh* mesh, const delhier_mesh* old);

#endif
