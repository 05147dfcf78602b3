/* A program as it was written for Triangle, in the C that is also C++. */
#include <stdio.h>
#include <string.h>

#ifdef SINGLE
#define REAL float
#else
#define REAL double
#endif
#define VOID int
#define ANSI_DECLARATORS
#include "triangle.h"

static int questions;

int triunsuitable(REAL *a, REAL *b, REAL *c, REAL area) {
  questions += a && b && c && area > 0;
  return 0;
}

int main(void) {
  REAL points[] = {0, 0, 4, 0, 4, 4, 0, 4, 1, 2};
  char switches[] = "zQNu";
  struct triangulateio in, out;
  memset(&in, 0, sizeof in);
  in.pointlist = points;
  in.numberofpoints = 5;
  out.trianglelist = NULL;
  triangulate(switches, &in, &out, NULL);
  printf("%d triangles\n", out.numberoftriangles);
  trifree((VOID *)out.trianglelist);
  return questions != 4;
}
