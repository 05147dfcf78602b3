// Segments, regions, refinement and smoothing.
#include <algorithm>
#include <cmath>

#include "support.hpp"

using namespace delhier;

namespace {

template <class Coordinate>
void segments() {
  auto mesh = fan<Coordinate>();
  EXPECT(mesh.insert_segments({{0, 2}, {0, 1}}, {7, 8}) == Ids{0, 1});
  EXPECT(mesh.insert_segment(3, 2, -5) == 2 && mesh.segment_marker(2) == -5);
  EXPECT(mesh.segment_vertices(0) == Ids{0, 4, 2} && mesh.edge_segments(4, 2) == Ids{0});
  EXPECT(mesh.segment_marker(1) == 8 && mesh.pieces().size() == 4);
  EXPECT_STATUS(DELHIER_ERROR_BAD_ARRAY, mesh.insert_segments({{0, 3}, {1, 2}}, {7}));
  EXPECT(thrown([&] { mesh.insert_segments({{0, 3}, {1, 99}}); }).index() == std::size_t{1});
  EXPECT(thrown([&] { mesh.remove_segments({0, 1, 1}); }).index() == std::size_t{2});
  mesh.remove_segments({0, 1});
  EXPECT(mesh.segments() == Ids{2});
  mesh.remove_segment(2);
  mesh.insert_hull_segments(3);
  EXPECT(mesh.segment_count() == 4 && mesh.pieces()[0].marker == 3);
}

void crossings() {
  auto mesh = fan<double>();
  mesh.remove(4);
  const auto within = thrown<CrossingError>([&] { mesh.insert_segments({{0, 2}, {1, 3}}); });
  EXPECT(within.index() == std::size_t{1} && within.crossed_index() == std::size_t{0});
  EXPECT(within.status() == DELHIER_ERROR_SEGMENTS_CROSS && within.crossed_segment() == none);

  const Id diagonal = mesh.insert_segment(0, 2);
  const auto earlier = thrown<CrossingError>([&] { mesh.insert_segment(1, 3); });
  EXPECT(earlier.crossed_segment() == diagonal && !earlier.crossed_index());
  mesh.insert_segment(1, 3, 0, Crossings::split);
  EXPECT(mesh.vertex_point(mesh.new_vertices().at(0).vertex) == Point<double>{4, 4});
}

template <class Coordinate>
void regions() {
  auto mesh = fan<Coordinate>();
  mesh.insert_segment(0, 2);
  mesh.mark_regions(Fill::hull, {{4, 1}, {1, 4}}, {{7, 0, 0.5}, {0, 1, 0}});
  EXPECT(mesh.triangle_labels() == std::vector<std::int32_t>{7, 7});
  EXPECT(mesh.triangle_region(mesh.locate({7, 4}).triangle).max_area == 0.5);
  mesh.show_outside();
  CHECK_EQUAL(mesh.triangle_count(), 4);
  EXPECT_STATUS(DELHIER_ERROR_BAD_ARRAY, mesh.mark_regions(Fill::hull, {{4, 1}}));
}

double area_of(Point<double> a, Point<double> b, Point<double> c) {
  return ((b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x)) / 2;
}

// Of the triangles of the fan, once it is refined.
double largest_area(const Goals& goals) {
  auto mesh = fan<double>();
  const RefineReport report = mesh.refine(goals);
  CHECK_EQUAL(report.added, mesh.vertex_count() - 5);
  const auto at = mesh.points();
  double largest = 0;
  for (const auto& [a, b, c] : mesh.corners()) {
    largest = std::max(largest, area_of(at[a], at[b], at[c]));
  }
  return largest;
}

void each_goal_arrives() {
  Goals by_number, by_row, by_function, limited;
  by_number.max_area = 1;
  by_row.triangle_areas = {2, 2, 2, 2};
  by_function.size_function = [](const Candidate& triangle) {
    const auto& [a, b, c] = triangle.points;
    EXPECT(is_close(area_of(a, b, c), triangle.area));
    for (std::size_t k = 0; k < 3; k++) {
      CHECK_EQUAL(triangle.corners[k] == 1, (triangle.points[k] == Point<double>{8, 0}));
    }
    return triangle.area > 3;
  };
  EXPECT(largest_area({}) == 16 && largest_area(by_number) <= 1);
  EXPECT(largest_area(by_row) <= 2 && largest_area(by_function) <= 3);

  limited.max_area = 1;
  limited.budget = 3;
  CHECK_EQUAL(fan<double>().refine(limited).added, 3);
  limited.min_angle = 61;
  EXPECT_STATUS(DELHIER_ERROR_BAD_OPTION, fan<double>().refine(limited));
}

void grading_goals_arrive() {
  Goals graded, coarse, curved;
  graded.edge_lengths = {0.1, 0, 0, 0, 0};
  const double fast = largest_area(graded);
  graded.growth = 0.05;
  EXPECT(largest_area(graded) < fast / 4);

  auto mesh = fan<double>();
  mesh.insert({4, 0.01});
  coarse.min_angle = 30;
  coarse.min_edge = 1;
  EXPECT(count_at_min_edge(mesh.refine(coarse)) > 0);

  curved.max_area = 0.1;
  curved.curve_function = [](const Split& split) {
    const double x = split.point.x - 4, y = split.point.y - 4, ratio = std::sqrt(32 / (x * x + y * y));
    EXPECT(split.segment < 4 && split.marker == 0 && !(split.ends[0] == split.ends[1]));
    return Point<double>{4 + x * ratio, 4 + y * ratio};
  };
  mesh = fan<double>();
  mesh.refine(curved);
  EXPECT(mesh.quality().total_area > 100);
}

void smoothing() {
  auto mesh = fan<double>();
  Goals goals;
  goals.max_area = 0.3;
  mesh.refine(goals);
  const QualityReport before = mesh.quality();
  goals.smoothing_passes = 0;
  EXPECT(mesh.smooth(goals) == 0 && mesh.smooth_vertices({4}) <= 1);
  const std::size_t moved = mesh.smooth();
  EXPECT(moved > 0 && mesh.moved_vertices().size() == moved);
  EXPECT(mesh.quality().mean_min_angle > before.mean_min_angle);
  EXPECT_STATUS(DELHIER_ERROR_NO_SUCH_VERTEX, mesh.smooth_vertices({9999}));
}

struct Tired {
  int calls;
};

void an_exception_stops_the_work_and_comes_back() {
  for (const bool from_size_function : {true, false}) {
    auto mesh = fan<double>();
    int calls = 0;
    Goals goals;
    goals.max_area = 1e-4;  // a million triangles, if nothing stopped it
    if (from_size_function) {
      goals.size_function = [&](const Candidate&) -> bool { throw Tired{++calls}; };
    } else {
      goals.progress_function = [&](std::size_t, std::size_t) -> bool { throw Tired{++calls}; };
    }
    EXPECT(thrown<Tired>([&] { mesh.refine(goals); }).calls == 1 && calls == 1);
    EXPECT(mesh.vertex_count() < 100000);
    mesh.validate();
  }
}

void an_exception_from_the_curve_leaves_no_vertex_off_it() {
  auto mesh = fan<double>();
  Goals goals;
  goals.max_area = 1;
  goals.curve_function = [](const Split&) -> Point<double> { throw Tired{1}; };
  EXPECT(thrown<Tired>([&] { mesh.refine(goals); }).calls == 1 && mesh.pieces().size() == 4);
}

void cancelling_keeps_the_report() {
  auto mesh = fan<double>();
  Goals goals;
  goals.max_area = 1e-4;
  goals.progress_function = [&](std::size_t added, std::size_t) {
    EXPECT_STATUS(DELHIER_ERROR_BUSY, mesh.insert({1, 2}));
    return added > 0;
  };
  const auto stop = thrown<RefinementStopped>([&] { mesh.refine(goals); });
  EXPECT(stop.status() == DELHIER_ERROR_CANCELLED && stop.report().unfinished > 0);
  CHECK_EQUAL(stop.report().added, mesh.vertex_count() - 5);
}

}  // namespace

void test_constraints() {
  RUN_BOTH(segments);
  RUN(crossings);
  RUN_BOTH(regions);
  RUN(each_goal_arrives);
  RUN(grading_goals_arrive);
  RUN(smoothing);
  RUN(an_exception_from_the_curve_leaves_no_vertex_off_it);
  RUN(an_exception_stops_the_work_and_comes_back);
  RUN(cancelling_keeps_the_report);
}
