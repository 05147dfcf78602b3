// Part of delhier.hpp: statuses as exceptions.
#ifndef DELHIER_ERRORS_HPP
#define DELHIER_ERRORS_HPP

#include <cstddef>
#include <new>
#include <optional>
#include <stdexcept>
#include <string>

#include "types.hpp"

namespace delhier {

// A call was refused, and changed nothing.
class Error : public std::runtime_error {
 public:
  explicit Error(delhier_status code, std::optional<std::size_t> at = {},
                 const char* detail = nullptr)
      : std::runtime_error(describe(code, at, detail)), status_(code), index_(at) {}

  // A DELHIER_ERROR.
  delhier_status status() const noexcept { return status_; }

  // The item of a batch that is at fault, if one is.
  std::optional<std::size_t> index() const noexcept { return index_; }

 private:
  static std::string describe(delhier_status code, std::optional<std::size_t> at,
                              const char* detail) {
    std::string text = delhier_status_text(code);
    if (at) text.append(" (at index ").append(std::to_string(*at)).append(")");
    if (detail != nullptr) text.append(": ").append(detail);
    return text;
  }

  delhier_status status_;
  std::optional<std::size_t> index_;
};

namespace detail {

inline constexpr std::size_t no_index = SIZE_MAX;

inline std::optional<std::size_t> optional_index(std::size_t index) {
  if (index == no_index) return std::nullopt;
  return index;
}

inline void check(delhier_status status, std::size_t index = no_index) {
  if (status == DELHIER_OK) return;
  if (status == DELHIER_ERROR_OUT_OF_MEMORY) throw std::bad_alloc();
  throw Error(status, optional_index(index));
}

}  // namespace detail

// Segment index() of a batch crosses another.
class CrossingError : public Error {
 public:
  explicit CrossingError(const delhier_segment_fault& fault)
      : Error(DELHIER_ERROR_SEGMENTS_CROSS, detail::optional_index(fault.index)), fault_(fault) {}

  // The other, if it is in the same batch.
  std::optional<std::size_t> crossed_index() const noexcept {
    return detail::optional_index(fault_.crossed_index);
  }

  // The other, if it was in the mesh before; or else `none`.
  Id crossed_segment() const noexcept { return fault_.crossed_segment; }

 private:
  delhier_segment_fault fault_;
};

// Refinement was cancelled, or needs too many vertices. Unlike after other errors, the mesh keeps
// what was done.
class RefinementStopped : public Error {
 public:
  RefinementStopped(delhier_status code, const RefineReport& done) : Error(code), report_(done) {}

  const RefineReport& report() const noexcept { return report_; }

 private:
  RefineReport report_;
};

}  // namespace delhier

#endif
