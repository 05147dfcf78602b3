/* A simulation: the library's own code on many ranks, as the threads of one process. It counts what
   they send, and times nothing. Each rank starts with an even share, in the order of the input.

       traffic RANKS COUNT       even points
       traffic RANKS FILE        "x y" lines                                                      */
#include <stdio.h>
#include <stdlib.h>

#include "point_file.h"
#include "point_sets.h"
#include "require.h"
#include "simulation.h"

int main(int argc, char** argv) {
  if (argc != 3) fail("give the number of ranks, and a number or a file of points");
  const uint32_t rank_count = (uint32_t)atoi(argv[1]);
  point_list points = {NULL, strtoull(argv[2], NULL, 10)};
  if (points.count > 0) {
    points.xy = make_points(RANDOM, points.count);
  } else if (!read_point_file(argv[2], &points)) {
    return EXIT_FAILURE;
  }
  simulated_rank* ranks = allocate(rank_count, sizeof *ranks);
  for (size_t i = 0; i < rank_count; i++) {
    const size_t first = first_point(EVENLY, points.count, i, rank_count);
    ranks[i].xy = points.xy + 2 * first;
    ranks[i].count = first_point(EVENLY, points.count, i + 1, rank_count) - first;
  }
  simulate(ranks, rank_count, NULL);

  /* The seams take the last transfers: at each level three lists, each after its length. */
  size_t seam_transfers = 0;
  for (size_t size = 1; size < rank_count; size *= 2) seam_transfers += 6;
  double sent[2] = {0, 0}, most[2] = {0, 0}, copies = 0;
  size_t most_messages = 0, most_vertices = 0;
  for (uint32_t i = 0; i < rank_count; i++) {
    require(ranks[i].status);
    double own[2] = {0, 0};
    for (size_t at = 0; at < ranks[i].transfers; at++) {
      own[at + seam_transfers >= ranks[i].transfers] += (double)ranks[i].bytes[at];
    }
    for (size_t phase = 0; phase < 2; phase++) {
      sent[phase] += own[phase] / 2;
      if (own[phase] > most[phase]) most[phase] = own[phase];
    }
    const size_t count = delhier_part_vertex_count(ranks[i].part);
    uint32_t* owners = allocate(count, sizeof *owners);
    require(delhier_part_vertices_f64(ranks[i].part, NULL, NULL, owners, count, NULL));
    for (size_t at = 0; at < count; at++) copies += owners[at] != i;
    free(owners);
    if (count > most_vertices) most_vertices = count;
    if (ranks[i].messages > most_messages) most_messages = ranks[i].messages;
  }
  const double count = (double)points.count;
  printf(
      "%zu points on %u ranks: %.2f%% copies, at most %.2f times the mean of vertices\n"
      "  sharing: %.1f bytes a point, and %.2f MB through the busiest rank\n"
      "  seams: %.1f bytes a point, and %.2f MB through the busiest rank\n"
      "  at most %zu messages through a rank, in %zu transfers\n",
      points.count, (unsigned)rank_count, 100 * copies / count,
      (double)most_vertices * rank_count / (count + copies), sent[0] / count, most[0] / 1e6,
      sent[1] / count, most[1] / 1e6, most_messages, ranks[0].transfers);
}
