#include "big_integer.h"

#include <string.h>

static uint32_t limb(const big_integer* number, int index) {
  return index < number->length ? number->limbs[index] : 0;
}

static void finish(big_integer* result, int sign, int length) {
  while (length > 0 && result->limbs[length - 1] == 0) length--;
  result->length = length;
  result->sign = length == 0 ? 0 : sign;
}

void big_set(big_integer* result, int64_t value, int shift) {
  const uint64_t magnitude = value < 0 ? 0 - (uint64_t)value : (uint64_t)value;
  const int whole_limbs = shift / 32, bits = shift % 32;
  const uint64_t upper = magnitude >> (32 - bits);
  memset(result->limbs, 0, (size_t)whole_limbs * sizeof(uint32_t));
  result->limbs[whole_limbs] = (uint32_t)(magnitude << bits);
  result->limbs[whole_limbs + 1] = (uint32_t)upper;
  result->limbs[whole_limbs + 2] = (uint32_t)(upper >> 32);
  finish(result, value < 0 ? -1 : 1, whole_limbs + 3);
}

static int has_smaller_magnitude(const big_integer* a, const big_integer* b) {
  if (a->length != b->length) return a->length < b->length;
  for (int i = a->length - 1; i >= 0; i--) {
    if (a->limbs[i] != b->limbs[i]) return a->limbs[i] < b->limbs[i];
  }
  return 0;
}

/* result = a + b_factor * b, where b_factor is 1 or -1 */
static void combine(big_integer* result, const big_integer* a, int b_factor, const big_integer* b) {
  const int b_sign = b_factor * b->sign;
  const int swapped = has_smaller_magnitude(a, b);
  const big_integer *larger = swapped ? b : a, *smaller = swapped ? a : b;
  const int64_t direction = a->sign == b_sign ? 1 : -1;
  const int sign = swapped ? b_sign : a->sign, length = larger->length + 1;
  int64_t carry = 0;
  for (int i = 0; i < length; i++) {
    const int64_t sum = carry + limb(larger, i) + direction * limb(smaller, i);
    result->limbs[i] = (uint32_t)sum;
    carry = sum < 0 ? -1 : sum >> 32;
  }
  finish(result, sign, length);
}

void big_add(big_integer* result, const big_integer* a, const big_integer* b) {
  combine(result, a, 1, b);
}

void big_subtract(big_integer* result, const big_integer* a, const big_integer* b) {
  combine(result, a, -1, b);
}

void big_multiply(big_integer* result, const big_integer* a, const big_integer* b) {
  const int length = a->length + b->length;
  memset(result->limbs, 0, (size_t)length * sizeof(uint32_t));
  for (int i = 0; i < a->length; i++) {
    uint64_t carry = 0;
    for (int j = 0; j < b->length; j++) {
      carry += (uint64_t)a->limbs[i] * b->limbs[j] + result->limbs[i + j];
      result->limbs[i + j] = (uint32_t)carry;
      carry >>= 32;
    }
    result->limbs[i + b->length] = (uint32_t)carry;
  }
  finish(result, a->sign * b->sign, length);
}
