// The measured operations, written once for every library.
#pragma once

#include <vector>

#include "library.h"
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

  // These share one structure, built on first use.
  Result locate(Points queries);
  Result locate_many(Points queries);
  Result nearest(Points queries);
  Result remove(double share);

 private:
  DynamicLibrary& dynamic_library();
  DynamicLibrary& built_library();
  Result with_triangle_count(Timing timing);

  Library& library_;
  Points points_;
  Limits limits_;
  bool is_built_ = false;
};
