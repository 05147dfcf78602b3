/* Signed integers wide enough for the in-circle determinant of any finite doubles. */
#ifndef BIG_INTEGER_H
#define BIG_INTEGER_H

#include <stdint.h>

/* On a common scale a difference of doubles has at most 2,099 bits, or 66 limbs. The determinant
   multiplies four of them, and its sums carry into a few limbs more. */
enum { BIG_INTEGER_LIMBS = 4 * 66 + 4 };

typedef struct big_integer {
  int sign;                          /* -1, 0 or 1 */
  int length;                        /* limbs in use; the last is not zero */
  uint32_t limbs[BIG_INTEGER_LIMBS]; /* the magnitude, lowest first */
} big_integer;

/* result = value * 2^shift, for shift >= 0 */
void big_set(big_integer* result, int64_t value, int shift);

/* The result of a sum or difference may be one of its operands; that of a product may not. */
void big_add(big_integer* result, const big_integer* a, const big_integer* b);
void big_subtract(big_integer* result, const big_integer* a, const big_integer* b);
void big_multiply(big_integer* result, const big_integer* a, const big_integer* b);

#endif
