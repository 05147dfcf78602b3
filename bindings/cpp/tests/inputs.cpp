// The forms that points may have, and those that must not compile.
#include <list>

#include "support.hpp"

using namespace delhier;

namespace {

template <class X, class Y = X>
struct Tagged {
  char tag;
  Y y;
  X x;
};

template <class Coordinate>
struct Town {
  Coordinate east, north;
};

template <class Coordinate>
struct City : Town<Coordinate> {
  long people;
};

template <class Coordinate, class Item>
constexpr bool takes = std::is_convertible_v<std::vector<Item>, Points<Coordinate>>;

static_assert(takes<double, Tagged<double>> && takes<std::int32_t, Tagged<std::int32_t>>);
static_assert(!takes<double, Tagged<float>> && !takes<double, Tagged<std::int32_t>>);
static_assert(!takes<std::int32_t, Tagged<double>> && !takes<std::int32_t, Tagged<std::uint32_t>>);
static_assert(!takes<double, Tagged<double, float>> && !takes<double, Tagged<double&>>);
static_assert(!takes<double, std::array<double, 3>> && !takes<double, std::pair<float, float>>);
static_assert(!takes<double, Town<double>> && !takes<double, double>);
static_assert(!std::is_convertible_v<std::list<Tagged<double>>, Points<double>>);
static_assert(!std::is_constructible_v<Points<double>, std::vector<Town<float>>,
                                       float Town<float>::*, float Town<float>::*>);
static_assert(!std::is_convertible_v<std::vector<float>, Span<double>>);

static_assert(std::is_constructible_v<Point<double>, std::int32_t, float>);
static_assert(!std::is_constructible_v<Point<double>, std::int64_t, std::int64_t>);
static_assert(!std::is_constructible_v<Point<std::int32_t>, std::int32_t, float>);
static_assert(!std::is_constructible_v<Point<std::int32_t>, std::uint32_t, std::uint32_t>);
static_assert(!std::is_constructible_v<Point<std::int32_t>, Point<double>>);

// The batch is (1, 2), (3, 5), and is read from the caller's memory.
template <class Coordinate>
void check_batch(Points<Coordinate> batch, const Coordinate& first_x) {
  EXPECT(batch.x() == &first_x);
  EXPECT(Mesh<Coordinate>(batch).points() == std::vector<Point<Coordinate>>{{1, 2}, {3, 5}});
}

template <class Coordinate>
void each_form_is_read_in_place() {
  const std::vector<Tagged<Coordinate>> tagged{{'a', 2, 1}, {'b', 5, 3}};
  const std::array<std::pair<Coordinate, Coordinate>, 2> pairs{{{1, 2}, {3, 5}}};
  const std::vector<std::array<Coordinate, 2>> arrays{{1, 2}, {3, 5}};
  const Coordinate table[2][2] = {{1, 2}, {3, 5}}, xyz[] = {1, 2, 9, 3, 5, 9};
  const City<Coordinate> cities[] = {{{1, 2}, 100}, {{3, 5}, 200}};
  const std::vector<Coordinate> xs{1, 3}, ys{2, 5};
  check_batch<Coordinate>(tagged, tagged[0].x);
  check_batch<Coordinate>(pairs, pairs[0].first);
  check_batch<Coordinate>(arrays, arrays[0][0]);
  check_batch<Coordinate>(table, table[0][0]);
  check_batch<Coordinate>({cities, &City<Coordinate>::east, &City<Coordinate>::north},
                          cities[0].east);
  check_batch(Points<Coordinate>::from_axes(xs, ys), xs[0]);
  check_batch(Points<Coordinate>::from_stride(xyz, xyz + 1, 3 * sizeof *xyz, 2), xyz[0]);

  const Mesh<Coordinate> mesh(tagged);
  EXPECT(mesh.nearest(tagged[1]) == 1 && mesh.nearest(pairs[0]) == 0);
}

template <class Coordinate>
void short_batches() {
  const std::vector<Town<Coordinate>> towns;
  Mesh<Coordinate> mesh(std::vector<Tagged<Coordinate>>{});
  EXPECT(mesh.insert_many({towns, &Town<Coordinate>::east, &Town<Coordinate>::north}).empty());
  EXPECT(mesh.insert_many({{0, 0}}) == Ids{0});
  EXPECT(mesh.insert_many({{0, 1}, {0, 0}}) == Ids{1, 0});
  EXPECT(Mesh<Coordinate>({{0, 1}, {2, 3}}).vertex_point(1) == Point<Coordinate>{2, 3});
  EXPECT_STATUS(DELHIER_ERROR_BAD_ARRAY, Points<Coordinate>::from_axes({1, 2}, {1}));
}

template <class Coordinate>
void a_bad_point_is_named() {
  using limits = std::numeric_limits<Coordinate>;
  const Coordinate bad = limits::has_infinity ? limits::infinity() : limits::max();
  const std::vector<Point<Coordinate>> batch{{1, 1}, {2, 1}, {3, bad}};
  const auto check_error = [](const Error& error) {
    CHECK_EQUAL(error.status(),
                limits::has_infinity ? DELHIER_ERROR_NOT_FINITE : DELHIER_ERROR_OUT_OF_RANGE);
    EXPECT(error.index() == std::size_t{2});
    EXPECT(error.what() == std::string(delhier_status_text(error.status())) + " (at index 2)");
  };
  auto mesh = fan<Coordinate>();
  check_error(thrown([&] { mesh.insert_many(batch); }));
  check_error(thrown([&] { mesh.k_nearest_many(batch, 2); }));
  check_error(thrown([&] { mesh.within_radius_many(batch, 2); }));
  check_error(thrown([&] { mesh.weights_many(Scheme::barycentric, batch); }));
  EXPECT(!thrown([&] { mesh.insert(batch[2]); }).index());
  CHECK_EQUAL(mesh.vertex_count(), 5);
}

}  // namespace

void test_inputs() {
  RUN_BOTH(each_form_is_read_in_place);
  RUN_BOTH(short_batches);
  RUN_BOTH(a_bad_point_is_named);
}
