// CGAL: range insertion for batches, and Triangulation_hierarchy_2 for everything dynamic.
// Segments go in bulk into a Constrained_Delaunay_triangulation_2.

#include <CGAL/Constrained_Delaunay_triangulation_2.h>
#include <CGAL/Delaunay_triangulation_2.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Triangulation_hierarchy_2.h>

#include <algorithm>
#include <optional>
#include <vector>

#include "library.h"
#include "mesher.h"

namespace {

using Kernel = CGAL::Exact_predicates_inexact_constructions_kernel;
using Site = Kernel::Point_2;
using Plain = CGAL::Delaunay_triangulation_2<Kernel>;
using Vertex =
    CGAL::Triangulation_hierarchy_vertex_base_2<CGAL::Triangulation_vertex_base_2<Kernel>>;
using Hierarchy = CGAL::Triangulation_hierarchy_2<
    CGAL::Delaunay_triangulation_2<Kernel, CGAL::Triangulation_data_structure_2<Vertex>>>;
using Constrained =
    CGAL::Constrained_Delaunay_triangulation_2<Kernel, CGAL::Default, CGAL::Exact_predicates_tag>;

std::vector<Site> convert(Points points) {
  std::vector<Site> sites;
  sites.reserve(points.size());
  for (const Point& point : points) sites.emplace_back(point.x, point.y);
  return sites;
}

class Cgal final : public DynamicLibrary, public Constrainer {
 public:
  void load(Points points) override { points_ = convert(points); }
  void build() override { plain_.emplace().insert(points_.begin(), points_.end()); }
  void destroy() override { plain_.reset(); }
  std::size_t triangle_count() override { return plain_->number_of_faces(); }

  void reserve_handles() override { vertices_.assign(points_.size(), {}); }
  void create_dynamic() override { hierarchy_.emplace(); }
  void build_dynamic() override { hierarchy_.emplace().insert(points_.begin(), points_.end()); }
  std::size_t dynamic_triangle_count() override { return hierarchy_->number_of_faces(); }

  void insert(std::size_t point) override { vertices_[point] = hierarchy_->insert(points_[point]); }

  // Range insertion returns no handles, so they are found by position.
  void plan_removals(std::span<const std::size_t> order) override {
    using Entry = std::pair<Site, Hierarchy::Vertex_handle>;
    std::vector<Entry> entries;
    for (const auto vertex : hierarchy_->finite_vertex_handles()) {
      entries.emplace_back(vertex->point(), vertex);
    }
    std::ranges::sort(entries, std::less<Site>(), &Entry::first);
    for (const std::size_t point : order) {
      vertices_[point] =
          std::ranges::lower_bound(entries, points_[point], std::less<Site>(), &Entry::first)
              ->second;
    }
  }
  void remove(std::size_t point) override { hierarchy_->remove(vertices_[point]); }

  void load_queries(Points queries) override { queries_ = convert(queries); }
  Answer locate(std::size_t query) override {
    Hierarchy::Locate_type type;
    int index;
    hierarchy_->locate(queries_[query], type, index);
    return type != Hierarchy::OUTSIDE_CONVEX_HULL && type != Hierarchy::OUTSIDE_AFFINE_HULL;
  }
  Answer nearest(std::size_t query) override {
    return reinterpret_cast<Answer>(&hierarchy_->nearest_vertex(queries_[query])->point());
  }
  Point position_of(Answer nearest) override {
    const Site& site = *reinterpret_cast<const Site*>(nearest);
    return {site.x(), site.y()};
  }

  void load_segments(Segments segments) override {
    constrained_.reset();
    segments_.clear();
    for (const auto [from, to] : segments) segments_.emplace_back(from, to);
  }
  void build_constrained() override {
    constrained_.emplace().insert_constraints(points_.begin(), points_.end(), segments_.begin(),
                                              segments_.end());
  }
  std::size_t constrained_triangle_count() override { return constrained_->number_of_faces(); }

 private:
  std::vector<Site> points_, queries_;
  std::vector<Hierarchy::Vertex_handle> vertices_;
  std::optional<Plain> plain_;
  std::optional<Hierarchy> hierarchy_;
  std::vector<std::pair<std::size_t, std::size_t>> segments_;
  std::optional<Constrained> constrained_;
};

}  // namespace

std::unique_ptr<Library> make_library(const LibraryOptions&) { return std::make_unique<Cgal>(); }
