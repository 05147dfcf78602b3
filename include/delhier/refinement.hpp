// Part of delhier.hpp: the goals of refinement, and callbacks that may throw.
#ifndef DELHIER_REFINEMENT_HPP
#define DELHIER_REFINEMENT_HPP

#include <exception>
#include <functional>

#include "options.hpp"
#include "points.hpp"

namespace delhier {

// A triangle that refinement asks about. It may not last.
struct Candidate {
  std::array<Point<double>, 3> points;
  Corners corners;
  double area;
};

// Each field is described at its delhier_goals_set function. One left empty keeps its default.
// If a function throws, neither is called again, the work stops soon after with a valid mesh, and
// refine() throws the same exception.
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
};

namespace detail {

// Holds an exception back until the library's frames are off the stack.
struct Callbacks {
  const Goals& goals;
  std::exception_ptr thrown;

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
    return self.ask(self.goals.size_function, candidate);
  }

  static int progress(void* user, std::size_t added, std::size_t waiting) noexcept {
    Callbacks& self = *static_cast<Callbacks*>(user);
    return self.ask(self.goals.progress_function, added, waiting) || self.thrown;
  }
};

inline RefineReport refine(delhier_mesh* mesh, const Goals& goals) {
  const auto raw = create<delhier_goals>(delhier_goals_create);
  set(raw, delhier_goals_set_min_angle, goals.min_angle, "min_angle");
  set(raw, delhier_goals_set_max_area, goals.max_area, "max_area");
  set(raw, delhier_goals_set_conforming, goals.conforming, "conforming");
  set(raw, delhier_goals_set_protect, goals.protect, "protect");
  set(raw, delhier_goals_set_budget, goals.budget, "budget");
  if (const auto& areas = goals.triangle_areas; !areas.empty()) {
    check(delhier_goals_set_triangle_areas(raw.get(), areas.data(), areas.size()));
  }

  Callbacks callbacks{goals, nullptr};
  if (goals.size_function) {
    check(delhier_goals_set_size_function(raw.get(), Callbacks::size, &callbacks,
                                          goals.size_function_is_unchanged));
  }
  // Only a progress function can stop the work, so a size function needs one too.
  if (goals.size_function || goals.progress_function) {
    check(delhier_goals_set_progress_function(raw.get(), Callbacks::progress, &callbacks));
  }

  RefineReport report{};
  const delhier_status status = delhier_refine(mesh, raw.get(), &report);
  if (callbacks.thrown) std::rethrow_exception(callbacks.thrown);
  if (status == DELHIER_ERROR_CANCELLED || status == DELHIER_ERROR_TOO_MANY_POINTS) {
    throw RefinementStopped(status, report);
  }
  check(status);
  return report;
}

}  // namespace detail
}  // namespace delhier

#endif
