// delhier, through the C interface of the shipped shared library.

#include <delhier.h>

#include <stdexcept>
#include <string>
#include <vector>

#include "editor.h"
#include "library.h"
#include "mesher.h"

namespace {

struct IntegerKernel {
  using Coordinate = std::int32_t;
  static constexpr auto create = delhier_create_i32;
  static constexpr auto insert = delhier_insert_i32;
  static constexpr auto insert_many = delhier_insert_many_i32;
  static constexpr auto locate = delhier_locate_i32;
  static constexpr auto locate_many = delhier_locate_many_i32;
  static constexpr auto nearest = delhier_nearest_i32;
  static constexpr auto point = delhier_vertex_point_i32;
  static constexpr auto move_many = delhier_move_many_i32;
};

struct DoubleKernel {
  using Coordinate = double;
  static constexpr auto create = delhier_create_f64;
  static constexpr auto insert = delhier_insert_f64;
  static constexpr auto insert_many = delhier_insert_many_f64;
  static constexpr auto locate = delhier_locate_f64;
  static constexpr auto locate_many = delhier_locate_many_f64;
  static constexpr auto nearest = delhier_nearest_f64;
  static constexpr auto point = delhier_vertex_point_f64;
  static constexpr auto move_many = delhier_move_many_f64;
};

void check(delhier_status status) {
  if (status != DELHIER_OK) throw std::runtime_error("delhier status " + std::to_string(status));
}

void refine_enclosed(delhier_mesh* mesh, Goals wanted) {
  check(delhier_mark_regions_f64(mesh, DELHIER_FILL_ENCLOSED, nullptr, nullptr, sizeof(Point), 0,
                                 nullptr));
  delhier_goals* goals;
  check(delhier_goals_create(&goals));
  const std::unique_ptr<delhier_goals, void (*)(delhier_goals*)> owner(goals,
                                                                       delhier_goals_destroy);
  check(delhier_goals_set_min_angle(goals, wanted.min_degrees));
  if (wanted.max_area) check(delhier_goals_set_max_area(goals, *wanted.max_area));
  check(delhier_refine(mesh, goals, nullptr));
}

Mesh export_mesh(const delhier_mesh* mesh) {
  const std::size_t count = delhier_vertex_count(mesh);
  std::vector<std::uint32_t> ids(count);
  std::vector<Point> points(count);
  check(delhier_vertices(mesh, ids.data(), count, nullptr));
  check(delhier_points_f64(mesh, reinterpret_cast<double*>(points.data()), count, nullptr));

  Mesh copy;
  copy.points.resize(delhier_vertex_id_limit(mesh));
  for (std::size_t i = 0; i < count; ++i) copy.points[ids[i]] = points[i];
  copy.triangles.resize(delhier_triangle_count(mesh));
  check(delhier_triangles(mesh, reinterpret_cast<std::uint32_t*>(copy.triangles.data()),
                          copy.triangles.size(), nullptr));
  return copy;
}

template <class Kernel>
class Delhier final : public BatchQueryLibrary,
                      public BulkEditor,
                      public Refiner,
                      public SegmentEditor {
 public:
  explicit Delhier(const LibraryOptions& wanted) : reserves_(wanted.reserve) {
    if (wanted.threads == 1 && wanted.simd && wanted.auto_reorder) return;
    check(delhier_options_create(&options_));
    check(delhier_options_set_threads(options_, wanted.threads));
    check(delhier_options_set_simd(options_, wanted.simd));
    check(delhier_options_set_auto_reorder(options_, wanted.auto_reorder));
  }
  ~Delhier() override {
    destroy();
    if (options_) delhier_options_destroy(options_);
  }

  void load(Points points) override { convert(points, points_); }
  void build() override { build_with_handles(nullptr); }
  void destroy() override {
    if (mesh_) delhier_destroy(mesh_);
    mesh_ = nullptr;
  }
  std::size_t triangle_count() override { return delhier_triangle_count(mesh_); }

  void reserve_handles() override { vertices_.assign(points_.size(), DELHIER_NONE); }
  void create_dynamic() override {
    destroy();
    check(Kernel::create(options_, &mesh_));
    if (reserves_) check(delhier_reserve(mesh_, points_.size()));
  }
  void build_dynamic() override { build_with_handles(vertices_.data()); }
  std::size_t dynamic_triangle_count() override { return triangle_count(); }

  void insert(std::size_t point) override {
    check(Kernel::insert(mesh_, points_[point].x, points_[point].y, &vertices_[point], nullptr));
  }
  void remove(std::size_t point) override { check(delhier_remove(mesh_, vertices_[point])); }

  void load_queries(Points queries) override {
    convert(queries, queries_);
    locations_.resize(queries.size());
  }
  Answer locate(std::size_t query) override {
    delhier_location location;
    check(Kernel::locate(mesh_, queries_[query].x, queries_[query].y, &location));
    return location.kind != DELHIER_OUTSIDE;
  }
  Answer nearest(std::size_t query) override {
    std::uint32_t vertex;
    check(Kernel::nearest(mesh_, queries_[query].x, queries_[query].y, &vertex));
    return vertex;
  }
  Point position_of(Answer vertex) override {
    Coordinate x, y;
    check(Kernel::point(mesh_, static_cast<std::uint32_t>(vertex), &x, &y));
    return {static_cast<double>(x), static_cast<double>(y)};
  }

  void locate_many() override {
    check(Kernel::locate_many(mesh_, &queries_[0].x, &queries_[0].y, sizeof(Pair), queries_.size(),
                              locations_.data()));
  }
  Answer located(std::size_t query) override { return locations_[query].kind != DELHIER_OUTSIDE; }

  void load_targets(Points targets) override { convert(targets, targets_); }
  void move_all() override {
    check(Kernel::move_many(mesh_, vertices_.data(), &targets_[0].x, &targets_[0].y, sizeof(Pair),
                            targets_.size(), nullptr));
  }
  void insert_range(std::size_t first, std::size_t count) override {
    check(Kernel::insert_many(mesh_, &points_[first].x, &points_[first].y, sizeof(Pair), count,
                              nullptr));
  }
  void clear() override { check(delhier_clear(mesh_)); }
  void reorder() override { check(delhier_reorder(mesh_)); }

  void load_segments(Segments segments) override {
    destroy();
    segments_ = segments;
  }
  // Points may repeat, so turning their indices into ids is part of the work.
  void build_constrained() override {
    std::vector<std::uint32_t> ids(points_.size()), ends;
    build_with_handles(ids.data());
    ends.reserve(2 * segments_.size());
    for (const auto [from, to] : segments_) {
      ends.push_back(ids[from]);
      ends.push_back(ids[to]);
    }
    check(delhier_insert_segments(mesh_, ends.data(), nullptr, segments_.size(),
                                  DELHIER_CROSSINGS_SPLIT, nullptr, nullptr));
  }
  std::size_t constrained_triangle_count() override { return triangle_count(); }

  void build_refined(Goals goals) override {
    build_constrained();
    refine_enclosed(mesh_, goals);
  }
  Mesh refined_mesh(Goals goals) override {
    build_refined(goals);
    return export_mesh(mesh_);
  }

  void insert_segment(Segment segment) override {
    check(delhier_insert_segment(mesh_, vertices_[segment.from], vertices_[segment.to], 0,
                                 DELHIER_CROSSINGS_REFUSE, nullptr, nullptr));
  }

 private:
  using Coordinate = typename Kernel::Coordinate;
  struct Pair {
    Coordinate x, y;
  };

  static void convert(Points points, std::vector<Pair>& pairs) {
    pairs.resize(points.size());
    for (std::size_t i = 0; i < points.size(); ++i) {
      pairs[i] = {static_cast<Coordinate>(points[i].x), static_cast<Coordinate>(points[i].y)};
    }
  }

  void build_with_handles(std::uint32_t* vertices) {
    create_dynamic();
    check(Kernel::insert_many(mesh_, &points_[0].x, &points_[0].y, sizeof(Pair), points_.size(),
                              vertices));
  }

  bool reserves_;
  delhier_options* options_ = nullptr;
  delhier_mesh* mesh_ = nullptr;
  std::vector<Pair> points_, queries_, targets_;
  std::vector<std::uint32_t> vertices_;
  std::vector<delhier_location> locations_;
  Segments segments_;
};

}  // namespace

std::unique_ptr<Library> make_library(const LibraryOptions& options) {
  if (options.integers) return std::make_unique<Delhier<IntegerKernel>>(options);
  return std::make_unique<Delhier<DoubleKernel>>(options);
}
