#include "operations.h"

#include <numeric>
#include <random>
#include <stdexcept>

namespace {

constexpr std::size_t most_single_queries = 200'000;

// Sums of the first 10, 100, ... terms and of all, so that loops cut short can still be compared.
template <class Term>
std::vector<double> running_sums(const Timing& timing, Term term) {
  std::vector<double> sums;
  double sum = 0;
  for (std::size_t count = 1, milestone = 10; count <= timing.done; ++count) {
    sum += term(count - 1);
    if (count == milestone || count == timing.planned) {
      sums.push_back(sum);
      milestone *= 10;
    }
  }
  return sums;
}

// Times `ask` on each query, then checks the answers by their `score`.
template <class Ask, class Score>
Result time_queries(Points queries, double limit, Ask ask, Score score) {
  std::vector<Answer> answers(std::min(queries.size(), most_single_queries));
  const Timing timing =
      time_loop(answers.size(), limit, [&](std::size_t query) { answers[query] = ask(query); });
  const auto term = [&](std::size_t query) { return score(queries[query], answers[query]); };
  return {timing, running_sums(timing, term)};
}

void check_ends(Segment segment, Points points) {
  if (std::max(segment.from, segment.to) >= points.size()) throw std::runtime_error("bad segment");
}

}  // namespace

Result Operations::batch() {
  library_.load(points_);
  const MemoryGauge gauge;
  const Timing timing = time_call(points_.size(), limits_.seconds, [&] { library_.build(); });
  Result result = with_memory({timing}, gauge);
  result.checks = {static_cast<double>(library_.triangle_count())};
  library_.destroy();
  return result;
}

Result Operations::small(std::size_t set_size) {
  if (set_size == 0 || set_size > points_.size()) throw std::runtime_error("bad set size");
  const Watchdog watchdog(limits_.seconds);
  const std::size_t count = points_.size() / set_size * set_size;
  double seconds = 0;
  double triangles = 0;
  for (std::size_t first = 0; first < count; first += set_size) {
    library_.load(points_.subspan(first, set_size));
    const Stopwatch building;
    library_.build();
    seconds += building.seconds();
    triangles += library_.triangle_count();
    const Stopwatch destroying;
    library_.destroy();
    seconds += destroying.seconds();
  }
  return {{seconds, count, count}, {triangles}};
}

Result Operations::insert() {
  DynamicLibrary& library = dynamic_library();
  const MemoryGauge gauge;
  const Timing timing = time_loop(points_.size(), limits_.seconds, [&](std::size_t point) {
    if (point == 0) library.create_dynamic();
    library.insert(point);
  });
  inserted_ = timing.done;
  if (inserted_ > 0) origin_ = Origin::one_by_one;
  return with_memory(with_triangle_count(timing), gauge);
}

Result Operations::churn(std::size_t laps) {
  DynamicLibrary& library = dynamic_library();
  const std::size_t count = points_.size();
  const std::size_t kept = count / 2;
  const MemoryGauge gauge;
  library.create_dynamic();
  for (std::size_t point = 0; point < kept; ++point) library.insert(point);

  std::vector<double> resident_bytes;
  const Timing timing = time_loop(laps * count, laps * limits_.seconds, [&](std::size_t step) {
    library.remove(step % count);
    library.insert((step + kept) % count);
    if ((step + 1) % count == 0) resident_bytes.push_back(gauge.resident_bytes());
  });
  return {timing, {}, resident_bytes};
}

template <class Mesher>
Mesher& Operations::loaded_mesher(Segments segments) {
  auto& mesher = require<Mesher>(library_);
  for (const Segment segment : segments) check_ends(segment, points_);
  library_.load(points_);
  mesher.load_segments(segments);
  origin_.reset();
  return mesher;
}

Result Operations::constrain(Segments segments) {
  auto& constrainer = loaded_mesher<Constrainer>(segments);
  const Timing timing = time_call(1, limits_.seconds, [&] { constrainer.build_constrained(); });
  return {.timing = timing, .census = {constrainer.constrained_triangle_count()}};
}

Result Operations::refine(Segments segments, Goals goals) {
  auto& refiner = loaded_mesher<Refiner>(segments);
  const Timing timing = time_call(1, limits_.seconds, [&] { refiner.build_refined(goals); });
  return {.timing = timing, .census = {refiner.constrained_triangle_count()}};
}

Result Operations::quality(Segments segments, Goals goals) {
  auto& refiner = loaded_mesher<Refiner>(segments);
  const Watchdog watchdog(limits_.seconds);
  return {.timing = {}, .census = take_census(refiner.refined_mesh(goals), goals.min_degrees)};
}

Result Operations::locate(Origin origin, Points queries) {
  DynamicLibrary& library = built_library(origin);
  library.load_queries(queries);
  return time_queries(
      queries, limits_.query_seconds, [&](std::size_t query) { return library.locate(query); },
      [](Point, Answer is_inside) { return is_inside; });
}

Result Operations::locate_many(Origin origin, Points queries) {
  auto& library = require<BatchQueryLibrary>(built_library(origin));
  library.load_queries(queries);
  const Timing timing = time_call(queries.size(), limits_.seconds, [&] { library.locate_many(); });
  // Checked on the queries that the peers' loops answer.
  const std::size_t count = std::min(queries.size(), most_single_queries);
  const auto term = [&](std::size_t query) { return library.located(query); };
  return {timing, running_sums({0, count, count}, term)};
}

Result Operations::nearest(Origin origin, Points queries) {
  DynamicLibrary& library = built_library(origin);
  library.load_queries(queries);
  // Distances agree even where libraries choose differently among equally near vertices.
  const auto squared_distance = [&](Point query, Answer answer) {
    const Point found = library.position_of(answer);
    return (found.x - query.x) * (found.x - query.x) + (found.y - query.y) * (found.y - query.y);
  };
  return time_queries(
      queries, limits_.query_seconds, [&](std::size_t query) { return library.nearest(query); },
      squared_distance);
}

Result Operations::insert_segment(Segment segment) {
  check_ends(segment, points_);
  auto& editor = require<SegmentEditor>(built_library(Origin::batch));
  return {time_call(1, limits_.seconds, [&] { editor.insert_segment(segment); })};
}

Result Operations::remove(Origin origin, double share) {
  DynamicLibrary& library = built_library(origin);
  std::vector<std::size_t> order(points_.size());
  std::iota(order.begin(), order.end(), 0);
  std::shuffle(order.begin(), order.end(), std::mt19937_64(1));
  order.resize(static_cast<std::size_t>(std::clamp(share, 0.0, 1.0) * order.size()));
  library.plan_removals(order);
  origin_.reset();
  return with_triangle_count(time_loop(order.size(), limits_.seconds,
                                       [&](std::size_t step) { library.remove(order[step]); }));
}

DynamicLibrary& Operations::dynamic_library() {
  auto& library = require<DynamicLibrary>(library_);
  library.load(points_);
  library.reserve_handles();
  origin_.reset();
  return library;
}

DynamicLibrary& Operations::built_library(Origin origin) {
  auto& library = require<DynamicLibrary>(library_);
  off_the_clock([&] {
    if (origin_ != origin) {
      const bool is_batch = origin == Origin::batch;
      is_batch ? dynamic_library().build_dynamic() : dynamic_library().create_dynamic();
      inserted_ = is_batch ? points_.size() : 0;
      origin_ = origin;
    }
    // This also finishes an `insert` that stopped at the limit.
    for (; inserted_ < points_.size(); ++inserted_) library.insert(inserted_);
  });
  return library;
}

Result Operations::with_memory(Result result, const MemoryGauge& gauge) {
  if (result.timing.done < result.timing.planned) return result;
  result.resident_bytes = {gauge.resident_bytes()};
  result.peak_bytes = gauge.peak_bytes();
  return result;
}

Result Operations::with_triangle_count(Timing timing) {
  if (timing.done < timing.planned) return {timing};
  const std::size_t triangles = require<DynamicLibrary>(library_).dynamic_triangle_count();
  return {timing, {static_cast<double>(triangles)}};
}
