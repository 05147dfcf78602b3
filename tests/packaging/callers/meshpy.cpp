// As MeshPy calls Triangle: its test takes the type `vertex`, and its build hides every symbol.
#include <cstdio>

#include "triangle.h"

static int questions;

int triunsuitable(vertex, vertex, vertex, REAL) { return ++questions < 0; }

int main() {
  REAL points[] = {0, 0, 4, 0, 4, 4, 0, 4, 1, 2};
  char switches[] = "zQNEu";
  triangulateio in{}, out{};
  in.pointlist = points;
  in.numberofpoints = 5;
  triangulate(switches, &in, &out, nullptr);
  std::printf("%d triangles\n", questions == 4 ? out.numberoftriangles : -1);
}
