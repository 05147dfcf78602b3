/* Triangulates a file of "x y" lines on any number of ranks. Each reads its own share of the file,
   and writes its own part of the mesh, as STEM.RANK.obj:

       mpiexec -n 4 mpi_parts points.xy STEM                                                      */
#define _POSIX_C_SOURCE 200809L
#define _FILE_OFFSET_BITS 64
#include <delhier_mpi.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* A rank that only exited would leave the others waiting. */
static void require(int holds, const char* otherwise) {
  if (holds) return;
  fprintf(stderr, "error: %s\n", otherwise);
  MPI_Abort(MPI_COMM_WORLD, EXIT_FAILURE);
  exit(EXIT_FAILURE);
}

static void* resize(void* block, size_t count, size_t size) {
  block = realloc(block, (count + 1) * size);
  require(block != NULL, "out of memory");
  return block;
}

/* Reads the lines that start in this rank's share of the bytes. So ids count the file's points. */
static double* read_share(const char* path, int rank, int ranks, size_t* count) {
  FILE* file = fopen(path, "rb");
  require(file != NULL && fseeko(file, 0, SEEK_END) == 0, "cannot read the points");
  const off_t share = ftello(file) / ranks + 1;
  off_t place = rank == 0 ? 0 : rank * share - 1;
  require(fseeko(file, place, SEEK_SET) == 0, "cannot read the points");
  char* line = NULL;
  double* xy = NULL;
  size_t line_room = 0, room = 0;
  *count = 0;
  for (ssize_t length; place < (rank + 1) * share; place += length) {
    if ((length = getline(&line, &line_room, file)) < 0) break;
    const char first = line[strspn(line, " \t\r\n")];
    if (place < rank * share || first == '#' || first == '\0') continue;
    if (*count == room) xy = resize(xy, room = 2 * room + 1024, 2 * sizeof *xy);
    require(sscanf(line, "%lf %lf", &xy[2 * *count], &xy[2 * *count + 1]) == 2,
            "a line does not start with x and y");
    ++*count;
  }
  require(!ferror(file), "cannot read the points");
  fclose(file);
  free(line);
  return resize(xy, *count, 2 * sizeof *xy);
}

/* Each vertex has its id and its owner in a comment, by which the parts can be joined. */
static void write_part(const delhier_mpi_part* part, const char* path) {
  const size_t vertices = delhier_mpi_vertex_count(part);
  const size_t triangles = delhier_mpi_triangle_count(part);
  uint64_t* ids = resize(NULL, vertices, sizeof *ids);
  double* xy = resize(NULL, vertices, 2 * sizeof *xy);
  uint32_t* owners = resize(NULL, vertices, sizeof *owners);
  uint32_t* corners = resize(NULL, triangles, 3 * sizeof *corners);
  require(delhier_mpi_vertices_f64(part, ids, xy, owners, vertices, NULL) == DELHIER_OK &&
              delhier_mpi_local_triangles(part, corners, triangles, NULL) == DELHIER_OK,
          "cannot list the part");

  FILE* file = fopen(path, "w");
  require(file != NULL, "cannot write the part");
  for (size_t i = 0; i < vertices; i++) {
    fprintf(file, "v %.17g %.17g 0 # %" PRIu64 " %" PRIu32 "\n", xy[2 * i], xy[2 * i + 1], ids[i],
            owners[i]);
  }
  for (const uint32_t* at = corners; at < corners + 3 * triangles; at += 3) {
    fprintf(file, "f %" PRIu32 " %" PRIu32 " %" PRIu32 "\n", at[0] + 1, at[1] + 1, at[2] + 1);
  }
  require(!ferror(file) && fclose(file) == 0, "cannot write the part");
  free(ids);
  free(xy);
  free(owners);
  free(corners);
}

int main(int argc, char** argv) {
  int rank, ranks;
  MPI_Init(&argc, &argv);
  MPI_Comm_rank(MPI_COMM_WORLD, &rank);
  MPI_Comm_size(MPI_COMM_WORLD, &ranks);
  require(argc == 3, "give a file of points, and a stem for the names of the parts");

  size_t count;
  double* xy = read_share(argv[1], rank, ranks, &count);
  delhier_mpi_part* part;
  const delhier_status status =
      delhier_mpi_triangulate_f64(MPI_COMM_WORLD, NULL, xy, xy + 1, 2 * sizeof *xy, count, &part);
  require(status == DELHIER_OK, delhier_status_text(status));
  free(xy);

  char* path = resize(NULL, strlen(argv[2]) + 16, 1);
  sprintf(path, "%s.%d.obj", argv[2], rank);
  write_part(part, path);
  free(path);

  uint64_t own = delhier_mpi_triangle_count(part), total;
  MPI_Reduce(&own, &total, 1, MPI_UINT64_T, MPI_SUM, 0, MPI_COMM_WORLD);
  if (rank == 0) printf("%" PRIu64 " triangles\n", total);
  delhier_mpi_destroy(part);
  MPI_Finalize();
}
