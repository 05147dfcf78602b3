// The delaunator crate, through ../rust/src/delaunator_peer.rs.

#include "library.h"

struct DelaunatorPeer;

extern "C" {
DelaunatorPeer* delaunator_new();
void delaunator_load(DelaunatorPeer*, const Point* points, std::size_t count);
void delaunator_build(DelaunatorPeer*);
void delaunator_destroy(DelaunatorPeer*);
std::size_t delaunator_triangle_count(const DelaunatorPeer*);
}

namespace {

class Delaunator final : public Library {
 public:
  void load(Points points) override { delaunator_load(peer_, points.data(), points.size()); }
  void build() override { delaunator_build(peer_); }
  void destroy() override { delaunator_destroy(peer_); }
  std::size_t triangle_count() override { return delaunator_triangle_count(peer_); }

 private:
  DelaunatorPeer* peer_ = delaunator_new();  // Lives as long as the process.
};

}  // namespace

std::unique_ptr<Library> make_library(const LibraryOptions&) {
  return std::make_unique<Delaunator>();
}
