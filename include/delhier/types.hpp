// Part of delhier.hpp: ids, choices and the records that calls return.
#ifndef DELHIER_TYPES_HPP
#define DELHIER_TYPES_HPP

#include <array>
#include <cstdint>

#include "../delhier.h"

namespace delhier {

// Of a vertex, a triangle, a segment or a polygon.
using Id = std::uint32_t;
inline constexpr Id none = DELHIER_NONE;

using Corners = std::array<Id, 3>;
using Edge = std::array<Id, 2>;

enum class Method : std::uint32_t {
  automatic = DELHIER_METHOD_AUTO,
  walk = DELHIER_METHOD_WALK,
  msz = DELHIER_METHOD_MSZ,
  hierarchy = DELHIER_METHOD_HIERARCHY,
  hierarchy_msz = DELHIER_METHOD_HIERARCHY_MSZ,
};

enum class Descent : std::uint32_t {
  nearest_corner = DELHIER_DESCENT_NEAREST_CORNER,
  nearest_vertex = DELHIER_DESCENT_NEAREST_VERTEX,
};

enum class Ties : std::uint32_t {
  by_coordinates = DELHIER_TIES_BY_COORDINATES,
  by_insertion_order = DELHIER_TIES_BY_INSERTION_ORDER,
};

enum class Place : std::uint32_t {
  outside = DELHIER_OUTSIDE,
  in_triangle = DELHIER_IN_TRIANGLE,
  on_edge = DELHIER_ON_EDGE,
  on_vertex = DELHIER_ON_VERTEX,
};

enum class Crossings : std::uint32_t {
  refuse = DELHIER_CROSSINGS_REFUSE,
  split = DELHIER_CROSSINGS_SPLIT,
};

enum class Fill : std::uint32_t {
  hull = DELHIER_FILL_HULL,
  enclosed = DELHIER_FILL_ENCLOSED,
  odd_depth = DELHIER_FILL_ODD_DEPTH,
  even_odd = DELHIER_FILL_EVEN_ODD,
  non_zero = DELHIER_FILL_NON_ZERO,
};

enum class Protect : std::uint32_t {
  nothing = DELHIER_PROTECT_NOTHING,
  boundary = DELHIER_PROTECT_BOUNDARY,
  segments = DELHIER_PROTECT_SEGMENTS,
};

enum class Scheme : std::uint32_t {
  barycentric = DELHIER_SCHEME_BARYCENTRIC,
  natural_neighbor = DELHIER_SCHEME_NATURAL_NEIGHBOR,
};

struct Triangle {
  Id id;
  Corners corners;
};

struct Insertion {
  Id vertex;
  bool is_new;
};

// As delhier_query_options.
struct QueryOptions {
  double tolerance = 0;
  double max_length = 0;
  bool extrapolate = false;
};

// As delhier_location.
struct Location {
  Place kind;
  Id triangle;
  Corners vertices;
};

using NewVertex = delhier_new_vertex;  // a Steiner point
using Passage = delhier_passage;
using Piece = delhier_piece;  // a subsegment
using QualityReport = delhier_quality_report;
using RefineReport = delhier_refine_report;
using Region = delhier_region;
using Weight = delhier_weight;

// The library reads and writes arrays of these in place.
static_assert(sizeof(Corners) == 3 * sizeof(Id) && sizeof(Edge) == 2 * sizeof(Id));
static_assert(sizeof(Location) == sizeof(delhier_location));

}  // namespace delhier

#endif
