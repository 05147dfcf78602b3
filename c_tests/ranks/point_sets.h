/* Points for the tests across ranks, and ways to share them out. They are the same on every rank.
 */
#ifndef POINT_SETS_H
#define POINT_SETS_H

#include <stddef.h>

typedef enum {
  RANDOM,
  CLUSTERED,
  LAKE,
  GRID,
  TURNED_GRID,
  COLLINEAR,
  LINE_AND_POINT,
  COCIRCULAR,
  PARABOLA,
  REPEATED,
  ONE_HEAVY_POINT,
  EVERY_SCALE,
  SHAPE_COUNT
} shape;

/* x and y of `count` points. The caller frees them. */
double* make_points(shape kind, size_t count);

typedef enum { EVENLY, ALL_ON_THE_LAST, EVERY_OTHER_RANK, SHARING_COUNT } sharing;

/* The first of `count` points that `rank` passes. For `rank` equal to `ranks`, it is `count`. */
size_t first_point(sharing way, size_t count, size_t rank, size_t ranks);

#endif
