/* What the header must leave free, since programs were written when it did: the type of
   triangulate, its name as a member, and the name `vertex`. */
#include <stdio.h>

#include "triangle.h"

typedef struct triangulateio io;

void triangulate(char *, io *, io *, io *);

typedef struct {
  REAL x, y;
} vertex;

static struct {
  void (*triangulate)(char *, io *, io *, io *);
} mesher = {triangulate};

int main(void) {
  static vertex points[] = {{0, 0}, {4, 0}, {4, 4}, {0, 4}, {1, 2}};
  static io in, out;
  char switches[] = "zQNEu";
  in.pointlist = &points[0].x;
  in.numberofpoints = 5;
  mesher.triangulate(switches, &in, &out, NULL);
  printf("%d triangles\n", out.numberoftriangles);
  return 0;
}
