// Each query gets its arguments in the right order, and gives back the right answer.
#include <algorithm>

#include "support.hpp"

using namespace delhier;

namespace {

template <class Coordinate>
void locating() {
  const auto mesh = fan<Coordinate>();
  const auto found = mesh.locate_many({{4, 1}, {2, 2}, {8, 0}, {9, 0}});
  EXPECT(found[0].kind == Place::in_triangle && found[1].kind == Place::on_edge);
  EXPECT(found[2].kind == Place::on_vertex && found[2].vertices == Corners{1, none, none});
  EXPECT(found[3].kind == Place::outside && found[3].triangle == none);
  EXPECT(mesh.locate_from(2, {4, 1}).vertices == mesh.triangle_corners(found[0].triangle));

  const auto passages = mesh.triangles_along({0, 2}, {8, 2});
  EXPECT(passages.size() == 3 && passages[0].triangle == mesh.locate({1, 4}).triangle);
  EXPECT(passages[1].triangle == found[0].triangle);
  EXPECT(is_close(passages[1].enter, 0.25) && is_close(passages[1].leave, 0.75));
}

template <class Coordinate>
void vertices_nearby() {
  const auto mesh = fan<Coordinate>();
  EXPECT(mesh.nearest({7, 1}) == 1 && mesh.nearest_many({{1, 7}, {3, 3}}) == Ids{3, 4});
  EXPECT(mesh.k_nearest({1, 0}, 2) == Ids{0, 4});
  EXPECT(mesh.k_nearest({1, 0}, SIZE_MAX) == Ids{0, 4, 1, 3, 2});
  EXPECT(mesh.k_nearest_many({{1, 0}, {7, 8}}, 2) == Ids{0, 4, 2, 4});
  EXPECT(mesh.k_nearest_many({{1, 0}}, 6) == Ids{0, 4, 1, 3, 2, none});
  EXPECT_STATUS(DELHIER_ERROR_BAD_ARRAY, mesh.k_nearest_many({{1, 0}, {7, 8}}, SIZE_MAX / 2 + 1));
  EXPECT(mesh.within_radius({7, 0}, 5) == Ids{1, 4});
  EXPECT(mesh.within_box({{1, 0}, {8, 4}}) == Ids{1, 4});

  const auto lists = mesh.within_radius_many({{7, 0}, {40, 0}, {0, 9}}, 5);
  EXPECT(lists.size() == 3 && Ids(lists[0].begin(), lists[0].end()) == Ids{1, 4});
  EXPECT(lists[1].empty() && lists[2].size() == 1 && lists[2][0] == 3);
}

template <class Coordinate>
void voronoi_cells() {
  const auto mesh = fan<Coordinate>();
  const Box<double> box{{-1, 0}, {8, 4}};
  const std::vector<Point<double>> expected{{4, 0}, {8, 0}, {8, 4}};
  const Cell cell = mesh.voronoi_cell(1, box);
  const auto cells = mesh.voronoi_cells(box);
  EXPECT(cell.area == 8 && cells.size() == 5 && cells[2].empty());
  EXPECT(std::is_permutation(expected.begin(), expected.end(), cell.corners.begin(),
                             cell.corners.end()));
  EXPECT(std::equal(cells[1].begin(), cells[1].end(), cell.corners.begin(), cell.corners.end()));
  EXPECT(mesh.voronoi_areas(box) == std::vector<double>{12, 8, 0, 0, 16});
}

template <class Coordinate>
void interpolating() {
  const auto mesh = fan<Coordinate>();
  const std::vector<double> plane{0, 8, 88, 80, 44};  // x + 10 y
  for (const Scheme scheme : {Scheme::barycentric, Scheme::natural_neighbor}) {
    const auto weights = mesh.weights(scheme, {4, 1});
    EXPECT(weights.size() == 3 && weights[2].vertex == 4 && is_close(weights[2].weight, 0.25));
    const auto lists = mesh.weights_many(scheme, {{9, 9}, {3, 2}});
    EXPECT(lists[0].empty() && lists[1].size() == (scheme == Scheme::barycentric ? 3u : 4u));

    const auto values = mesh.interpolate(scheme, plane, {{3, 2}, {9, 9}});
    EXPECT(is_close(values[0], 23) && std::isnan(values[1]));
    const auto grid = mesh.interpolate_grid(scheme, plane, {0, 3, 9}, {2, 8}, -1);
    const std::vector<double> expected{20, 23, -1, 80, 83, -1};
    EXPECT(std::equal(grid.begin(), grid.end(), expected.begin(), expected.end(), is_close));
    EXPECT_STATUS(DELHIER_ERROR_TOO_FEW_VALUES, mesh.interpolate(scheme, {1, 2}, {{3, 2}}));
  }
}

template <class Coordinate>
void peeling() {
  auto mesh = fan<Coordinate>();
  mesh.move(4, {4, 1});
  std::vector<std::uint8_t> remains(4, 1);
  remains[mesh.triangle_rows()[mesh.locate({4, 0}).triangle]] = 0;
  EXPECT(mesh.peel(20) == remains && mesh.peel(0, 7) == std::vector<std::uint8_t>(4, 0));
}

template <class Coordinate>
void tiles() {
  const auto mesh = fan<Coordinate>();
  const std::vector<Box<Coordinate>> boxes{{{9, 3}, {20, 5}}, {{0, 40}, {8, 50}}};
  EXPECT(mesh.needed_vertices(boxes[0]) == Ids{1, 2, 4});
  EXPECT(mesh.needed_vertices(boxes[1]) == Ids{2, 3});
  std::vector<std::uint8_t> is_final(4, 1);
  EXPECT(mesh.final_triangles({}) == is_final);
  is_final[mesh.triangle_rows()[mesh.locate({7, 4}).triangle]] = 0;
  EXPECT(mesh.final_triangles(boxes) == is_final);
}

}  // namespace

void test_queries() {
  RUN_BOTH(locating);
  RUN_BOTH(vertices_nearby);
  RUN_BOTH(voronoi_cells);
  RUN_BOTH(interpolating);
  RUN_BOTH(peeling);
  RUN_BOTH(tiles);
}
