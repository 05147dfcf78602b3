// Shewchuk's Triangle, as exported by the extension module of PyPI's `triangle` wheel.
// Linked to libdelhier_triangle instead, the same code times the replacement.

#include <string>
#include <vector>

#include "library.h"
#include "mesher.h"

#ifndef BATCH_SWITCHES
// Quiet, and with no output but the triangles.
#define BATCH_SWITCHES "zQNBP"
#endif

// The wheel ships no header. This is the documented layout of `struct triangulateio`.
struct TriangleArrays {
  Point* points;
  double* point_attributes;
  int* point_markers;
  int point_count, point_attribute_count;
  int* triangles;
  double *triangle_attributes, *triangle_areas;
  int* neighbours;
  int triangle_count, corner_count, triangle_attribute_count;
  const Segment* segments;
  int* segment_markers;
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

// `to_string` writes no exponent, which Triangle would take for a switch.
std::string refining_switches(Goals goals) {
  std::string switches = "pq";
  switches.append(std::to_string(goals.min_degrees));
  if (goals.max_area) switches.append("a").append(std::to_string(*goals.max_area));
  return switches;
}

class Triangle final : public Library, public Refiner {
 public:
  void load(Points points) override {
    points_.assign(points.begin(), points.end());
    input_.points = points_.data();
    input_.point_count = static_cast<int>(points_.size());
  }
  void build() override { triangulate(BATCH_SWITCHES, &input_, &output_, nullptr); }
  void destroy() override {
    trifree(output_.points);
    trifree(output_.point_markers);
    trifree(output_.triangles);
    output_ = {};
  }
  std::size_t triangle_count() override { return output_.triangle_count; }

  void load_segments(Segments segments) override {
    input_.segments = segments.data();
    input_.segment_count = static_cast<int>(segments.size());
  }
  void build_constrained() override { build_without_output("pc"); }
  std::size_t constrained_triangle_count() override { return triangle_count(); }

  void build_refined(Goals goals) override { build_without_output(refining_switches(goals)); }
  Mesh refined_mesh(Goals goals) override {
    triangulate((refining_switches(goals) + "zQBP").c_str(), &input_, &output_, nullptr);
    Mesh mesh{{output_.points, output_.points + output_.point_count}, {}};
    mesh.triangles.resize(triangle_count());
    for (std::size_t corner = 0; corner < 3 * mesh.triangles.size(); ++corner) {
      mesh.triangles[corner / 3][corner % 3] = output_.triangles[corner];
    }
    destroy();
    return mesh;
  }

 private:
  // The others are not asked for arrays either. The counts are set all the same.
  void build_without_output(const std::string& switches) {
    triangulate((switches + "zQNEBP").c_str(), &input_, &output_, nullptr);
  }

  std::vector<Point> points_;
  TriangleArrays input_{}, output_{};
};

}  // namespace

std::unique_ptr<Library> make_library(const LibraryOptions&) {
  return std::make_unique<Triangle>();
}
