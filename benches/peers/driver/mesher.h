// What the timing driver asks of a library that also takes segments. It works on the loaded points.
#pragma once

#include <array>
#include <optional>
#include <vector>

#include "library.h"

// The ends are indices of points.
struct Segment {
  std::uint32_t from, to;
};
using Segments = std::span<const Segment>;

struct Goals {
  double min_degrees = 0;
  std::optional<double> max_area{};
};

struct Mesh {
  std::vector<Point> points;
  std::vector<std::array<std::uint32_t, 3>> triangles;
};

class Constrainer {
 public:
  virtual ~Constrainer() = default;

  // Off the clock: converts to the library's input type. `segments` outlives its use.
  virtual void load_segments(Segments segments) = 0;
  // Creates the constrained triangulation of the whole hull, splitting segments that cross.
  virtual void build_constrained() = 0;
  // Of the last structure that was built from segments.
  virtual std::size_t constrained_triangle_count() = 0;
};

class Refiner : public Constrainer {
 public:
  // Creates the constrained triangulation, and refines what the segments enclose.
  virtual void build_refined(Goals goals) = 0;
  // Off the clock: does the same, and copies the result out.
  virtual Mesh refined_mesh(Goals goals) = 0;
};

class SegmentEditor {
 public:
  virtual ~SegmentEditor() = default;

  // Into the structure of `build_dynamic`. The segment crosses no other.
  virtual void insert_segment(Segment segment) = 0;
};
