// Part of delhier.hpp: the goals of refinement and smoothing, and callbacks that may throw.
#ifndef DELHIER_REFINEMENT_HPP
#define DELHIER_REFINEMENT_HPP

#include <exception>
#include <functional>
#include <limits>

#include "options.hpp"
#include "points.hpp"

namespace delhier {

// A triangle that refinement asks about. It may not last.
struct Candidate {
  std::array<Point<double>, 3> points;
  Corners corners;
  double area;
};

// A subsegment that is about to be split at `point`.
struct Split {
  Id segment;
  std::int32_t marker;
  std::array<Point<double>, 2> ends;
  Point<double> point;
};

// Each field is described at its delhier_goals_set function. One left empty keeps its default.
// If a function throws, none is called again, the work stops soon after with a valid mesh, and
// the call throws the same exception.
struct Goals {
  std::optional<double> min_angle{};
  std::optional<double> max_area{};
  std::optional<bool> conforming{};
  std::optional<Protect> protect{};
  std::optional<std::size_t> budget{};
  std::vector<double> triangle_areas{};
  // True if the triangle must be split.
  std::function<bool(const Candidate&)> size_function{};
  // A promise that it answers as in the last refinement, and that it did not throw there.
  bool size_function_is_unchanged = false;
  // True to cancel.
  std::function<bool(std::size_t added, std::size_t waiting)> progress_function{};
  std::optional<double> min_edge{};
  std::vector<double> edge_lengths{};
  std::optional<double> growth{};
  // The point of the true curve at which to split.
  std::function<Point<double>(const Split&)> curve_function{};
  std::optional<std::size_t> smoothing_passes{};
};

// How many triangles stayed bad because of Goals::min_edge.
inline std::size_t count_at_min_edge(const RefineReport& report) noexcept {
  return delhier_count_at_min_edge(&report);
}

namespace detail {

// Holds an exception back until the library's frames are off the stack.
struct Callbacks {
  const Goals& goals;
  std::exception_ptr thrown;
  // The answer of the size function that changes least: no in refinement, and yes in smoothing.
  bool answer_after_exception;

  template <class Function, class... Arguments>
  bool ask(const Function& function, const Arguments&... arguments) noexcept {
    try {
      return !thrown && function && function(arguments...);
    } catch (...) {
      thrown = std::current_exception();
      return false;
    }
  }

  static int size(void* user, const double* xy, const Id* ids, double area) noexcept {
    Callbacks& self = *static_cast<Callbacks*>(user);
    const Candidate candidate{
        {{{xy[0], xy[1]}, {xy[2], xy[3]}, {xy[4], xy[5]}}}, {{ids[0], ids[1], ids[2]}}, area};
    const bool is_too_large = self.ask(self.goals.size_function, candidate);
    return self.thrown ? self.answer_after_exception : is_too_large;
  }

  static int progress(void* user, std::size_t added, std::size_t waiting) noexcept {
    Callbacks& self = *static_cast<Callbacks*>(user);
    return self.ask(self.goals.progress_function, added, waiting) || self.thrown;
  }

  static void curve(void* user, Id segment, std::int32_t marker, const double* ends,
                    double* xy) noexcept {
    Callbacks& self = *static_cast<Callbacks*>(user);
    const Split split{segment, marker, {{{ends[0], ends[1]}, {ends[2], ends[3]}}}, {xy[0], xy[1]}};
    // This stays after an exception, and stops the work before a vertex is off the curve.
    xy[0] = std::numeric_limits<double>::quiet_NaN();
    try {
      if (self.thrown) return;
      const Point<double> point = self.goals.curve_function(split);
      xy[0] = point.x;
      xy[1] = point.y;
    } catch (...) {
      self.thrown = std::current_exception();
    }
  }
};

// The result borrows the arrays of the goals, and `callbacks`.
inline auto to_c(Callbacks& callbacks) {
  const Goals& goals = callbacks.goals;
  auto raw = create<delhier_goals>(delhier_goals_create);
  set(raw, delhier_goals_set_min_angle, goals.min_angle, "min_angle");
  set(raw, delhier_goals_set_max_area, goals.max_area, "max_area");
  set(raw, delhier_goals_set_conforming, goals.conforming, "conforming");
  set(raw, delhier_goals_set_protect, goals.protect, "protect");
  set(raw, delhier_goals_set_budget, goals.budget, "budget");
  set(raw, delhier_goals_set_min_edge, goals.min_edge, "min_edge");
  set(raw, delhier_goals_set_growth, goals.growth, "growth");
  set(raw, delhier_goals_set_smoothing_passes, goals.smoothing_passes, "smoothing_passes");
  if (const auto& areas = goals.triangle_areas; !areas.empty()) {
    check(delhier_goals_set_triangle_areas(raw.get(), areas.data(), areas.size()));
  }
  if (const auto& lengths = goals.edge_lengths; !lengths.empty()) {
    check(delhier_goals_set_edge_lengths(raw.get(), lengths.data(), lengths.size()));
  }
  if (goals.curve_function) {
    check(delhier_goals_set_curve_function(raw.get(), Callbacks::curve, &callbacks));
  }
  if (goals.size_function) {
    check(delhier_goals_set_size_function(raw.get(), Callbacks::size, &callbacks,
                                          goals.size_function_is_unchanged));
  }
  // Only a progress function can stop the work, so a size function needs one too.
  if (goals.size_function || goals.progress_function) {
    check(delhier_goals_set_progress_function(raw.get(), Callbacks::progress, &callbacks));
  }
  return raw;
}

inline RefineReport refine(delhier_mesh* mesh, const Goals& goals) {
  Callbacks callbacks{goals, nullptr, false};
  RefineReport report{};
  const delhier_status status = delhier_refine(mesh, to_c(callbacks).get(), &report);
  if (callbacks.thrown) std::rethrow_exception(callbacks.thrown);
  if (status == DELHIER_ERROR_CANCELLED || status == DELHIER_ERROR_TOO_MANY_POINTS) {
    throw RefinementStopped(status, report);
  }
  check(status);
  return report;
}

// `call` is given the goals and the place for the count.
template <class Call>
std::size_t smooth(const Goals& goals, const Call& call) {
  Callbacks callbacks{goals, nullptr, true};
  std::size_t moved = 0;
  const delhier_status status = call(to_c(callbacks).get(), &moved);
  if (callbacks.thrown) std::rethrow_exception(callbacks.thrown);
  check(status);
  return moved;
}

}  // namespace detail
}  // namespace delhier

#endif
