#include "census.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace {

// A library may aim at the bound itself, and miss it by rounding alone.
constexpr double tolerance_degrees = 1e-6;

double twice_area(Point a, Point b, Point c) {
  return std::abs((b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x));
}

double degrees_at(Point apex, Point b, Point c) {
  const double dot = (b.x - apex.x) * (c.x - apex.x) + (b.y - apex.y) * (c.y - apex.y);
  return std::atan2(twice_area(apex, b, c), dot) * 180 / std::numbers::pi;
}

}  // namespace

Census take_census(const Mesh& mesh, double min_degrees) {
  Census census{.triangles = mesh.triangles.size()};
  for (const auto& [first, second, third] : mesh.triangles) {
    const Point a = mesh.points.at(first), b = mesh.points.at(second), c = mesh.points.at(third);
    const double smallest =
        std::min({degrees_at(a, b, c), degrees_at(b, c, a), degrees_at(c, a, b)});
    census.thin_triangles += smallest < min_degrees - tolerance_degrees;
    census.area += twice_area(a, b, c) / 2;
  }
  return census;
}
