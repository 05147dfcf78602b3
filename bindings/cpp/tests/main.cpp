#include "support.hpp"

int main() {
  test_inputs();
  test_meshes();
  test_queries();
  test_constraints();
  test_polygons();
}
