// The operations that measure a library's edits against its own batches.

#include <cmath>
#include <numbers>
#include <random>
#include <stdexcept>

#include "editor.h"
#include "operations.h"

namespace {

// Several, so that work which a library puts off until a later step counts too.
constexpr std::size_t move_steps = 8;

void displace(std::span<Point> points, std::span<const double> spacings, double distance,
              std::mt19937_64& generator) {
  std::uniform_real_distribution<double> angles(0, 2 * std::numbers::pi);
  for (std::size_t i = 0; i < points.size(); ++i) {
    const double angle = angles(generator), length = distance * spacings[i];
    points[i].x += length * std::cos(angle);
    points[i].y += length * std::sin(angle);
  }
}

}  // namespace

Result Operations::move(std::span<const double> spacings, double distance, Library& rebuilt) {
  if (spacings.size() != points_.size()) throw std::runtime_error("each point needs a spacing");
  auto& editor = require<BulkEditor>(library_);
  DynamicLibrary& library = built_library(Origin::batch);
  origin_.reset();

  std::vector<Point> targets(points_.begin(), points_.end());
  std::mt19937_64 generator(1);
  const std::size_t count = move_steps * targets.size();
  Result result{.timing = {0, count, count}};
  for (std::size_t step = 0; step < move_steps; ++step) {
    displace(targets, spacings, distance, generator);
    editor.load_targets(targets);
    rebuilt.load(targets);
    result.timing.seconds += time_call(1, limits_.seconds, [&] { editor.move_all(); }).seconds;
    result.rebuild_seconds += time_call(1, limits_.seconds, [&] { rebuilt.build(); }).seconds;
    if (library.dynamic_triangle_count() != rebuilt.triangle_count()) {
      throw std::runtime_error("the moved and the rebuilt mesh differ in their triangle counts");
    }
    rebuilt.destroy();
  }
  return result;
}

Result Operations::move_to(Points targets) {
  if (targets.size() != points_.size()) throw std::runtime_error("each point needs a target");
  auto& editor = require<BulkEditor>(library_);
  DynamicLibrary& library = dynamic_library();
  editor.load_targets(targets);
  const MemoryGauge gauge;
  off_the_clock([&] { library.build_dynamic(); });
  const Timing timing = time_call(targets.size(), limits_.seconds, [&] { editor.move_all(); });
  return with_memory(with_triangle_count(timing), gauge);
}

Result Operations::extend(double share) {
  const auto added = static_cast<std::size_t>(std::clamp(share, 0.0, 1.0) * points_.size());
  if (added == 0) throw std::runtime_error("bad share");
  const std::size_t kept = points_.size() - added;
  auto& editor = require<BulkEditor>(library_);
  dynamic_library().create_dynamic();
  off_the_clock([&] { editor.insert_range(0, kept); });
  return with_triangle_count(
      time_call(added, limits_.seconds, [&] { editor.insert_range(kept, added); }));
}

Result Operations::refill() {
  auto& editor = require<BulkEditor>(library_);
  built_library(Origin::batch);
  origin_.reset();
  return with_triangle_count(time_call(points_.size(), limits_.seconds, [&] {
    editor.clear();
    editor.insert_range(0, points_.size());
  }));
}

Result Operations::longest_insert() {
  DynamicLibrary& library = dynamic_library();
  library.create_dynamic();
  double longest = 0;
  off_the_clock([&] {
    for (inserted_ = 0; inserted_ < points_.size(); ++inserted_) {
      const Stopwatch call;
      library.insert(inserted_);
      longest = std::max(longest, call.seconds());
    }
  });
  origin_ = Origin::one_by_one;
  return with_triangle_count({longest, 1, 1});
}

Result Operations::reorder(Origin origin) {
  auto& editor = require<BulkEditor>(built_library(origin));
  origin_.reset();
  return with_triangle_count(time_call(1, limits_.seconds, [&] { editor.reorder(); }));
}
