// Part of delhier.hpp: range-for over triangles.
#ifndef DELHIER_TRIANGLES_HPP
#define DELHIER_TRIANGLES_HPP

#include <iterator>

#include "options.hpp"

namespace delhier {

// The triangles of a mesh, row by row, with no copy. The first step after the mesh has changed, or
// has been moved or assigned to, throws DELHIER_ERROR_STALE_CURSOR.
class Triangles {
 public:
  class iterator {
   public:
    using iterator_category = std::input_iterator_tag;
    using value_type = Triangle;
    using difference_type = std::ptrdiff_t;
    using pointer = const Triangle*;
    using reference = const Triangle&;

    iterator() = default;

    reference operator*() const noexcept { return triangle_; }
    pointer operator->() const noexcept { return &triangle_; }

    iterator& operator++() {
      if (owner_->get() != mesh_) throw Error(DELHIER_ERROR_STALE_CURSOR);
      const delhier_status status =
          delhier_cursor_next(mesh_, &cursor_, &triangle_.id, triangle_.corners.data());
      if (status == DELHIER_DONE) {
        triangle_.id = none;
      } else {
        detail::check(status);
      }
      return *this;
    }

    iterator operator++(int) {
      const iterator before = *this;
      ++*this;
      return before;
    }

    friend bool operator==(const iterator& a, const iterator& b) noexcept { return a->id == b->id; }
    friend bool operator!=(const iterator& a, const iterator& b) noexcept { return !(a == b); }

   private:
    friend class Triangles;

    explicit iterator(const detail::Owned<delhier_mesh>* owner)
        : owner_(owner), mesh_(owner->get()) {
      detail::check(delhier_cursor_start(mesh_, &cursor_));
      ++*this;
    }

    const detail::Owned<delhier_mesh>* owner_ = nullptr;
    const delhier_mesh* mesh_ = nullptr;
    delhier_cursor cursor_{};
    Triangle triangle_{none, {}};
  };

  iterator begin() const { return iterator(owner_); }
  iterator end() const noexcept { return {}; }
  std::size_t size() const noexcept { return delhier_triangle_count(owner_->get()); }

 private:
  friend class MeshBase;

  explicit Triangles(const detail::Owned<delhier_mesh>* owner) noexcept : owner_(owner) {}

  const detail::Owned<delhier_mesh>* owner_;
};

}  // namespace delhier

#endif
