/* The checker's arithmetic, on cases whose answers are known without it. */
#include <float.h>
#include <math.h>

#include "big_integer.h"
#include "harness.h"
#include "predicates.h"

static const double SMALLEST = 0x1p-1074;

static int sign_of(int64_t value) { return (value > 0) - (value < 0); }

static void check_same(const big_integer* actual, int64_t value, int shift) {
  big_integer expected;
  big_set(&expected, value, shift);
  CHECK_EQUAL(actual->sign, sign_of(value));
  CHECK_EQUAL(actual->length, expected.length);
  for (int i = 0; i < expected.length; i++) CHECK_EQUAL(actual->limbs[i], expected.limbs[i]);
}

static void big_integers_agree_with_machine_integers(void) {
  for (int round = 0; round < 5000; round++) {
    const int32_t range = round % 2 ? INT32_MAX : 2;
    const int64_t a = random_between(-range, range), b = random_between(-range, range);
    const int shift = random_between(0, 2000);
    big_integer big_a, big_b, result;
    big_set(&big_a, a, shift);
    big_set(&big_b, b, shift);
    big_add(&result, &big_a, &big_b);
    check_same(&result, a + b, shift);
    big_subtract(&result, &big_a, &big_b);
    check_same(&result, a - b, shift);
    big_multiply(&result, &big_a, &big_b);
    check_same(&result, a * b, 2 * shift);
  }
}

/* (2^n - 1)(2^n + 1) + 1 = 2^2n */
static void carries_cross_every_limb(void) {
  big_integer one, power, below, above, product;
  big_set(&one, 1, 0);
  big_set(&power, 1, 4000);
  big_subtract(&below, &power, &one);
  big_add(&above, &power, &one);
  big_multiply(&product, &below, &above);
  big_add(&product, &product, &one);
  check_same(&product, 1, 8000);
}

static void signs_match_small_integers_at_every_scale(void) {
  for (int round = 0; round < 20000; round++) {
    const int exponent = random_between(-1074, 1019);
    const int32_t query_x = random_between(-4, 4), query_y = random_between(-4, 4);
    const point query = {ldexp(query_x, exponent), ldexp(query_y, exponent)};
    int64_t x[3], y[3], lift[3];
    point p[3];
    for (int i = 0; i < 3; i++) {
      x[i] = random_between(-4, 4);
      y[i] = random_between(-4, 4);
      lift[i] = x[i] * x[i] + y[i] * y[i];
      p[i] = (point){ldexp((double)(query_x + x[i]), exponent),
                     ldexp((double)(query_y + y[i]), exponent)};
    }
    CHECK_EQUAL(orientation(p[0], p[1], query), sign_of(x[0] * y[1] - x[1] * y[0]));
    CHECK_EQUAL(compare_distances(p[0], p[1], query), sign_of(lift[0] - lift[1]));
    CHECK_EQUAL(
        in_circle(p[0], p[1], p[2], query),
        sign_of(x[0] * (y[1] * lift[2] - y[2] * lift[1]) -
                y[0] * (x[1] * lift[2] - x[2] * lift[1]) + lift[0] * (x[1] * y[2] - x[2] * y[1])));
  }
}

static void the_smallest_double_counts_beside_the_largest(void) {
  const point south_west = {-DBL_MAX, -DBL_MAX}, north_east = {DBL_MAX, DBL_MAX};
  CHECK_EQUAL(orientation(south_west, north_east, (point){0, SMALLEST}), 1);
  CHECK_EQUAL(orientation(south_west, north_east, (point){SMALLEST, SMALLEST}), 0);
  CHECK_EQUAL(orientation(south_west, north_east, (point){SMALLEST, -0.0}), -1);
  CHECK_EQUAL(compare_distances(south_west, north_east, (point){SMALLEST, 0}), 1);
  CHECK_EQUAL(compare_distances(south_west, north_east, (point){SMALLEST, -SMALLEST}), 0);

  const point east = {DBL_MAX, 0}, north = {0, DBL_MAX}, west = {-DBL_MAX, 0};
  CHECK_EQUAL(in_circle(east, north, west, (point){0, -DBL_MAX}), 0);
  CHECK_EQUAL(in_circle(east, north, west, (point){SMALLEST, -DBL_MAX}), -1);
  CHECK_EQUAL(in_circle(east, north, west, (point){SMALLEST, nextafter(-DBL_MAX, 0)}), 1);
}

int main(void) {
  RUN(big_integers_agree_with_machine_integers);
  RUN(carries_cross_every_limb);
  RUN(signs_match_small_integers_at_every_scale);
  RUN(the_smallest_double_counts_beside_the_largest);
  return 0;
}
