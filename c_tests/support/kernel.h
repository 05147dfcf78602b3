/* Each test is compiled twice: for the _i32 functions, and with KERNEL_IS_F64 for their twins. */
#ifndef KERNEL_H
#define KERNEL_H

#include <delhier.h>
#include <float.h>

#include "predicates.h"

#if KERNEL_IS_F64
typedef double coordinate;
typedef int32_t other_coordinate;
#define TWIN(name) name##_f64
#define OTHER_TWIN(name) name##_i32
#define LARGEST_COORDINATE DBL_MAX
#define SMALLEST_STEP 0x1p-1074
#else
typedef int32_t coordinate;
typedef double other_coordinate;
#define TWIN(name) name##_i32
#define OTHER_TWIN(name) name##_f64
#define LARGEST_COORDINATE DELHIER_MAX_INTEGER
#define SMALLEST_STEP 1
#endif

/* A point as the library takes it. The checker's `point` holds either kind exactly. */
typedef struct pair {
  coordinate x, y;
} pair;

/* The four arguments by which the library takes an array of pairs. */
#define PAIRS(pairs, count) &(pairs)[0].x, &(pairs)[0].y, sizeof(pair), (count)

static inline point to_point(pair position) { return (point){position.x, position.y}; }

#endif
