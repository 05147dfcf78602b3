// The measured operations, written once for every library.
#pragma once

#include <vector>

#include "census.h"
#include "library.h"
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
};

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

  // These share one structure, built on first use.
  Result locate(Points queries);
  Result locate_many(Points queries);
  Result nearest(Points queries);
  Result insert_segment(Segment segment);
  Result remove(double share);

 private:
  template <class Mesher>
  Mesher& loaded_mesher(Segments segments);
  DynamicLibrary& dynamic_library();
  DynamicLibrary& built_library();
  Result with_triangle_count(Timing timing);

  Library& library_;
  Points points_;
  Limits limits_;
  bool is_built_ = false;
};
