// Part of delhier.hpp: arrays on their way in and out.
#ifndef DELHIER_ARRAYS_HPP
#define DELHIER_ARRAYS_HPP

#include <initializer_list>
#include <iterator>
#include <type_traits>
#include <utility>
#include <vector>

#include "errors.hpp"

namespace delhier {
namespace detail {

// Only ranges whose items lie side by side have this.
template <class Range>
using ItemOf =
    std::remove_cv_t<std::remove_pointer_t<decltype(std::data(std::declval<const Range&>()))>>;

template <class A, class B>
using IfSame = std::enable_if_t<std::is_same_v<A, B>, int>;

}  // namespace detail

// A view of items that lie side by side: a vector, an array, a span or a list in braces. It copies
// nothing, so it must not outlive them.
template <class Item>
class Span {
 public:
  Span() = default;
  Span(std::initializer_list<Item> items) : Span(std::data(items), items.size()) {}

  template <class Range, detail::IfSame<detail::ItemOf<Range>, Item> = 0>
  Span(const Range& items) : Span(std::data(items), std::size(items)) {}

  // A template, so that the 0 of {0, 1} is never taken for a pointer.
  template <class Other, detail::IfSame<Other, Item> = 0>
  Span(const Other* first, std::size_t count) : data_(first), size_(count) {}

  const Item* data() const noexcept { return data_; }
  std::size_t size() const noexcept { return size_; }
  bool empty() const noexcept { return size_ == 0; }
  const Item* begin() const noexcept { return data_; }
  const Item* end() const noexcept { return data_ + size_; }
  const Item& operator[](std::size_t index) const noexcept { return data_[index]; }

 private:
  const Item* data_ = nullptr;
  std::size_t size_ = 0;
};

// Lists end to end: list i runs from items[offsets[i]] to just before items[offsets[i + 1]].
template <class Item>
struct Lists {
  std::vector<std::size_t> offsets;
  std::vector<Item> items;

  std::size_t size() const noexcept { return offsets.empty() ? 0 : offsets.size() - 1; }

  Span<Item> operator[](std::size_t index) const noexcept {
    return Span<Item>(items.data() + offsets[index], offsets[index + 1] - offsets[index]);
  }
};

namespace detail {

// Calls `fill(items, capacity, &count)`, and once more if the guess was too small. The library sees
// each item as one or more of `Part`.
template <class Item, class Part = Item, class Filler>
std::vector<Item> list(std::size_t guess, Filler fill) {
  std::vector<Item> items(guess);
  for (;;) {
    std::size_t count = 0;
    const delhier_status status = fill(reinterpret_cast<Part*>(items.data()), items.size(), &count);
    if (status != DELHIER_ERROR_SHORT_BUFFER) check(status);
    items.resize(count);
    if (status == DELHIER_OK) return items;
  }
}

// The size of a table, which must not wrap around.
inline std::size_t table_size(std::size_t rows, std::size_t columns) {
  if (columns != 0 && rows > SIZE_MAX / columns) throw Error(DELHIER_ERROR_BAD_ARRAY);
  return rows * columns;
}

inline void check_lengths_agree(std::size_t one, std::size_t other) {
  if (one != other) throw Error(DELHIER_ERROR_BAD_ARRAY, {}, "the lengths of two arrays differ");
}

}  // namespace detail
}  // namespace delhier

#endif
