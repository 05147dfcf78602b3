// What the tests of delhier.hpp share. They use the harness of the C tests.
#ifndef SUPPORT_HPP
#define SUPPORT_HPP

#include <cmath>
#include <cstdlib>
#include <delhier.hpp>

extern "C" {
#include "harness.h"
}

// For conditions with commas in braces.
#define EXPECT(...) CHECK((__VA_ARGS__))
#define EXPECT_STATUS(expected, ...) CHECK_EQUAL(thrown([&] { __VA_ARGS__; }).status(), expected)
#define RUN_BOTH(test) (RUN(test<std::int32_t>), RUN(test<double>))

using Ids = std::vector<delhier::Id>;

void test_inputs();
void test_meshes();
void test_queries();
void test_constraints();
void test_polygons();

template <class Exception = delhier::Error, class Action>
Exception thrown(Action action) {
  try {
    action();
  } catch (const Exception& exception) {
    return exception;
  }
  CHECK(!"nothing was thrown");
  std::abort();
}

inline bool is_close(double a, double b) { return std::abs(a - b) < 1e-12; }

// 3---2
// | 4 |   from (0, 0) to (8, 8)
// 0---1
template <class Coordinate>
delhier::Mesh<Coordinate> fan() {
  return delhier::Mesh<Coordinate>({{0, 0}, {8, 0}, {8, 8}, {0, 8}, {4, 4}});
}

#endif
