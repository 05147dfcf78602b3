/* As a package for R calls Triangle: REAL is the function that gives a vector's numbers. */
#include <stdio.h>

#ifndef R_COMES_FIRST
#include "triangle.h"
#endif

/* What matters of Rinternals.h. */
#define R_INTERNALS_H_
typedef void* SEXP;
static double*(REAL)(SEXP vector) { return vector; }

#include "triangle.h"

int main(void) {
  double points[] = {0, 0, 4, 0, 4, 4, 0, 4, 1, 2};
  struct triangulateio in = {.pointlist = REAL(points), .numberofpoints = 5}, out = {0};
  triangulate("zQNE", &in, &out, NULL);
  printf("%d triangles\n", out.numberoftriangles);
}
