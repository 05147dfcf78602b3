/* Decides whether plain arrays hold a constrained Delaunay triangulation. */
#ifndef SEGMENT_CHECKER_H
#define SEGMENT_CHECKER_H

#include "checker.h"

typedef struct plain_segment {
  uint32_t from, to; /* as asked for */
  uint32_t* chain;   /* the vertices along it; each two in a row are a piece */
  size_t length;
} plain_segment;

/* How far a chain may stray in x and in y, in DBL_EPSILON times the largest coordinate of its
   segment. Each split of a piece rounds anew, so the errors of a few add up. */
typedef enum tolerance { EXACTLY = 0, WITHIN_ROUNDING = 8 } tolerance;

/* As check_triangulation; and that each chain runs along its segment from end to end, that each
   piece is an edge, and that every other edge is locally Delaunay. */
verdict check_constrained_delaunay(const plain_mesh* mesh, const plain_segment* segments,
                                   size_t segment_count, tolerance allowed);

#endif
