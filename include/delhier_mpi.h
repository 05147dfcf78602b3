/*
 * delhier over MPI: one exact Delaunay triangulation of points that are spread over many ranks.
 * MIT OR Apache-2.0.
 *
 * The ranks together hold exactly the triangles that one mesh of all the points would have, on
 * grids too, however many ranks there are and however the points were shared. It covers points
 * alone: no segments, regions or refinement. The conventions of delhier.h hold here too.
 *
 * Ids      A point's id is its place among all points, taken in the order of the ranks. A point
 *          that is repeated, on any ranks, is one vertex, with the id of its first copy.
 * Owners   The library cuts the plane into one rectangle for each rank, with about as many points
 *          in each. A rank owns the vertices in its rectangle, whichever rank passed them. A
 *          triangle is on the rank that owns its corner of least id, and on no other.
 */
#ifndef DELHIER_MPI_H
#define DELHIER_MPI_H

#include <mpi.h>

#include "delhier.h"

// The share of the triangulation that one rank holds. Only making it needs the other ranks.
typedef struct delhier_mpi_part delhier_mpi_part;

#ifdef __cplusplus
extern "C" {
#endif

// Triangulates the points of all ranks of `comm`, which all call this. A rank may pass any share of
// them, or none. `options` may be NULL; each rank uses as many threads as its own say, and only the
// calling thread calls MPI. If any rank fails, all return the same status, and *part is NULL.
//
// With n points on p ranks, each point is sent about log2(p) / 2 times. The vertices whose
// triangles cross a cut then meet on one rank: some multiple of the square root of n if the points
// are spread over an area, but all of them if they are in convex position, as on a circle.
//
// Errors: DELHIER_ERROR_BAD_OPTION unless ties go by coordinates; DELHIER_ERROR_TOO_MANY_POINTS if
// one rank would own more than DELHIER_MAX_VERTICES. DELHIER_ERROR_COMMUNICATION if MPI is not
// running, if `comm` is null or an intercommunicator, or if a call of MPI returns an error, as it
// does under MPI_ERRORS_RETURN. After that last kind, the other ranks may not have been told.
delhier_status delhier_mpi_triangulate_f64(MPI_Comm comm, const delhier_options *options,
                                           const double *x, const double *y, size_t stride,
                                           size_t count, delhier_mpi_part **part);

// The same for a communicator of Fortran's, or of mpi4py's py2f(). See delhier_mpi.f90.
delhier_status delhier_mpi_fortran_triangulate_f64(MPI_Fint comm, const delhier_options *options,
                                                   const double *x, const double *y, size_t stride,
                                                   size_t count, delhier_mpi_part **part);

// The number of triangles on this rank.
size_t delhier_mpi_triangle_count(const delhier_mpi_part *part);

// The corners of each triangle on this rank, counterclockwise. An item is three ids. O(n / p).
delhier_status delhier_mpi_triangles(const delhier_mpi_part *part, uint64_t *corners,
                                     size_t capacity, size_t *count);

// The number of vertices that this rank owns, and of other corners of its triangles.
size_t delhier_mpi_vertex_count(const delhier_mpi_part *part);

// The id, the x and y, and the owning rank of each of those vertices. The rank's own come first.
// Any of the three arrays may be NULL. O(n / p).
delhier_status delhier_mpi_vertices_f64(const delhier_mpi_part *part, uint64_t *ids, double *xy,
                                        uint32_t *owners, size_t capacity, size_t *count);

// As delhier_mpi_triangles, in the same order, with each corner as its place among those vertices.
delhier_status delhier_mpi_local_triangles(const delhier_mpi_part *part, uint32_t *corners,
                                           size_t capacity, size_t *count);

// Frees a part, which may be NULL. MPI need not be running.
void delhier_mpi_destroy(delhier_mpi_part *part);

#ifdef __cplusplus
}
#endif

#endif
