// Part of delhier.hpp: the mesh, and the calls that take coordinates.
#ifndef DELHIER_MESH_HPP
#define DELHIER_MESH_HPP

#include "mesh_base.hpp"
#include "refinement.hpp"

#define DELHIER_TWIN(name) twin(name##_i32, name##_f64)

namespace delhier {

// Owns a triangulation. It can be moved; a copy takes clone(). One that was moved from counts 0 of
// everything, and throws DELHIER_ERROR_NULL_ARGUMENT until it is assigned to.
template <class Coordinate>
class Mesh : public MeshBase {
  static_assert(std::is_same_v<Coordinate, double> || std::is_same_v<Coordinate, std::int32_t>,
                "coordinates are double or int32_t");
  static_assert(sizeof(Point<Coordinate>) == 2 * sizeof(Coordinate));

  static constexpr double not_a_number = std::numeric_limits<double>::quiet_NaN();

 public:
  Mesh() : Mesh(Options{}) {}

  explicit Mesh(const Options& options)
      : MeshBase(detail::create<delhier_mesh>(DELHIER_TWIN(delhier_create),
                                              detail::translate(options).get())) {}

  // Point i gets the id i, unless it repeats an earlier point.
  explicit Mesh(Points<Coordinate> batch, const Options& options = {}) : Mesh(options) {
    insert_into(batch, nullptr);
  }

  [[nodiscard]] Mesh clone() const {
    return Mesh(detail::create<delhier_mesh>(delhier_clone, handle()), Adopt{});
  }

  [[nodiscard]] static Mesh from_bytes(const void* bytes, std::size_t count) {
    return Mesh(detail::create<delhier_mesh>(DELHIER_TWIN(delhier_from_bytes), bytes, count),
                Adopt{});
  }

  [[nodiscard]] static Mesh from_bytes(Span<std::uint8_t> bytes) {
    return from_bytes(bytes.data(), bytes.size());
  }

  // Editing

  Insertion insert(Point<Coordinate> at) {
    Id vertex = none;
    std::uint32_t is_new = 0;
    detail::check(DELHIER_TWIN(delhier_insert)(handle(), at.x, at.y, &vertex, &is_new));
    return {vertex, is_new != 0};
  }

  std::vector<Id> insert_many(Points<Coordinate> batch) {
    std::vector<Id> ids(batch.size());
    insert_into(batch, ids.data());
    return ids;
  }

  void move(Id vertex, Point<Coordinate> to) {
    detail::check(DELHIER_TWIN(delhier_move)(handle(), vertex, to.x, to.y));
  }

  // `to` has one point for each of `ids`.
  void move_many(Span<Id> ids, Points<Coordinate> to) {
    detail::check_lengths_agree(ids.size(), to.size());
    std::size_t bad_index = detail::no_index;
    const delhier_status status = DELHIER_TWIN(delhier_move_many)(
        handle(), ids.data(), to.x(), to.y(), to.stride(), to.size(), &bad_index);
    detail::check(status, bad_index);
  }

  // `shapes` is a range of polygons, a polygon a range of rings, and a ring a range of points.
  // `labels` is empty, or has one for each polygon.
  template <class Shapes = std::vector<Polygon<Point<Coordinate>>>>
  std::vector<Id> insert_polygons(const Shapes& shapes, Span<std::int32_t> labels = {},
                                  bool cut = false) {
    detail::FlatRings<Coordinate> flat;
    std::vector<std::size_t> offsets{0};
    for (const auto& rings : shapes) {
      flat.append(rings);
      offsets.push_back(flat.size());
    }
    std::vector<Id> ids(offsets.size() - 1);
    if (!labels.empty()) detail::check_lengths_agree(ids.size(), labels.size());
    const Points<Coordinate> batch(flat.points);
    std::size_t bad_index = detail::no_index;
    const delhier_status status = DELHIER_TWIN(delhier_insert_polygons)(
        handle(), batch.x(), batch.y(), batch.stride(), batch.size(), flat.offsets.data(),
        flat.size(), offsets.data(), ids.size(), labels.empty() ? nullptr : labels.data(), cut,
        ids.data(), &bad_index);
    detail::check(status, bad_index);
    return ids;
  }

  // `regions` has one for each seed.
  void mark_regions(Fill fill, Points<Coordinate> seeds = {}, Span<Region> regions = {}) {
    detail::check_lengths_agree(seeds.size(), regions.size());
    with_batch(seeds, [&](auto... layout) {
      return DELHIER_TWIN(delhier_mark_regions)(handle(), static_cast<std::uint32_t>(fill),
                                                layout..., regions.data());
    });
  }

  template <class Kind = Coordinate>
  RefineReport refine(const Goals& goals = {}) {
    static_assert(std::is_same_v<Kind, double>, "only a mesh of doubles can be refined");
    return detail::refine(handle(), goals);
  }

  // Each returns how many vertices have moved.
  template <class Kind = Coordinate>
  std::size_t smooth(const Goals& goals = {}) {
    static_assert(std::is_same_v<Kind, double>, "only a mesh of doubles can be smoothed");
    return detail::smooth(goals, [&](auto... rest) { return delhier_smooth(handle(), rest...); });
  }
  template <class Kind = Coordinate>
  std::size_t smooth_vertices(Span<Id> vertices, const Goals& goals = {}) {
    static_assert(std::is_same_v<Kind, double>, "only a mesh of doubles can be smoothed");
    return detail::smooth(goals, [&](auto... rest) {
      return delhier_smooth_vertices(handle(), vertices.data(), vertices.size(), rest...);
    });
  }

  // Coordinates

  Point<Coordinate> vertex_point(Id vertex) const {
    Point<Coordinate> at;
    detail::check(DELHIER_TWIN(delhier_vertex_point)(handle(), vertex, &at.x, &at.y));
    return at;
  }

  std::vector<Point<Coordinate>> points() const {
    return read<Point<Coordinate>, Coordinate>(vertex_count(), DELHIER_TWIN(delhier_points));
  }

  // Locating

  Location locate(Point<Coordinate> at) const {
    return ask<Location, delhier_location>(DELHIER_TWIN(delhier_locate), at.x, at.y);
  }

  Location locate_from(Id hint, Point<Coordinate> at) const {
    return ask<Location, delhier_location>(DELHIER_TWIN(delhier_locate_from), hint, at.x, at.y);
  }

  std::vector<Location> locate_many(Points<Coordinate> batch) const {
    return locate_all(DELHIER_TWIN(delhier_locate_many), batch);
  }

  Location locate_with(QueryOptions options, Point<Coordinate> at) const {
    return locate_many_with(options, Points<Coordinate>::from_stride(&at.x, &at.y, 0, 1))[0];
  }

  std::vector<Location> locate_many_with(QueryOptions options, Points<Coordinate> batch) const {
    return locate_all(detail::with(options, DELHIER_TWIN(delhier_locate_many_with)), batch);
  }

  std::vector<Passage> triangles_along(Point<Coordinate> from, Point<Coordinate> to) const {
    return read<Passage>(4 * few, DELHIER_TWIN(delhier_triangles_along), from.x, from.y, to.x,
                         to.y);
  }

  // Vertices nearby

  Id nearest(Point<Coordinate> at) const {
    return ask<Id>(DELHIER_TWIN(delhier_nearest), at.x, at.y);
  }

  std::vector<Id> nearest_many(Points<Coordinate> batch) const {
    std::vector<Id> found(batch.size());
    with_batch(batch, [&](auto... layout) {
      return DELHIER_TWIN(delhier_nearest_many)(handle(), layout..., found.data());
    });
    return found;
  }

  // Fewer than k if the mesh has fewer.
  std::vector<Id> k_nearest(Point<Coordinate> at, std::size_t k) const {
    std::vector<Id> found(k < vertex_count() ? k : vertex_count());
    detail::check(
        DELHIER_TWIN(delhier_k_nearest)(handle(), at.x, at.y, found.size(), found.data()));
    return found;
  }

  // k for each point, filled up with `none`.
  std::vector<Id> k_nearest_many(Points<Coordinate> batch, std::size_t k) const {
    std::vector<Id> found(detail::table_size(batch.size(), k));
    with_batch(batch, [&](auto... layout) {
      return DELHIER_TWIN(delhier_k_nearest_many)(handle(), layout..., k, found.data());
    });
    return found;
  }

  std::vector<Id> within_radius(Point<Coordinate> at, double radius) const {
    return read<Id>(4 * few, DELHIER_TWIN(delhier_within_radius), at.x, at.y, radius);
  }

  Lists<Id> within_radius_many(Points<Coordinate> batch, double radius) const {
    check_points(batch);
    return read_lists<Id>(batch.size(), detail::table_size(batch.size(), few),
                          DELHIER_TWIN(delhier_within_radius_many), batch.x(), batch.y(),
                          batch.stride(), batch.size(), radius);
  }

  std::vector<Id> within_box(Box<Coordinate> box) const {
    return read<Id>(4 * few, DELHIER_TWIN(delhier_within_box), box.low.x, box.low.y, box.high.x,
                    box.high.y);
  }

  // Tiles

  std::vector<Id> needed_vertices(Box<Coordinate> box) const {
    return read<Id>(256 * few, DELHIER_TWIN(delhier_needed_vertices), box.low.x, box.low.y,
                    box.high.x, box.high.y);
  }

  // 1 for each row that is final, and 0 for the others.
  std::vector<std::uint8_t> final_triangles(Span<Box<Coordinate>> boxes) const {
    static_assert(sizeof(Box<Coordinate>) == 4 * sizeof(Coordinate));
    return read<std::uint8_t>(triangle_count(), DELHIER_TWIN(delhier_final_triangles),
                              reinterpret_cast<const Coordinate*>(boxes.data()), boxes.size());
  }

  // Interpolation

  std::vector<Weight> weights(Scheme scheme, Point<Coordinate> at) const {
    return read<Weight>(few, DELHIER_TWIN(delhier_weights), static_cast<std::uint32_t>(scheme),
                        at.x, at.y);
  }

  Lists<Weight> weights_many(Scheme scheme, Points<Coordinate> batch) const {
    return weigh_all(DELHIER_TWIN(delhier_weights_many), scheme, batch);
  }

  Lists<Weight> weights_many_with(QueryOptions options, Scheme scheme,
                                  Points<Coordinate> batch) const {
    return weigh_all(detail::with(options, DELHIER_TWIN(delhier_weights_many_with)), scheme, batch);
  }

  // Vertex ids index `values`.
  std::vector<double> interpolate(Scheme scheme, Span<double> values, Points<Coordinate> batch,
                                  double outside = not_a_number) const {
    return fill_points(DELHIER_TWIN(delhier_interpolate), scheme, values, batch, outside);
  }

  std::vector<double> interpolate_with(QueryOptions options, Scheme scheme, Span<double> values,
                                       Points<Coordinate> batch,
                                       double outside = not_a_number) const {
    const auto function = detail::with(options, DELHIER_TWIN(delhier_interpolate_with));
    return fill_points(function, scheme, values, batch, outside);
  }

  // Result row * xs.size() + column is at (xs[column], ys[row]).
  std::vector<double> interpolate_grid(Scheme scheme, Span<double> values, Span<Coordinate> xs,
                                       Span<Coordinate> ys, double outside = not_a_number) const {
    return fill_grid(DELHIER_TWIN(delhier_interpolate_grid), scheme, values, xs, ys, outside);
  }

  std::vector<double> interpolate_grid_with(QueryOptions options, Scheme scheme,
                                            Span<double> values, Span<Coordinate> xs,
                                            Span<Coordinate> ys,
                                            double outside = not_a_number) const {
    const auto function = detail::with(options, DELHIER_TWIN(delhier_interpolate_grid_with));
    return fill_grid(function, scheme, values, xs, ys, outside);
  }

  // Throws as a call with this batch would, if a point is bad.
  static void check_points(Points<Coordinate> batch) {
    std::size_t bad_index = detail::no_index;
    const delhier_status status = DELHIER_TWIN(delhier_check_points)(
        batch.x(), batch.y(), batch.stride(), batch.size(), &bad_index);
    detail::check(status, bad_index);
  }

 private:
  struct Adopt {};

  Mesh(detail::Owned<delhier_mesh> mesh, Adopt) noexcept : MeshBase(std::move(mesh)) {}

  template <class ForIntegers, class ForDoubles>
  static constexpr auto twin([[maybe_unused]] ForIntegers for_integers,
                             [[maybe_unused]] ForDoubles for_doubles) noexcept {
    if constexpr (std::is_same_v<Coordinate, double>) {
      return for_doubles;
    } else {
      return for_integers;
    }
  }

  // Calls `call(x, y, stride, count)`. If that fails on a bad point, the error says which.
  template <class Call>
  static void with_batch(Points<Coordinate> batch, Call call) {
    const delhier_status status = call(batch.x(), batch.y(), batch.stride(), batch.size());
    if (status == DELHIER_ERROR_OUT_OF_RANGE || status == DELHIER_ERROR_NOT_FINITE) {
      check_points(batch);
    }
    detail::check(status);
  }

  template <class Function>
  std::vector<Location> locate_all(Function function, Points<Coordinate> batch) const {
    std::vector<Location> found(batch.size());
    with_batch(batch, [&](auto... layout) {
      return function(handle(), layout..., reinterpret_cast<delhier_location*>(found.data()));
    });
    return found;
  }

  template <class Function>
  Lists<Weight> weigh_all(Function function, Scheme scheme, Points<Coordinate> batch) const {
    check_points(batch);
    // A point has six natural neighbors on average.
    const std::size_t each = scheme == Scheme::barycentric ? 3 : 7;
    return read_lists<Weight>(batch.size(), detail::table_size(batch.size(), each), function,
                              static_cast<std::uint32_t>(scheme), batch.x(), batch.y(),
                              batch.stride(), batch.size());
  }

  template <class Function>
  std::vector<double> fill_points(Function function, Scheme scheme, Span<double> values,
                                  Points<Coordinate> batch, double outside) const {
    std::vector<double> results(batch.size());
    with_batch(batch, [&](auto... layout) {
      return function(handle(), static_cast<std::uint32_t>(scheme), values.data(), values.size(),
                      layout..., outside, results.data());
    });
    return results;
  }

  template <class Function>
  std::vector<double> fill_grid(Function function, Scheme scheme, Span<double> values,
                                Span<Coordinate> xs, Span<Coordinate> ys, double outside) const {
    std::vector<double> results(detail::table_size(ys.size(), xs.size()));
    detail::check(function(handle(), static_cast<std::uint32_t>(scheme), values.data(),
                           values.size(), xs.data(), xs.size(), ys.data(), ys.size(), outside,
                           results.data()));
    return results;
  }

  void insert_into(Points<Coordinate> batch, Id* ids) {
    with_batch(batch, [&](auto... layout) {
      return DELHIER_TWIN(delhier_insert_many)(handle(), layout..., ids);
    });
  }
};

}  // namespace delhier

#undef DELHIER_TWIN

#endif
