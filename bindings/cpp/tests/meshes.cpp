// Owning, editing and reading a mesh.
#include "support.hpp"

using namespace delhier;

static_assert(!std::is_copy_constructible_v<Mesh<double>>);
static_assert(std::is_nothrow_move_constructible_v<Mesh<double>>);
static_assert(std::is_nothrow_move_assignable_v<Mesh<double>>);
#if __cplusplus >= 202002L
static_assert(std::ranges::input_range<Triangles> && std::ranges::sized_range<Triangles>);
#endif

namespace {

template <class Coordinate>
void moving_and_cloning() {
  auto first = fan<Coordinate>();
  const delhier_mesh* const handle = first.handle();
  auto copy = first.clone();
  const auto second = std::move(first);
  EXPECT(second.handle() == handle && first.vertex_count() == 0);
  EXPECT_STATUS(DELHIER_ERROR_NULL_ARGUMENT, first.insert({1, 1}));

  copy.remove(4);
  EXPECT(copy.triangle_count() == 2 && second.triangle_count() == 4);
  first = std::move(copy);
  EXPECT(first.vertices() == Ids{0, 1, 2, 3});
}

template <class Coordinate>
void saving_and_loading() {
  using Other = std::conditional_t<std::is_same_v<Coordinate, double>, std::int32_t, double>;
  auto mesh = fan<Coordinate>();
  mesh.remove(1);
  const std::vector<std::uint8_t> bytes = mesh.to_bytes();
  auto loaded = Mesh<Coordinate>::from_bytes(bytes);
  EXPECT(loaded.corners() == mesh.corners() && loaded.insert({9, 1}).vertex == 1);

  const std::string text(bytes.begin(), bytes.end());
  EXPECT(Mesh<Coordinate>::from_bytes(text.data(), text.size()).to_bytes() == bytes);
  EXPECT_STATUS(DELHIER_ERROR_BAD_BYTES, (void)Mesh<Coordinate>::from_bytes(text.data(), 99));
  EXPECT_STATUS(DELHIER_ERROR_WRONG_COORDINATES, (void)Mesh<Other>::from_bytes(bytes));
}

template <class Coordinate>
void options_arrive() {
  std::vector<Point<Coordinate>> points;
  for (std::int32_t i = 0; i < 200; i++) points.push_back({i, i * i % 31});
  Options options{Method::hierarchy, 2u, 3u, 2.0, 4u, 4u, 1.0, 7u, Descent::nearest_vertex,
                  Ties::by_insertion_order};
  const auto sizes = Mesh<Coordinate>(points, options).level_sizes();
  EXPECT(sizes.size() == 3 && sizes[0] == 200 && sizes[1] > 60);

  options.alpha = 1;
  const Error error = thrown([&] { Mesh<Coordinate> refused(options); });
  CHECK_EQUAL(error.status(), DELHIER_ERROR_BAD_OPTION);
  EXPECT(std::string(error.what()).find(": alpha") != std::string::npos);
  EXPECT(version() == std::string(delhier_version()));
}

template <class Coordinate>
void editing() {
  auto mesh = fan<Coordinate>();
  const std::size_t used = mesh.memory_used();
  mesh.reserve(1000);
  EXPECT(mesh.memory_used() > used);

  const auto [added, is_new] = mesh.insert({4, 1});
  const Insertion again = mesh.insert({4, 4});
  EXPECT(added == 5 && is_new && again.vertex == 4 && !again.is_new);
  mesh.move(added, {4, 2});
  EXPECT(mesh.vertex_point(added) == Point<Coordinate>{4, 2});
  EXPECT_STATUS(DELHIER_ERROR_OCCUPIED, mesh.move(added, {0, 0}));

  const Error error = thrown([&] { mesh.remove_many({0, 77, 1}); });
  EXPECT(error.status() == DELHIER_ERROR_NO_SUCH_VERTEX && error.index() == std::size_t{1});
  mesh.remove_many({0, 1});
  EXPECT(mesh.vertices() == Ids{2, 3, 4, 5} && mesh.vertex_id_limit() == 6);
  mesh.validate();
  mesh.clear();
  EXPECT(mesh.points().empty() && mesh.triangles().begin() == mesh.triangles().end());
}

template <class Coordinate>
void moving_many() {
  auto mesh = fan<Coordinate>();
  mesh.move_many({0, 4}, {{4, 4}, {0, 0}});
  EXPECT(mesh.hull() == Ids{4, 1, 2, 3} && mesh.vertex_point(0) == Point<Coordinate>{4, 4});

  const auto before = mesh.points();
  const Error error = thrown([&] { mesh.move_many({1, 2}, {{9, 0}, {0, 8}}); });
  EXPECT(error.status() == DELHIER_ERROR_OCCUPIED && error.index() == std::size_t{1});
  EXPECT_STATUS(DELHIER_ERROR_BAD_ARRAY, mesh.move_many({1, 2}, {{9, 0}}));
  mesh.move_many({}, {});
  EXPECT(mesh.points() == before);
}

template <class Coordinate>
void reordering() {
  Options options;
  options.simd = false;
  options.auto_reorder = false;
  Mesh<Coordinate> by_hand(options), automatic;
  for (std::int32_t i = 0; i < 16400; i++) {
    for (auto* mesh : {&by_hand, &automatic}) mesh->insert({i % 128, i / 128});
  }
  EXPECT(by_hand.corners() != automatic.corners());

  auto place = by_hand.triangles().begin();
  by_hand.reorder();
  EXPECT_STATUS(DELHIER_ERROR_STALE_CURSOR, place++);
  automatic.reorder();
  EXPECT(by_hand.triangle_ids() == automatic.triangle_ids());
  EXPECT(by_hand.points() == automatic.points());
}

template <class Coordinate>
void reading() {
  const auto mesh = fan<Coordinate>();
  EXPECT(mesh.hull() == Ids{0, 1, 2, 3} && mesh.edges().size() == 8);
  EXPECT(mesh.vertex_neighbors(0) == Ids{1, 4, 3});
  EXPECT(mesh.vertex_triangles(0) ==
         Ids{mesh.locate({4, 1}).triangle, mesh.locate({1, 4}).triangle});
  EXPECT(mesh.edge_triangles(0, 1) == std::array<Id, 2>{mesh.locate({4, 1}).triangle, none});
  EXPECT(!mesh.edge_triangles(0, 2));

  std::size_t row = 0;
  for (const auto& [id, corners] : mesh.triangles()) {
    EXPECT(id == mesh.triangle_ids()[row] && mesh.triangle_rows()[id] == row);
    EXPECT(corners == mesh.corners()[row] && corners == mesh.triangle_corners(id));
    for (std::size_t k = 0; k < 3; k++) {
      CHECK_EQUAL(mesh.triangle_neighbors(id)[k] == none, corners[k] == 4);
      CHECK_EQUAL(mesh.neighbors()[row][k] == none, corners[k] == 4);
    }
    row++;
  }
  EXPECT(row == 4 && mesh.triangles().size() == 4);
}

template <class Coordinate>
void a_list_longer_than_the_first_guess() {
  Mesh<Coordinate> mesh;
  const Id hub = mesh.insert({0, 1000}).vertex;
  Ids rim;
  for (std::int32_t x = 0; x < 100; x++) rim.push_back(mesh.insert({x, 0}).vertex);
  EXPECT(mesh.vertex_neighbors(hub) == rim);
  const auto lists = mesh.within_radius_many({{0, 5000}, {0, 0}}, 500);
  EXPECT(lists.offsets == std::vector<std::size_t>{0, 0, 100} && lists.items == rim);
}

template <class Coordinate>
void a_loop_notices_a_change() {
  for (int last = 1; last <= 4; last++) {
    auto mesh = fan<Coordinate>();
    int steps = 0;
    EXPECT_STATUS(DELHIER_ERROR_STALE_CURSOR, for (const Triangle& triangle : mesh.triangles()) {
      if (++steps == last) mesh.remove(triangle.corners[0]);
    });
    CHECK_EQUAL(steps, last);
  }
  auto mesh = fan<Coordinate>();
  auto place = mesh.triangles().begin();
  mesh = fan<Coordinate>();
  EXPECT_STATUS(DELHIER_ERROR_STALE_CURSOR, place++);
}

template <class Coordinate>
void tracking_changes() {
  Mesh<Coordinate> mesh({{0, 0}, {9, 0}, {0, 9}});
  EXPECT_STATUS(DELHIER_ERROR_NOT_TRACKING, mesh.made_triangles());
  mesh.track_changes();
  mesh.insert({3, 3});
  EXPECT(mesh.removed_triangles() == std::vector<Corners>{{0, 1, 2}});
  EXPECT(mesh.made_triangles() == std::vector<Corners>{{0, 1, 3}, {0, 3, 2}, {1, 2, 3}});
}

void no_memory_is_bad_alloc() {
  const auto error = thrown<std::bad_alloc>([] { detail::check(DELHIER_ERROR_OUT_OF_MEMORY); });
  EXPECT(error.what() == std::string(std::bad_alloc().what()));
}

}  // namespace

void test_meshes() {
  RUN_BOTH(moving_and_cloning);
  RUN_BOTH(saving_and_loading);
  RUN_BOTH(options_arrive);
  RUN_BOTH(editing);
  RUN_BOTH(moving_many);
  RUN_BOTH(reordering);
  RUN_BOTH(reading);
  RUN_BOTH(a_list_longer_than_the_first_guess);
  RUN_BOTH(a_loop_notices_a_change);
  RUN_BOTH(tracking_changes);
  RUN(no_memory_is_bad_alloc);
}
