// What the timing driver asks of a library. Each file in ../adapters answers for one.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <span>
#include <stdexcept>

struct Point {
  double x, y;
};
using Points = std::span<const Point>;

// The answer to a query, in whatever form is cheapest to hand back. It is read off the clock.
using Answer = std::uintptr_t;

class Library {
 public:
  virtual ~Library() = default;

  // Off the clock: converts to the library's input type. `points` outlives its use.
  virtual void load(Points points) = 0;
  // Creates the structure and inserts all loaded points in the library's fastest way.
  virtual void build() = 0;
  virtual void destroy() = 0;
  virtual std::size_t triangle_count() = 0;
};

// A library that also edits and queries. Points and queries go by their index as loaded.
class DynamicLibrary : public Library {
 public:
  // Off the clock: sets aside room for a handle to each point.
  virtual void reserve_handles() {}
  // Creates the structure with fast point location, empty.
  virtual void create_dynamic() = 0;
  // Off the clock: creates the same structure with all the points in it.
  virtual void build_dynamic() = 0;
  virtual std::size_t dynamic_triangle_count() = 0;

  virtual void insert(std::size_t point) = 0;
  // Off the clock: finds the handles of the points that are about to be removed in this order.
  virtual void plan_removals(std::span<const std::size_t> /*order*/) {}
  virtual void remove(std::size_t point) = 0;

  // Off the clock, as `load`.
  virtual void load_queries(Points queries) = 0;
  // 1 in or on the hull, 0 outside.
  virtual Answer locate(std::size_t query) = 0;
  virtual Answer nearest(std::size_t query) = 0;
  virtual Point position_of(Answer nearest) = 0;
};

// A library that also locates all loaded queries in one call.
class BatchQueryLibrary : public DynamicLibrary {
 public:
  virtual void locate_many() = 0;
  // What `locate` would have answered, from the last `locate_many`.
  virtual Answer located(std::size_t query) = 0;
};

template <class Capable>
Capable& require(Library& library) {
  if (auto* capable = dynamic_cast<Capable*>(&library)) return *capable;
  throw std::runtime_error("this library does not have that operation");
}

// The peers ignore these.
struct LibraryOptions {
  bool integers = false;
  std::uint32_t threads = 1;
  bool simd = true;
  bool auto_reorder = true;
  // Whether a new structure makes room for all the loaded points at once.
  bool reserve = false;
};

// Defined by the one adapter that is linked in.
std::unique_ptr<Library> make_library(const LibraryOptions& options);
