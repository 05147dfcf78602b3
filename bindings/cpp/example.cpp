// Estimates rainfall between gauges, then meshes the land that they enclose.
#include <delhier.hpp>
#include <iostream>
#include <vector>

struct Gauge {
  const char* name;
  double x, y;
};

int main() {
  const std::vector<Gauge> gauges{{"Ash", 0, 0}, {"Bay", 8, 0}, {"Cove", 8, 8}, {"Dale", 0, 8}};
  const std::vector<double> rain{10, 20, 40, 30};

  delhier::Mesh<double> mesh(gauges);  // reads x and y in place; gauge i gets the id i
  for (const auto& [id, corners] : mesh.triangles()) {
    for (delhier::Id corner : corners) std::cout << gauges[corner].name << ' ';
    std::cout << "is triangle " << id << '\n';
  }
  std::cout << "nearest: " << gauges[mesh.nearest({7, 6})].name << '\n';
  std::cout << "rain: " << mesh.interpolate(delhier::Scheme::natural_neighbor, rain, {{2, 4}})[0]
            << '\n';

  try {
    mesh.remove_many({2, 9});
  } catch (const delhier::Error& error) {
    std::cout << "refused: " << error.what() << '\n';
  }

  delhier::Goals goals;
  goals.min_angle = 25;
  goals.size_function = [](const delhier::Candidate& triangle) {
    return triangle.area > 0.5 + triangle.points[0].x;  // finer in the west
  };
  std::cout << "bad triangles: " << mesh.refine(goals).bad << '\n';
}
