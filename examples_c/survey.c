/* Puts the usual questions to a few surveyed heights. */
#include <math.h>

#include "require.h"

enum { COUNT = 5, MOST_TRIANGLES = 2 * COUNT };

static const double x[COUNT] = {0, 80, 80, 0, 40}, y[COUNT] = {0, 0, 80, 80, 40};
static const double heights[COUNT] = {10, 10, 10, 10, 50};

static void list_points_nearby(const delhier_mesh* mesh) {
  uint32_t found[COUNT];
  size_t count;
  require(delhier_within_radius_f64(mesh, 70, 0, 50, found, COUNT, &count));
  printf("within 50 of (70, 0):");
  for (size_t i = 0; i < count; i++) printf(" %u", (unsigned)found[i]);
  printf("\n");
}

/* Each point stands for the land that is nearest to it. */
static void print_mean_height(const delhier_mesh* mesh) {
  double areas[COUNT], volume = 0;
  require(delhier_voronoi_areas(mesh, 0, 0, 80, 80, areas, COUNT, NULL));
  for (size_t i = 0; i < COUNT; i++) volume += areas[i] * heights[i];
  printf("mean height: %g\n", volume / (80 * 80));
}

/* The ground is flat in each triangle, so the profile bends only where the way leaves one. */
static void print_profile(const delhier_mesh* mesh, double north) {
  delhier_passage passages[MOST_TRIANGLES];
  size_t count;
  require(delhier_triangles_along_f64(mesh, 0, north, 80, north, passages, MOST_TRIANGLES, &count));
  printf("profile:");
  for (size_t i = 0; i < count; i++) {
    const double east = 80 * passages[i].leave;
    double height;
    require(delhier_interpolate_f64(mesh, DELHIER_SCHEME_BARYCENTRIC, heights, COUNT, &east, &north,
                                    sizeof east, 1, NAN, &height));
    printf(" %g at %g.", height, east);
  }
  printf("\n");
}

static void remove_the_summit(delhier_mesh* mesh) {
  uint32_t corners[3 * MOST_TRIANGLES];
  size_t removed, made;
  require(delhier_track_changes(mesh, 1));
  require(delhier_remove(mesh, 4));
  require(delhier_removed_triangles(mesh, corners, MOST_TRIANGLES, &removed));
  require(delhier_made_triangles(mesh, corners, MOST_TRIANGLES, &made));
  printf("without the summit, %zu triangles replace %zu\n", made, removed);
}

int main(void) {
  delhier_mesh* mesh;
  require(delhier_create_f64(NULL, &mesh));
  require(delhier_insert_many_f64(mesh, x, y, sizeof x[0], COUNT, NULL));
  list_points_nearby(mesh);
  print_mean_height(mesh);
  print_profile(mesh, 20);
  remove_the_summit(mesh);
  delhier_destroy(mesh);
  return EXIT_SUCCESS;
}
