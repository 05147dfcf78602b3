/* libdelhier_mpi: the two callbacks of delhier_part_triangulate_f64, over MPI. */
#include "delhier_mpi.h"

#include <string.h>
#ifndef _WIN32
#include <sched.h>
#endif

/* MPI counts in an int, so a longer message goes in pieces. Tests set a smaller size. */
#ifndef PIECE_BYTES
#define PIECE_BYTES ((size_t)1 << 30)
#endif

_Static_assert(sizeof(MPI_Request) <= sizeof(uint64_t), "a request fits a message's scratch");

/* MPI_Wait spins, which starves the rank that it waits for if the two share a core. */
static int wait_for(MPI_Request request) {
  int is_done = 0, error;
  while ((error = MPI_Test(&request, &is_done, MPI_STATUS_IGNORE)) == MPI_SUCCESS && !is_done) {
#ifndef _WIN32
    sched_yield();
#endif
  }
  return error;
}

static delhier_status agree(void* comm, delhier_status status) {
  MPI_Request request;
  int error =
      MPI_Iallreduce(MPI_IN_PLACE, &status, 1, MPI_UINT32_T, MPI_MAX, *(MPI_Comm*)comm, &request);
  if (error == MPI_SUCCESS) error = wait_for(request);
  return error == MPI_SUCCESS ? status : DELHIER_ERROR_COMMUNICATION;
}

static int start_piece(MPI_Comm comm, delhier_message* message, size_t offset) {
  MPI_Request request = MPI_REQUEST_NULL;
  int error = MPI_SUCCESS;
  if (offset < message->size) {
    char* const piece = (char*)message->data + offset;
    const size_t rest = message->size - offset;
    const int size = (int)(rest < PIECE_BYTES ? rest : PIECE_BYTES), peer = (int)message->peer;
    error = message->is_outgoing ? MPI_Isend(piece, size, MPI_BYTE, peer, 0, comm, &request)
                                 : MPI_Irecv(piece, size, MPI_BYTE, peer, 0, comm, &request);
  }
  if (error != MPI_SUCCESS) request = MPI_REQUEST_NULL;
  memcpy(&message->scratch, &request, sizeof request);
  return error;
}

/* The first pieces of all messages go at once, then the second pieces, and so on. */
static delhier_status transfer(void* comm, delhier_message* messages, size_t count) {
  size_t longest = 0;
  for (size_t i = 0; i < count; i++) {
    if (messages[i].size > longest) longest = messages[i].size;
  }
  int has_failed = 0;
  for (size_t offset = 0; offset < longest && !has_failed; offset += PIECE_BYTES) {
    for (size_t i = 0; i < count; i++) {
      has_failed |= start_piece(*(MPI_Comm*)comm, &messages[i], offset) != MPI_SUCCESS;
    }
    for (size_t i = 0; i < count; i++) {
      MPI_Request request;
      memcpy(&request, &messages[i].scratch, sizeof request);
      has_failed |= wait_for(request) != MPI_SUCCESS;
    }
  }
  return has_failed ? DELHIER_ERROR_COMMUNICATION : DELHIER_OK;
}

static int is_running(void) {
  int has_begun = 0, has_ended = 1;
  MPI_Initialized(&has_begun);
  MPI_Finalized(&has_ended);
  return has_begun && !has_ended;
}

delhier_status delhier_mpi_triangulate_f64(MPI_Comm comm, const delhier_options* options,
                                           const double* x, const double* y, size_t stride,
                                           size_t count, delhier_mpi_part** part) {
  if (part != NULL) *part = NULL;
  int is_inter = 1, rank = 0, rank_count = 0;
  MPI_Comm own; /* so that our messages cannot meet the caller's */
  if (!is_running() || comm == MPI_COMM_NULL ||
      MPI_Comm_test_inter(comm, &is_inter) != MPI_SUCCESS || is_inter ||
      MPI_Comm_dup(comm, &own) != MPI_SUCCESS) {
    return DELHIER_ERROR_COMMUNICATION;
  }
  MPI_Comm_rank(own, &rank);
  MPI_Comm_size(own, &rank_count);
  delhier_part* made = NULL;
  const delhier_status status =
      delhier_part_triangulate_f64((uint32_t)rank, (uint32_t)rank_count, agree, transfer, &own,
                                   options, x, y, stride, count, part != NULL ? &made : NULL);
  MPI_Comm_free(&own);
  if (part != NULL) *part = (delhier_mpi_part*)made;
  return status;
}

delhier_status delhier_mpi_fortran_triangulate_f64(MPI_Fint comm, const delhier_options* options,
                                                   const double* x, const double* y, size_t stride,
                                                   size_t count, delhier_mpi_part** part) {
  const MPI_Comm converted = is_running() ? MPI_Comm_f2c(comm) : MPI_COMM_NULL;
  return delhier_mpi_triangulate_f64(converted, options, x, y, stride, count, part);
}

size_t delhier_mpi_triangle_count(const delhier_mpi_part* part) {
  return delhier_part_triangle_count((const delhier_part*)part);
}

delhier_status delhier_mpi_triangles(const delhier_mpi_part* part, uint64_t* corners,
                                     size_t capacity, size_t* count) {
  return delhier_part_triangles((const delhier_part*)part, corners, capacity, count);
}

size_t delhier_mpi_vertex_count(const delhier_mpi_part* part) {
  return delhier_part_vertex_count((const delhier_part*)part);
}

delhier_status delhier_mpi_vertices_f64(const delhier_mpi_part* part, uint64_t* ids, double* xy,
                                        uint32_t* owners, size_t capacity, size_t* count) {
  return delhier_part_vertices_f64((const delhier_part*)part, ids, xy, owners, capacity, count);
}

delhier_status delhier_mpi_local_triangles(const delhier_mpi_part* part, uint32_t* corners,
                                           size_t capacity, size_t* count) {
  return delhier_part_local_triangles((const delhier_part*)part, corners, capacity, count);
}

void delhier_mpi_destroy(delhier_mpi_part* part) { delhier_part_destroy((delhier_part*)part); }
