// Part of delhier.hpp: polygons on their way in and out.
#ifndef DELHIER_POLYGONS_HPP
#define DELHIER_POLYGONS_HPP

#include "points.hpp"

namespace delhier {

// A list of rings. On the way out the first is the outer one, and the others are its holes.
template <class Corner>
using Polygon = std::vector<std::vector<Corner>>;

// A Voronoi cell within a polygon, or one of its parts.
struct CellPart {
  Id site;
  Polygon<Point<double>> rings;
};

namespace detail {

// Rings end to end, as the library takes them.
template <class Coordinate>
struct FlatRings {
  std::vector<Point<Coordinate>> points;
  std::vector<std::size_t> offsets{0};

  std::size_t size() const noexcept { return offsets.size() - 1; }

  template <class Rings>
  void append(const Rings& rings) {
    for (const auto& ring : rings) {
      for (const auto& point : ring) points.emplace_back(point);
      offsets.push_back(points.size());
    }
  }
};

// Calls `fill` with arrays out for rings and for corners, which have room for about `guess`. The
// library sees each corner as one or more of `Part`. Then `start(site)` gives each polygon to fill.
template <class Corner, class Part, class Filler, class Starter>
void read_polygons(std::size_t guess, Filler fill, Starter start) {
  std::vector<delhier_ring> rings(guess / 3);
  const auto corners =
      list<Corner, Part>(guess, [&](Part* items, std::size_t room, std::size_t* total) {
        std::size_t count = 0;
        const delhier_status status = fill(rings.data(), rings.size(), &count, items, room, total);
        rings.resize(count);
        return status;
      });
  Polygon<Corner>* polygon = nullptr;
  for (const delhier_ring& ring : rings) {
    if (ring.is_hole == 0) polygon = &start(ring.site);
    polygon->emplace_back(corners.data() + ring.first, corners.data() + ring.first + ring.length);
  }
}

}  // namespace detail
}  // namespace delhier

#endif
