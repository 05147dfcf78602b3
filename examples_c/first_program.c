#include <delhier.h>
#include <stdio.h>

int main(void) {
  const double x[] = {0, 4, 4, 0, 2}, y[] = {0, 0, 3, 3, 1.5};
  delhier_mesh* mesh;
  if (delhier_create_f64(NULL, &mesh) != DELHIER_OK) return 1;
  if (delhier_insert_many_f64(mesh, x, y, sizeof(double), 5, NULL) != DELHIER_OK) return 1;
  printf("%zu triangles\n", delhier_triangle_count(mesh));
  delhier_destroy(mesh);
}
