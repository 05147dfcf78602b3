// Part of delhier.hpp: the caller's points, read where they are.
#ifndef DELHIER_POINTS_HPP
#define DELHIER_POINTS_HPP

#include <limits>

#include "arrays.hpp"

namespace delhier {
namespace detail {

// The addresses of the two coordinates, for each form of point that is known.
template <class Item>
auto axes(const Item& item) -> std::enable_if_t<
    std::is_member_object_pointer_v<decltype(&Item::x)> &&
        std::is_member_object_pointer_v<decltype(&Item::y)>,
    std::pair<decltype(&item.x), decltype(&item.y)>> {
  return {&item.x, &item.y};
}

template <class Number>
std::pair<const Number*, const Number*> axes(const std::pair<Number, Number>& item) {
  return {&item.first, &item.second};
}

template <class Number>
std::pair<const Number*, const Number*> axes(const std::array<Number, 2>& item) {
  return {&item[0], &item[1]};
}

template <class Number>
std::pair<const Number*, const Number*> axes(const Number (&item)[2]) {
  return {&item[0], &item[1]};
}

template <class Item, class Coordinate>
using IfPointOf = IfSame<decltype(detail::axes(std::declval<const Item&>())),
                         std::pair<const Coordinate*, const Coordinate*>>;

// Whether every value of one type is also a value of the other.
template <class Number, class Coordinate>
constexpr bool always_fits() {
  if constexpr (std::is_arithmetic_v<Number>) {
    return (std::is_integral_v<Number> || std::is_floating_point_v<Coordinate>) &&
           std::numeric_limits<Number>::digits <= std::numeric_limits<Coordinate>::digits;
  } else {
    return false;
  }
}

}  // namespace detail

// One point. Nothing that could be rounded converts to it.
template <class Coordinate>
struct Point {
  Coordinate x{}, y{};

  constexpr Point() = default;

  template <class X, class Y,
            std::enable_if_t<detail::always_fits<X, Coordinate>() &&
                                 detail::always_fits<Y, Coordinate>(),
                             int> = 0>
  constexpr Point(X first, Y second)
      : x(static_cast<Coordinate>(first)), y(static_cast<Coordinate>(second)) {}

  // From a struct with members x and y, a pair, or an array of two.
  template <class Item, detail::IfPointOf<Item, Coordinate> = 0>
  Point(const Item& item) : x(*detail::axes(item).first), y(*detail::axes(item).second) {}

  friend constexpr bool operator==(Point a, Point b) { return a.x == b.x && a.y == b.y; }
  friend constexpr bool operator!=(Point a, Point b) { return !(a == b); }
};

template <class Coordinate>
struct Box {
  Point<Coordinate> low, high;
};

// A view of a batch of points. It copies nothing, so their coordinates must have exactly this type,
// and it must not outlive them.
template <class Coordinate>
class Points {
 public:
  Points() = default;

  Points(std::initializer_list<Point<Coordinate>> items) : Points(Span<Point<Coordinate>>(items)) {}

  // From a vector, array or span of structs with members x and y, of pairs, or of arrays of two.
  template <class Range, detail::IfPointOf<detail::ItemOf<Range>, Coordinate> = 0>
  Points(const Range& items) : stride_(sizeof(detail::ItemOf<Range>)), size_(std::size(items)) {
    if (size_ == 0) return;
    x_ = detail::axes(*std::data(items)).first;
    y_ = detail::axes(*std::data(items)).second;
  }

  // From structs whose members have other names: {towns, &Town::east, &Town::north}.
  template <class Range, class OwnerOfX, class OwnerOfY>
  Points(const Range& items, const Coordinate OwnerOfX::*x_member,
         const Coordinate OwnerOfY::*y_member)
      : stride_(sizeof(detail::ItemOf<Range>)), size_(std::size(items)) {
    if (size_ == 0) return;
    x_ = &(std::data(items)->*x_member);
    y_ = &(std::data(items)->*y_member);
  }

  // From an array of x and an array of y, which must be equally long.
  static Points from_axes(Span<Coordinate> xs, Span<Coordinate> ys) {
    detail::check_lengths_agree(xs.size(), ys.size());
    return from_stride(xs.data(), ys.data(), sizeof(Coordinate), xs.size());
  }

  // From any other layout: point i is at byte i * bytes_apart from both pointers.
  static Points from_stride(const Coordinate* first_x, const Coordinate* first_y,
                            std::size_t bytes_apart, std::size_t count) noexcept {
    Points points;
    points.x_ = first_x;
    points.y_ = first_y;
    points.stride_ = bytes_apart;
    points.size_ = count;
    return points;
  }

  const Coordinate* x() const noexcept { return x_; }
  const Coordinate* y() const noexcept { return y_; }
  std::size_t stride() const noexcept { return stride_; }
  std::size_t size() const noexcept { return size_; }

 private:
  const Coordinate* x_ = nullptr;
  const Coordinate* y_ = nullptr;
  std::size_t stride_ = 0;
  std::size_t size_ = 0;
};

}  // namespace delhier

#endif
