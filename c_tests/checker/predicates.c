#include "predicates.h"

#include <limits.h>
#include <math.h>

#include "big_integer.h"

enum { MOST_POINTS = 4 };

/* mantissa * 2^exponent */
typedef struct dyadic {
  int64_t mantissa;
  int exponent;
} dyadic;

typedef struct vector {
  big_integer x, y;
} vector;

/* The mantissa is made odd, which keeps the integers of ordinary input short. */
static dyadic to_dyadic(double value) {
  dyadic number;
  number.mantissa = (int64_t)(frexp(value, &number.exponent) * 0x1p53);
  number.exponent -= 53;
  if (number.mantissa == 0) return number;
  for (; number.mantissa % 256 == 0; number.exponent += 8) number.mantissa /= 256;
  for (; number.mantissa % 2 == 0; number.exponent++) number.mantissa /= 2;
  return number;
}

static void to_integer(big_integer* result, dyadic number, int unit_exponent) {
  big_set(result, number.mantissa, number.mantissa == 0 ? 0 : number.exponent - unit_exponent);
}

/* The vectors from the last point to each of the others, in a unit that makes them all whole. */
static void vectors_from_last(const point* points, int count, vector* vectors) {
  dyadic numbers[MOST_POINTS][2];
  int unit_exponent = INT_MAX;
  for (int i = 0; i < count; i++) {
    for (int axis = 0; axis < 2; axis++) {
      const dyadic number = numbers[i][axis] = to_dyadic(axis == 0 ? points[i].x : points[i].y);
      if (number.mantissa != 0 && number.exponent < unit_exponent) unit_exponent = number.exponent;
    }
  }
  for (int axis = 0; axis < 2; axis++) {
    big_integer origin;
    to_integer(&origin, numbers[count - 1][axis], unit_exponent);
    for (int i = 0; i < count - 1; i++) {
      big_integer* component = axis == 0 ? &vectors[i].x : &vectors[i].y;
      to_integer(component, numbers[i][axis], unit_exponent);
      big_subtract(component, component, &origin);
    }
  }
}

static void cross_product(big_integer* result, const vector* a, const vector* b) {
  big_integer term;
  big_multiply(result, &a->x, &b->y);
  big_multiply(&term, &a->y, &b->x);
  big_subtract(result, result, &term);
}

static void squared_length(big_integer* result, const vector* a) {
  big_integer term;
  big_multiply(result, &a->x, &a->x);
  big_multiply(&term, &a->y, &a->y);
  big_add(result, result, &term);
}

int compare_points(point a, point b) {
  if (a.x != b.x) return a.x < b.x ? -1 : 1;
  return (a.y > b.y) - (a.y < b.y);
}

int orientation(point a, point b, point c) {
  vector vectors[2];
  big_integer area;
  vectors_from_last((point[]){a, b, c}, 3, vectors);
  cross_product(&area, &vectors[0], &vectors[1]);
  return area.sign;
}

int in_circle(point a, point b, point c, point query) {
  vector vectors[3];
  big_integer determinant, lift, area, term;
  vectors_from_last((point[]){a, b, c, query}, 4, vectors);
  big_set(&determinant, 0, 0);
  for (int i = 0; i < 3; i++) {
    squared_length(&lift, &vectors[i]);
    cross_product(&area, &vectors[(i + 1) % 3], &vectors[(i + 2) % 3]);
    big_multiply(&term, &lift, &area);
    big_add(&determinant, &determinant, &term);
  }
  return determinant.sign;
}

int compare_distances(point a, point b, point query) {
  vector vectors[2];
  big_integer to_a, to_b;
  vectors_from_last((point[]){a, b, query}, 3, vectors);
  squared_length(&to_a, &vectors[0]);
  squared_length(&to_b, &vectors[1]);
  big_subtract(&to_a, &to_a, &to_b);
  return to_a.sign;
}
