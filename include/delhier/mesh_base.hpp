// Part of delhier.hpp: the calls that are the same for both kinds of coordinate.
#ifndef DELHIER_MESH_BASE_HPP
#define DELHIER_MESH_BASE_HPP

#include "polygons.hpp"
#include "triangles.hpp"

namespace delhier {

struct Cell {
  std::vector<Point<double>> corners;
  double area = 0;
};

// A reference to this takes either kind of Mesh.
class MeshBase {
 public:
  // For calls to delhier.h. The mesh still owns it.
  delhier_mesh* handle() noexcept { return mesh_.get(); }
  const delhier_mesh* handle() const noexcept { return mesh_.get(); }

  // Editing

  void clear() { detail::check(delhier_clear(handle())); }
  void reserve(std::size_t total) { detail::check(delhier_reserve(handle(), total)); }
  void reorder() { detail::check(delhier_reorder(handle())); }
  void remove(Id vertex) { detail::check(delhier_remove(handle(), vertex)); }
  void remove_many(Span<Id> ids) { remove_all(delhier_remove_many, ids); }

  void track_changes(bool track = true) { detail::check(delhier_track_changes(handle(), track)); }
  std::vector<Corners> removed_triangles() const {
    return read<Corners, Id>(few, delhier_removed_triangles);
  }
  std::vector<Corners> made_triangles() const {
    return read<Corners, Id>(few, delhier_made_triangles);
  }

  // Counts

  std::size_t vertex_count() const noexcept { return delhier_vertex_count(handle()); }
  std::size_t edge_count() const noexcept { return delhier_edge_count(handle()); }
  std::size_t triangle_count() const noexcept { return delhier_triangle_count(handle()); }
  std::size_t hull_count() const noexcept { return delhier_hull_count(handle()); }
  std::size_t segment_count() const noexcept { return delhier_segment_count(handle()); }
  std::size_t vertex_id_limit() const noexcept { return delhier_vertex_id_limit(handle()); }
  std::size_t triangle_id_limit() const noexcept { return delhier_triangle_id_limit(handle()); }
  std::size_t memory_used() const noexcept { return delhier_memory_used(handle()); }

  // The whole mesh

  // For range-for. A temporary mesh would be gone before the loop began.
  Triangles triangles() const& noexcept { return Triangles(&mesh_); }
  Triangles triangles() const&& = delete;

  // What delhier_triangles writes.
  std::vector<Corners> corners() const {
    return read<Corners, Id>(triangle_count(), delhier_triangles);
  }
  std::vector<std::array<Id, 3>> neighbors() const {
    return read<std::array<Id, 3>, Id>(triangle_count(), delhier_neighbors);
  }
  std::vector<Id> vertices() const { return read<Id>(vertex_count(), delhier_vertices); }
  std::vector<Edge> edges() const { return read<Edge, Id>(edge_count(), delhier_edges); }
  std::vector<Id> hull() const { return read<Id>(hull_count(), delhier_hull); }
  std::vector<Id> triangle_ids() const { return read<Id>(triangle_count(), delhier_triangle_ids); }
  std::vector<Id> triangle_rows() const {
    return read<Id>(triangle_id_limit(), delhier_triangle_rows);
  }
  std::vector<std::size_t> level_sizes() const {
    return read<std::size_t>(few, delhier_level_sizes);
  }

  // What Mesh::from_bytes loads.
  std::vector<std::uint8_t> to_bytes() const { return read<std::uint8_t>(0, delhier_to_bytes); }

  // Throws, with the defect in its text, unless the mesh is sound.
  void validate() const {
    const char* defect = nullptr;
    const delhier_status status = delhier_validate(handle(), &defect);
    if (defect != nullptr) throw Error(status, {}, defect);
    detail::check(status);
  }

  // One vertex, triangle or edge

  std::vector<Id> vertex_neighbors(Id vertex) const {
    return read<Id>(few, delhier_vertex_neighbors, vertex);
  }
  std::vector<Id> vertex_triangles(Id vertex) const {
    return read<Id>(few, delhier_vertex_triangles, vertex);
  }
  Corners triangle_corners(Id triangle) const {
    return ask<Corners, Id>(delhier_triangle_corners, triangle);
  }
  std::array<Id, 3> triangle_neighbors(Id triangle) const {
    return ask<std::array<Id, 3>, Id>(delhier_triangle_neighbors, triangle);
  }
  // Left and right of the edge; nothing if the two are not joined.
  std::optional<std::array<Id, 2>> edge_triangles(Id from, Id to) const {
    std::array<Id, 2> sides{};
    if (ask<std::uint32_t>(delhier_edge_triangles, from, to, sides.data()) == 0) return {};
    return sides;
  }

  // Segments and regions

  Id insert_segment(Id from, Id to, std::int32_t marker = 0,
                    Crossings crossings = Crossings::refuse) {
    Id segment = none;
    delhier_segment_fault fault = no_fault;
    check_segments(delhier_insert_segment(handle(), from, to, marker,
                                          static_cast<std::uint32_t>(crossings), &segment, &fault),
                   fault);
    return segment;
  }

  // `markers` is empty, or has one for each segment.
  std::vector<Id> insert_segments(Span<Edge> ends, Span<std::int32_t> markers = {},
                                  Crossings crossings = Crossings::refuse) {
    return join(delhier_insert_segments, ends, markers, crossings);
  }

  std::vector<Id> insert_snapped_segments(Span<Edge> ends, double distance,
                                          Span<std::int32_t> markers = {},
                                          Crossings crossings = Crossings::refuse) {
    return join(delhier_insert_snapped_segments, ends, markers, crossings, distance);
  }

  void insert_hull_segments(std::int32_t marker = 0) {
    detail::check(delhier_insert_hull_segments(handle(), marker));
  }
  void remove_segment(Id segment) { detail::check(delhier_remove_segment(handle(), segment)); }
  void remove_segments(Span<Id> ids) { remove_all(delhier_remove_segments, ids); }
  void show_outside(bool show = true) { detail::check(delhier_show_outside(handle(), show)); }

  std::vector<Id> segments() const { return read<Id>(segment_count(), delhier_segments); }
  std::int32_t segment_marker(Id segment) const {
    return ask<std::int32_t>(delhier_segment_marker, segment);
  }
  std::vector<Id> segment_vertices(Id segment) const {
    return read<Id>(few, delhier_segment_vertices, segment);
  }
  std::vector<Id> edge_segments(Id from, Id to) const {
    return read<Id>(1, delhier_edge_segments, from, to);
  }
  std::vector<Piece> pieces() const { return read<Piece>(segment_count(), delhier_pieces); }
  std::vector<NewVertex> new_vertices() const { return read<NewVertex>(0, delhier_new_vertices); }
  std::vector<NewVertex> moved_vertices() const {
    return read<NewVertex>(0, delhier_moved_vertices);
  }
  QualityReport quality() const { return ask<QualityReport>(delhier_quality); }
  Region triangle_region(Id triangle) const {
    return ask<Region>(delhier_triangle_region, triangle);
  }
  std::vector<std::int32_t> triangle_labels() const {
    return read<std::int32_t>(triangle_count(), delhier_triangle_labels);
  }

  // Polygons

  void remove_polygon(Id polygon) { detail::check(delhier_remove_polygon(handle(), polygon)); }
  std::vector<Id> polygons() const { return read<Id>(few, delhier_polygons); }

  std::vector<Polygon<Id>> boundary() const {
    return read_boundary(delhier_boundary, nullptr, std::size_t{0});
  }
  // `chosen` has 0 for each row to leave out, as from peel.
  std::vector<Polygon<Id>> boundary(Span<std::uint8_t> chosen) const {
    detail::check_lengths_agree(chosen.size(), triangle_count());
    return read_boundary(delhier_boundary, chosen.data(), chosen.size());
  }
  std::vector<Polygon<Id>> label_boundary(std::int32_t label) const {
    return read_boundary(delhier_label_boundary, label);
  }

  // Voronoi cells and peeling

  Cell voronoi_cell(Id vertex, Box<double> box) const {
    Cell cell;
    cell.corners = read<Point<double>, double>(few, delhier_voronoi_cell, vertex, box.low.x,
                                               box.low.y, box.high.x, box.high.y, &cell.area);
    return cell;
  }

  Lists<Point<double>> voronoi_cells(Box<double> box) const {
    // Cells have six corners on average.
    return read_lists<Point<double>, double>(vertex_id_limit(), 6 * vertex_count() + few,
                                             delhier_voronoi_cells, box.low.x, box.low.y,
                                             box.high.x, box.high.y);
  }

  std::vector<double> voronoi_areas(Box<double> box) const {
    return read<double>(vertex_id_limit(), delhier_voronoi_areas, box.low.x, box.low.y, box.high.x,
                        box.high.y);
  }

  // `polygon` is a range of rings, and a ring a range of points.
  template <class Rings = Polygon<Point<double>>>
  std::vector<CellPart> voronoi_cells_within(const Rings& polygon) const {
    detail::FlatRings<double> flat;
    flat.append(polygon);
    const Points<double> points(flat.points);
    std::vector<CellPart> parts;
    detail::read_polygons<Point<double>, double>(
        8 * (vertex_count() + points.size()),
        [&](auto... arrays) {
          return delhier_voronoi_cells_within(handle(), points.x(), points.y(), points.stride(),
                                              points.size(), flat.offsets.data(), flat.size(),
                                              arrays...);
        },
        [&](Id site) -> auto& { return parts.emplace_back(CellPart{site, {}}).rings; });
    return parts;
  }

  // 1 for each row that remains, and 0 for the others.
  std::vector<std::uint8_t> peel(
      double min_angle, double max_length = std::numeric_limits<double>::infinity()) const {
    return read<std::uint8_t>(triangle_count(), delhier_peel, min_angle, max_length);
  }

  std::vector<std::uint8_t> peel_with(double min_angle, double max_length, double max_radius,
                                      bool voids) const {
    return read<std::uint8_t>(triangle_count(), delhier_peel_with, min_angle, max_length,
                              max_radius, voids);
  }

 protected:
  // Room that spares most short lists a second call.
  static constexpr std::size_t few = 16;

  explicit MeshBase(detail::Owned<delhier_mesh> mesh) noexcept : mesh_(std::move(mesh)) {}
  MeshBase(MeshBase&&) noexcept = default;
  MeshBase& operator=(MeshBase&&) noexcept = default;
  ~MeshBase() = default;

  // Calls a function whose last argument is its answer.
  template <class Answer, class Part = Answer, class Function, class... Arguments>
  Answer ask(Function function, Arguments... arguments) const {
    Answer answer{};
    detail::check(function(handle(), arguments..., reinterpret_cast<Part*>(&answer)));
    return answer;
  }

  // Calls one that ends in (items, capacity, count).
  template <class Item, class Part = Item, class Function, class... Arguments>
  std::vector<Item> read(std::size_t guess, Function function, Arguments... arguments) const {
    return detail::list<Item, Part>(guess, [&](Part* items, std::size_t room, std::size_t* count) {
      return function(handle(), arguments..., items, room, count);
    });
  }

  // Calls one that ends in (offsets, items, capacity, total).
  template <class Item, class Part = Item, class Function, class... Arguments>
  Lists<Item> read_lists(std::size_t count, std::size_t guess, Function function,
                         Arguments... arguments) const {
    Lists<Item> lists;
    lists.offsets.resize(count + 1);
    lists.items = read<Item, Part>(guess, function, arguments..., lists.offsets.data());
    return lists;
  }

 private:
  static constexpr delhier_segment_fault no_fault{detail::no_index, detail::no_index, none};

  static void check_segments(delhier_status status, const delhier_segment_fault& fault) {
    if (status == DELHIER_ERROR_SEGMENTS_CROSS) throw CrossingError(fault);
    detail::check(status, fault.index);
  }

  template <class Function, class... Distance>
  std::vector<Id> join(Function function, Span<Edge> ends, Span<std::int32_t> markers,
                       Crossings crossings, Distance... distance) {
    if (!markers.empty()) detail::check_lengths_agree(ends.size(), markers.size());
    std::vector<Id> ids(ends.size());
    delhier_segment_fault fault = no_fault;
    check_segments(function(handle(), reinterpret_cast<const Id*>(ends.data()),
                            markers.empty() ? nullptr : markers.data(), ends.size(),
                            static_cast<std::uint32_t>(crossings), distance..., ids.data(), &fault),
                   fault);
    return ids;
  }

  template <class Function, class... Arguments>
  std::vector<Polygon<Id>> read_boundary(Function function, Arguments... arguments) const {
    std::vector<Polygon<Id>> found;
    detail::read_polygons<Id, Id>(
        vertex_count(), [&](auto... arrays) { return function(handle(), arguments..., arrays...); },
        [&](Id) -> auto& { return found.emplace_back(); });
    return found;
  }

  void remove_all(decltype(&delhier_remove_many) function, Span<Id> ids) {
    std::size_t bad_index = detail::no_index;
    const delhier_status status = function(handle(), ids.data(), ids.size(), &bad_index);
    detail::check(status, bad_index);
  }

  detail::Owned<delhier_mesh> mesh_;
};

}  // namespace delhier

#endif
