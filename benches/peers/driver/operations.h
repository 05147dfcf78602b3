// The measured operations, written once for every library.
#pragma once

#include <optional>
#include <vector>

#include "census.h"
#include "library.h"
#include "memory.h"
#include "mesher.h"
#include "timing.h"

struct Limits {
  double seconds = 10;
  double query_seconds = 10;
};

struct Result {
  Timing timing;
  // Figures that every library must agree on. A loop that was cut short gives only the first few.
  std::vector<double> checks{};
  // Bytes above the level before the operation: after it, or after each lap of it.
  std::vector<double> resident_bytes{};
  double peak_bytes = 0;
  // Of a mesh with segments, where libraries may rightly differ. Only `quality` fills in all of it.
  Census census{};
  // Of `move`: the time that building the same meshes from nothing took.
  double rebuild_seconds = 0;
};

// How the points came into a structure.
enum class Origin { batch, one_by_one };

class Operations {
 public:
  Operations(Library& library, Points points, Limits limits)
      : library_(library), points_(points), limits_(limits) {}

  Result batch();
  // Creates, builds and destroys a structure for each run of `set_size` points in turn.
  Result small(std::size_t set_size);
  Result insert();
  // Keeps half the points in the structure, replacing the oldest, for `laps` times round them all.
  Result churn(std::size_t laps);

  // Each of these is one operation, from points and segments to the finished structure.
  Result constrain(Segments segments);
  Result refine(Segments segments, Goals goals);
  // Refines off the clock, and takes a census of the output.
  Result quality(Segments segments, Goals goals);

  // These share one structure, built on first use unless `insert` has left one of that origin.
  Result locate(Origin origin, Points queries);
  Result locate_many(Origin origin, Points queries);
  Result nearest(Origin origin, Points queries);
  Result insert_segment(Segment segment);
  Result remove(Origin origin, double share);

  // The rest are in edits.cpp.

  // Moves each point by `distance` times its spacing, for several steps. After each, `rebuilt`
  // builds the same mesh from nothing.
  Result move(std::span<const double> spacings, double distance, Library& rebuilt);
  // One move with no second mesh beside it, which shows the memory of building and moving.
  Result move_to(Points targets);
  // Inserts the last `share` of the points as a batch, into a structure of the others.
  Result extend(double share);
  // Clears a full structure, and fills it again.
  Result refill();
  // Inserts all points one by one, and gives the time of the longest call.
  Result longest_insert();
  Result reorder(Origin origin);

 private:
  template <class Mesher>
  Mesher& loaded_mesher(Segments segments);
  DynamicLibrary& dynamic_library();
  DynamicLibrary& built_library(Origin origin);
  Result with_triangle_count(Timing timing);
  static Result with_memory(Result result, const MemoryGauge& gauge);

  template <class Work>
  void off_the_clock(Work work) const {
    // Generous, since a peer that is slow to build may still be the fastest to query.
    const Watchdog watchdog(6 * limits_.seconds);
    work();
  }

  Library& library_;
  Points points_;
  Limits limits_;
  // Of the shared structure, if there is one. It holds the first `inserted_` points.
  std::optional<Origin> origin_;
  std::size_t inserted_ = 0;
};
