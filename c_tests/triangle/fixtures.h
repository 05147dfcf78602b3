/* Structs as Triangle's callers make them. REAL and VOID come from the build, as theirs do. */
#ifndef FIXTURES_H
#define FIXTURES_H

#include <stdlib.h>
#include <string.h>

#include "harness.h"
#include "triangle.h"

typedef struct triangulateio io;

static const REAL SQUARE[] = {0, 0, 4, 0, 4, 4, 0, 4, 1, 2};
static const int SIDES[] = {0, 1, 1, 2, 2, 3, 3, 0};

/* The square and a point in it, with its sides as segments. */
static inline io square(void) {
  io in = {0};
  in.pointlist = (REAL*)SQUARE;
  in.numberofpoints = 5;
  in.segmentlist = (int*)SIDES;
  in.numberofsegments = 4;
  return in;
}

static inline void release(io* out) {
  void* arrays[] = {out->pointlist,    out->pointattributelist,    out->pointmarkerlist,
                    out->trianglelist, out->triangleattributelist, out->neighborlist,
                    out->segmentlist,  out->segmentmarkerlist,     out->edgelist,
                    out->normlist,     out->edgemarkerlist};
  for (size_t i = 0; i < LENGTH(arrays); i++) trifree(arrays[i]);
}

static inline double area_of(const io* out, int triangle) {
  const int* corners = out->trianglelist + triangle * out->numberofcorners;
  const REAL *a = out->pointlist + 2 * corners[0], *b = out->pointlist + 2 * corners[1],
             *c = out->pointlist + 2 * corners[2];
  return (((double)b[0] - a[0]) * ((double)c[1] - a[1]) -
          ((double)b[1] - a[1]) * ((double)c[0] - a[0])) /
         2;
}

static inline double largest_area(const io* out) {
  double largest = 0;
  for (int t = 0; t < out->numberoftriangles; t++) {
    if (area_of(out, t) > largest) largest = area_of(out, t);
  }
  return largest;
}

static inline int same_mesh(const io* a, const io* b) {
  return a->numberofpoints == b->numberofpoints && a->numberoftriangles == b->numberoftriangles &&
         !memcmp(a->pointlist, b->pointlist, 2 * sizeof(REAL) * (size_t)a->numberofpoints) &&
         !memcmp(a->trianglelist, b->trianglelist, 3 * sizeof(int) * (size_t)a->numberoftriangles);
}

#endif
