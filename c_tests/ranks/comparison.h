/* Holds what the ranks list against one mesh of all the points. */
#ifndef COMPARISON_H
#define COMPARISON_H

#include <delhier.h>

/* All that one rank can tell. */
typedef struct listing {
  size_t vertex_count, triangle_count;
  uint64_t *ids, *corners;
  double* xy;
  uint32_t *owners, *local_corners;
} listing;

listing new_listing(size_t vertex_count, size_t triangle_count);

/* Each triangle and each vertex is on exactly one rank, by the header's rules. It frees the lists.
 */
void check_against_one_mesh(listing* parts, size_t ranks, const double* xy, size_t count);

#endif
