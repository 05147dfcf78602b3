// Shewchuk's Triangle, as exported by the extension module of PyPI's `triangle` wheel.

#include <vector>

#include "library.h"

// The wheel ships no header. This is the documented layout of `struct triangulateio`.
struct TriangleArrays {
  const Point* points;
  double* point_attributes;
  int* point_markers;
  int point_count, point_attribute_count;
  int* triangles;
  double *triangle_attributes, *triangle_areas;
  int* neighbours;
  int triangle_count, corner_count, triangle_attribute_count;
  int *segments, *segment_markers;
  int segment_count;
  double* holes;
  int hole_count;
  double* regions;
  int region_count;
  int *edges, *edge_markers;
  double* normals;
  int edge_count;
};

extern "C" {
void triangulate(const char* switches, TriangleArrays* input, TriangleArrays* output,
                 TriangleArrays* voronoi);
void trifree(void* memory);
}

namespace {

class Triangle final : public Library {
 public:
  void load(Points points) override {
    points_.assign(points.begin(), points.end());
    input_.points = points_.data();
    input_.point_count = static_cast<int>(points_.size());
  }
  // Quiet, and with no output but the triangles.
  void build() override { triangulate("zQNBP", &input_, &output_, nullptr); }
  void destroy() override {
    trifree(output_.triangles);
    output_ = {};
  }
  std::size_t triangle_count() override { return output_.triangle_count; }

 private:
  std::vector<Point> points_;
  TriangleArrays input_{}, output_{};
};

}  // namespace

std::unique_ptr<Library> make_library(const LibraryOptions&) {
  return std::make_unique<Triangle>();
}
