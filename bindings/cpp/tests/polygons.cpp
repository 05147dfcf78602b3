// Polygons in and out, snapping, and queries with a tolerance.
#include "support.hpp"

using namespace delhier;

namespace {

template <class Coordinate>
void polygons_in_and_out() {
  Mesh<Coordinate> mesh;
  const Polygon<Point<Coordinate>> yard{{{0, 0}, {9, 0}, {0, 9}}, {{1, 1}, {3, 1}, {1, 3}}};
  EXPECT(mesh.insert_polygons({yard}, {7}) == Ids{0});
  const std::vector<Polygon<std::array<Coordinate, 2>>> sheds{{{{4, 1}, {6, 1}, {4, 3}}}};
  EXPECT(mesh.insert_polygons(sheds, {}, true) == Ids{1} && mesh.boundary().at(0).size() == 3);
  mesh.remove_polygon(1);
  EXPECT(mesh.polygons() == Ids{0} && mesh.label_boundary(8).empty());
  EXPECT(mesh.label_boundary(7) == std::vector<Polygon<Id>>{{{0, 1, 2}, {3, 5, 4}}});
  EXPECT(mesh.boundary(mesh.peel_with(0, 100, 100, true)) == mesh.boundary());
  EXPECT(mesh.boundary(mesh.peel_with(0, 100, 1, true)).empty());
  EXPECT_STATUS(DELHIER_ERROR_BAD_ARRAY, mesh.insert_polygons({yard}, {7, 8}));
  mesh.mark_regions(Fill::even_odd);
  EXPECT(mesh.triangle_count() == 6);
  mesh.mark_regions(Fill::non_zero);
  EXPECT(mesh.triangle_count() == 7);
}

template <class Coordinate>
void cells_and_snapping() {
  Mesh<Coordinate> mesh({{1, 1}, {3, 1}});
  const auto parts = mesh.voronoi_cells_within({{{0, 0}, {4, 0}, {0, 4}}});
  EXPECT(parts.size() == 2 && parts[1].site == 1);
  EXPECT(parts[1].rings == Polygon<Point<double>>{{{2, 0}, {4, 0}, {2, 2}}});

  mesh.insert_many({{0, 0}, {9, 0}});
  mesh.insert_snapped_segments({{2, 3}, {1, 1}}, 1.2);
  EXPECT(mesh.segment_vertices(0) == Ids{2, 1, 3});
}

template <class Coordinate>
void tolerances() {
  const auto mesh = fan<Coordinate>();
  const std::vector<double> xs{0, 8, 8, 0, 4};
  const QueryOptions close{1.5, 0, false}, anywhere{0, 0, true};
  EXPECT(mesh.locate_with(close, {2, -1}).kind == Place::on_edge);
  EXPECT(mesh.locate_many_with({0, 7, false}, {{4, 1}})[0].kind == Place::outside);
  EXPECT(mesh.weights_many_with(anywhere, Scheme::barycentric, {{20, 1}})[0][0].vertex == 1);
  EXPECT(mesh.interpolate_with(close, Scheme::barycentric, xs, {{2, -1}})[0] == 2);
  EXPECT(mesh.interpolate_grid_with(close, Scheme::barycentric, xs, {6}, {9, 10}, -1) ==
         std::vector<double>{6, -1});
}

}  // namespace

void test_polygons() {
  RUN_BOTH(polygons_in_and_out);
  RUN_BOTH(cells_and_snapping);
  RUN_BOTH(tolerances);
}
