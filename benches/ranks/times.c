/* Times even points on the ranks of MPI, or in one mesh with threads, from the caller's arrays to
   the list of triangles. It prints the seconds and the greatest peak of memory among the ranks.

       times COUNT THREADS       one mesh
       times COUNT               on the ranks that mpiexec starts                                 */
#include <delhier_mpi.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>

#include "require.h"

static double unit(uint64_t seed) {
  seed = (seed + 1) * 0x9e3779b97f4a7c15u;
  seed = (seed ^ seed >> 30) * 0xbf58476d1ce4e5b9u;
  seed = (seed ^ seed >> 27) * 0x94d049bb133111ebu;
  return (double)((seed ^ seed >> 31) >> 11) * 0x1p-53;
}

static double peak_megabytes(void) {
  struct rusage usage;
  getrusage(RUSAGE_SELF, &usage);
  return (double)usage.ru_maxrss / 1024;
}

int main(int argc, char** argv) {
  int rank, ranks;
  MPI_Init(&argc, &argv);
  MPI_Comm_rank(MPI_COMM_WORLD, &rank);
  MPI_Comm_size(MPI_COMM_WORLD, &ranks);
  if (argc < 2) fail("give the number of points");
  const size_t total = strtoull(argv[1], NULL, 10), first = total * rank / ranks;
  const size_t count = total * (rank + 1) / ranks - first;
  double* xy = allocate(count, 2 * sizeof *xy);
  for (size_t i = 0; i < 2 * count; i++) xy[i] = unit(2 * first + i);
  const double before = peak_megabytes();

  /* When it is built and when it is listed, and the memory then. */
  double figures[4];
  size_t triangles;
  MPI_Barrier(MPI_COMM_WORLD);
  const double start = MPI_Wtime();
  if (argc > 2) {
    delhier_options* options;
    delhier_mesh* mesh;
    require(delhier_options_create(&options));
    require(delhier_options_set_threads(options, (uint32_t)atoi(argv[2])));
    require(delhier_create_f64(options, &mesh));
    require(delhier_insert_many_f64(mesh, xy, xy + 1, 2 * sizeof *xy, count, NULL));
    figures[0] = MPI_Wtime() - start, figures[2] = peak_megabytes() - before;
    triangles = delhier_triangle_count(mesh);
    require(delhier_triangles(mesh, allocate(triangles, 3 * sizeof(uint32_t)), triangles, NULL));
  } else {
    delhier_mpi_part* part;
    require(delhier_mpi_triangulate_f64(MPI_COMM_WORLD, NULL, xy, xy + 1, 2 * sizeof *xy, count,
                                        &part));
    figures[0] = MPI_Wtime() - start, figures[2] = peak_megabytes() - before;
    triangles = delhier_mpi_triangle_count(part);
    require(
        delhier_mpi_triangles(part, allocate(triangles, 3 * sizeof(uint64_t)), triangles, NULL));
  }
  figures[1] = MPI_Wtime() - start, figures[3] = peak_megabytes() - before;

  uint64_t sum = triangles;
  MPI_Allreduce(MPI_IN_PLACE, figures, 4, MPI_DOUBLE, MPI_MAX, MPI_COMM_WORLD);
  MPI_Allreduce(MPI_IN_PLACE, &sum, 1, MPI_UINT64_T, MPI_SUM, MPI_COMM_WORLD);
  if (rank == 0) {
    printf("built in %.2f s and %.0f MB, listed in %.2f s and %.0f MB, %llu triangles\n",
           figures[0], figures[2], figures[1], figures[3], (unsigned long long)sum);
  }
  MPI_Finalize();
}
