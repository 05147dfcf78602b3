// The spade crate, through ../rust/src/spade_peer.rs and spade_constrained.rs.

#include "library.h"
#include "mesher.h"

struct SpadePeer;
struct SpadeConstrained;

extern "C" {
SpadePeer* spade_new();
void spade_load(SpadePeer*, const Point* points, std::size_t count);
void spade_build(SpadePeer*);
void spade_destroy(SpadePeer*);
std::size_t spade_triangle_count(const SpadePeer*);
void spade_create_dynamic(SpadePeer*);
void spade_build_dynamic(SpadePeer*);
std::size_t spade_dynamic_triangle_count(const SpadePeer*);
void spade_insert(SpadePeer*, std::size_t point);
void spade_plan_removals(SpadePeer*, const std::size_t* order, std::size_t count);
void spade_remove(SpadePeer*, std::size_t point);
bool spade_locate(const SpadePeer*, Point query);
std::size_t spade_nearest(const SpadePeer*, Point query);
Point spade_position_of(const SpadePeer*, std::size_t vertex);

SpadeConstrained* spade_constrained_new();
void spade_constrained_load(SpadeConstrained*, const Point* points, std::size_t point_count,
                            const Segment* segments, std::size_t segment_count);
void spade_constrained_build(SpadeConstrained*);
std::size_t spade_constrained_triangle_count(const SpadeConstrained*);
}

namespace {

class Spade final : public DynamicLibrary, public Constrainer {
 public:
  void load(Points points) override {
    points_ = points;
    spade_load(peer_, points.data(), points.size());
  }
  void build() override { spade_build(peer_); }
  void destroy() override { spade_destroy(peer_); }
  std::size_t triangle_count() override { return spade_triangle_count(peer_); }

  void create_dynamic() override { spade_create_dynamic(peer_); }
  void build_dynamic() override { spade_build_dynamic(peer_); }
  std::size_t dynamic_triangle_count() override { return spade_dynamic_triangle_count(peer_); }

  void insert(std::size_t point) override { spade_insert(peer_, point); }
  void plan_removals(std::span<const std::size_t> order) override {
    spade_plan_removals(peer_, order.data(), order.size());
  }
  void remove(std::size_t point) override { spade_remove(peer_, point); }

  void load_queries(Points queries) override { queries_ = queries; }
  Answer locate(std::size_t query) override { return spade_locate(peer_, queries_[query]); }
  Answer nearest(std::size_t query) override { return spade_nearest(peer_, queries_[query]); }
  Point position_of(Answer nearest) override { return spade_position_of(peer_, nearest); }

  void load_segments(Segments segments) override {
    spade_constrained_load(constrained_, points_.data(), points_.size(), segments.data(),
                           segments.size());
  }
  void build_constrained() override { spade_constrained_build(constrained_); }
  std::size_t constrained_triangle_count() override {
    return spade_constrained_triangle_count(constrained_);
  }

 private:
  // These two live as long as the process.
  SpadePeer* peer_ = spade_new();
  SpadeConstrained* constrained_ = spade_constrained_new();
  Points points_, queries_;
};

}  // namespace

std::unique_ptr<Library> make_library(const LibraryOptions&) { return std::make_unique<Spade>(); }
