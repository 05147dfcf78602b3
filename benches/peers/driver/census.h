// Judges a finished mesh, by the same code whichever library made it.
#pragma once

#include "mesher.h"

struct Census {
  std::size_t triangles = 0;
  std::size_t thin_triangles = 0;
  double area = 0;
};

// A triangle is thin if it has an angle under `min_degrees`.
Census take_census(const Mesh& mesh, double min_degrees);
