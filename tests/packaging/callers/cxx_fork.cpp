// As libigl and libelas call Triangle: all has C++ linkage. Only the struct is from our header.
#include <cstdio>

#define triangulate c_triangulate
#define trifree c_trifree
#define triunsuitable c_triunsuitable
#include "triangle.h"
#undef triangulate
#undef trifree
#undef triunsuitable

int triangulate(SWITCHES, triangulateio*, triangulateio*, triangulateio*);
void trifree(MEMORY);

static int questions;

int triunsuitable(REAL*, REAL*, REAL*, REAL) { return ++questions < 0; }

int main() {
  REAL points[] = {0, 0, 4, 0, 4, 4, 0, 4, 1, 2};
  char switches[] = "zQNu";
  triangulateio in{}, out{};
  in.pointlist = points;
  in.numberofpoints = 5;
  const int status = triangulate(switches, &in, &out, nullptr);
  std::printf("%d triangles\n", status == 0 && questions == 4 ? out.numberoftriangles : -1);
  trifree(out.trianglelist);
}
