// What the timing driver asks of a library that edits in bulk. It works on the loaded points.
#pragma once

#include "library.h"

class BulkEditor {
 public:
  virtual ~BulkEditor() = default;

  // Off the clock: converts to the library's input type. There is one target for each point.
  virtual void load_targets(Points targets) = 0;
  // Moves every point of `build_dynamic` to its target, in one call.
  virtual void move_all() = 0;

  // One batch into the structure as it is.
  virtual void insert_range(std::size_t first, std::size_t count) = 0;
  virtual void clear() = 0;
  // Stores the structure afresh, in the order that a batch gives it.
  virtual void reorder() = 0;
};
