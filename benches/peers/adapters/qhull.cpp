// Qhull's reentrant library.

#include <stdexcept>
#include <vector>

#include "library.h"

extern "C" {
#include <libqhull_r/qhull_ra.h>
}

namespace {

class Qhull final : public Library {
 public:
  void load(Points points) override { points_.assign(points.begin(), points.end()); }
  void build() override {
    // Delaunay, triangulated, with the options that let it finish on cocircular points.
    char command[] = "qhull d Qt Qbb Qz Q12 Pp";
    qh_zero(&state_, stderr);
    const int status = qh_new_qhull(&state_, 2, static_cast<int>(points_.size()), &points_[0].x,
                                    False, command, nullptr, stderr);
    if (status != 0) throw std::runtime_error("Qhull gave up");
  }
  void destroy() override {
    int blocks_left, bytes_left;
    qh_freeqhull(&state_, !qh_ALL);
    qh_memfreeshort(&state_, &blocks_left, &bytes_left);
  }
  std::size_t triangle_count() override {
    std::size_t count = 0;
    for (facetT* facet = state_.facet_list; facet && facet->next; facet = facet->next) {
      count += !facet->upperdelaunay;
    }
    return count;
  }

 private:
  std::vector<Point> points_;
  qhT state_;
};

}  // namespace

std::unique_ptr<Library> make_library(const LibraryOptions&) { return std::make_unique<Qhull>(); }
