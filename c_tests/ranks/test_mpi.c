/* libdelhier_mpi, under a real MPI. Rank 0 collects the parts, and compares them with one mesh. */
#include <delhier_mpi.h>
#include <math.h>
#include <stdlib.h>

#include "comparison.h"
#include "failing_allocator.h"
#include "harness.h"
#include "point_sets.h"

static int rank, ranks;

static listing list(const delhier_mpi_part* part) {
  listing it = new_listing(delhier_mpi_vertex_count(part), delhier_mpi_triangle_count(part));
  CHECK(!delhier_mpi_vertices_f64(part, it.ids, it.xy, it.owners, it.vertex_count, NULL));
  CHECK(!delhier_mpi_triangles(part, it.corners, it.triangle_count, NULL));
  CHECK(!delhier_mpi_local_triangles(part, it.local_corners, it.triangle_count, NULL));
  return it;
}

static void move_to_first(int from, void* data, size_t size) {
  if (rank == 0) {
    MPI_Recv(data, (int)size, MPI_BYTE, from, 0, MPI_COMM_WORLD, MPI_STATUS_IGNORE);
  } else {
    MPI_Send(data, (int)size, MPI_BYTE, 0, 0, MPI_COMM_WORLD);
  }
}

/* Sends `it` from the rank `from`, or receives it on the first. */
static listing move_listing(int from, listing it) {
  size_t counts[] = {it.vertex_count, it.triangle_count};
  move_to_first(from, counts, sizeof counts);
  if (rank == 0) it = new_listing(counts[0], counts[1]);
  void* const arrays[] = {it.ids, it.xy, it.owners, it.corners, it.local_corners};
  const size_t sizes[] = {8 * counts[0], 16 * counts[0], 4 * counts[0], 24 * counts[1],
                          12 * counts[1]};
  for (size_t i = 0; i < LENGTH(arrays); i++) {
    move_to_first(from, arrays[i], sizes[i]);
    if (rank != 0) free(arrays[i]);
  }
  return it;
}

static delhier_status triangulate(const delhier_options* options, const double* xy, size_t count,
                                  sharing way, delhier_mpi_part** part) {
  const size_t first = first_point(way, count, rank, ranks);
  const size_t own = first_point(way, count, rank + 1, ranks) - first;
  const double *x = own ? xy + 2 * first : NULL, *y = own ? x + 1 : NULL;
  return delhier_mpi_triangulate_f64(MPI_COMM_WORLD, options, x, y, 2 * sizeof *xy, own, part);
}

static void check_case(const delhier_options* options, shape kind, size_t count, sharing way) {
  double* xy = make_points(kind, count);
  delhier_mpi_part* part;
  CHECK_EQUAL(triangulate(options, xy, count, way, &part), DELHIER_OK);
  listing* parts = calloc(ranks, sizeof *parts);
  parts[0] = list(part);
  if (rank == 0) {
    for (int from = 1; from < ranks; from++) parts[from] = move_listing(from, parts[0]);
    check_against_one_mesh(parts, ranks, xy, count);
  } else {
    move_listing(rank, parts[0]);
  }
  delhier_mpi_destroy(part);
  free(parts), free(xy);
}

static void every_shape_gives_the_triangles_of_one_mesh(void) {
  for (shape kind = 0; kind < SHAPE_COUNT; kind++) {
    check_case(NULL, kind, kind == EVERY_SCALE ? 300 : 5000, (kind + ranks) % SHARING_COUNT);
  }
  check_case(NULL, RANDOM, 0, EVENLY);
  check_case(NULL, RANDOM, 3, EVENLY);
}

static void ranks_may_use_threads(void) {
  delhier_options* options;
  CHECK(!delhier_options_create(&options) && !delhier_options_set_threads(options, 2 + rank % 2));
  check_case(options, TURNED_GRID, 200000, EVENLY);
  delhier_options_destroy(options);
}

static void a_fault_on_one_rank_stops_all(void) {
  const int is_last = rank == ranks - 1;
  double* xy = make_points(RANDOM, 1000);
  delhier_mpi_part* part;
  for (long allowed = 0; allowed < 18; allowed += 6) {
    if (is_last) fail_allocations_after(allowed);
    const delhier_status status = triangulate(NULL, xy, 1000, EVENLY, &part);
    CHECK_EQUAL(stop_failing_allocations(), is_last);
    CHECK(status == DELHIER_ERROR_OUT_OF_MEMORY && part == NULL);
  }
  CHECK_EQUAL(triangulate(NULL, xy, 1000, EVENLY, is_last ? NULL : &part),
              DELHIER_ERROR_NULL_ARGUMENT);
  xy[1998] = INFINITY;
  CHECK_EQUAL(triangulate(NULL, xy, 1000, EVENLY, &part), DELHIER_ERROR_NOT_FINITE);
  CHECK(part == NULL);
  free(xy);
}

static delhier_status triangulate_nothing(MPI_Comm comm) {
  delhier_mpi_part* part;
  const delhier_status status = delhier_mpi_triangulate_f64(comm, NULL, NULL, NULL, 0, 0, &part);
  delhier_mpi_destroy(part);
  return status;
}

static void the_callers_own_messages_are_left_alone(void) {
  int received = 0, sent = 42;
  MPI_Request request;
  MPI_Irecv(&received, 1, MPI_INT, MPI_ANY_SOURCE, MPI_ANY_TAG, MPI_COMM_WORLD, &request);
  CHECK_EQUAL(triangulate_nothing(MPI_COMM_WORLD), DELHIER_OK);
  CHECK_EQUAL(triangulate_nothing(MPI_COMM_SELF), DELHIER_OK);
  MPI_Send(&sent, 1, MPI_INT, rank, 0, MPI_COMM_WORLD);
  MPI_Wait(&request, MPI_STATUS_IGNORE);
  CHECK_EQUAL(received, sent);
  MPI_Barrier(MPI_COMM_WORLD);
}

int main(int argc, char** argv) {
  int threading;
  CHECK_EQUAL(triangulate_nothing(MPI_COMM_WORLD), DELHIER_ERROR_COMMUNICATION);
  MPI_Init_thread(&argc, &argv, MPI_THREAD_FUNNELED, &threading);
  MPI_Comm_rank(MPI_COMM_WORLD, &rank);
  MPI_Comm_size(MPI_COMM_WORLD, &ranks);
  CHECK_EQUAL(ranks, atoi(argv[1]));
  CHECK_EQUAL(triangulate_nothing(MPI_COMM_NULL), DELHIER_ERROR_COMMUNICATION);
  RUN(the_callers_own_messages_are_left_alone);
  RUN(a_fault_on_one_rank_stops_all);
  RUN(every_shape_gives_the_triangles_of_one_mesh);
  RUN(ranks_may_use_threads);
  MPI_Finalize();
  CHECK_EQUAL(triangulate_nothing(MPI_COMM_WORLD), DELHIER_ERROR_COMMUNICATION);
}
