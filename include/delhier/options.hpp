// Part of delhier.hpp: the settings of a new mesh.
#ifndef DELHIER_OPTIONS_HPP
#define DELHIER_OPTIONS_HPP

#include <memory>

#include "errors.hpp"

namespace delhier {

// Each field is described at its delhier_options_set function. One left empty keeps its default.
struct Options {
  std::optional<Method> method{};
  std::optional<std::uint32_t> threads{};
  std::optional<std::uint32_t> max_levels{};
  std::optional<double> alpha{};
  std::optional<std::uint32_t> min_hierarchy_size{};
  std::optional<std::uint32_t> min_msz_size{};
  std::optional<double> beta{};
  std::optional<std::uint64_t> seed{};
  std::optional<Descent> descent{};
  std::optional<Ties> tie_rule{};
  std::optional<bool> simd{};
  std::optional<bool> auto_reorder{};
};

namespace detail {

struct Destroy {
  void operator()(delhier_goals* goals) const noexcept { delhier_goals_destroy(goals); }
  void operator()(delhier_mesh* mesh) const noexcept { delhier_destroy(mesh); }
  void operator()(delhier_options* options) const noexcept { delhier_options_destroy(options); }
};

template <class Object>
using Owned = std::unique_ptr<Object, Destroy>;

template <class Object, class Creator, class... Arguments>
Owned<Object> create(Creator creator, Arguments... arguments) {
  Object* object = nullptr;
  check(creator(arguments..., &object));
  return Owned<Object>(object);
}

// Passes on a field that is not empty. A refusal names the field.
template <class Object, class Raw, class Value>
void set(const Owned<Object>& object, delhier_status (*setter)(Object*, Raw),
         const std::optional<Value>& field, const char* name) {
  const delhier_status status = field ? setter(object.get(), static_cast<Raw>(*field)) : DELHIER_OK;
  if (status == DELHIER_ERROR_BAD_OPTION) throw Error(status, {}, name);
  check(status);
}

inline Owned<delhier_options> translate(const Options& options) {
  auto raw = create<delhier_options>(delhier_options_create);
  set(raw, delhier_options_set_method, options.method, "method");
  set(raw, delhier_options_set_threads, options.threads, "threads");
  set(raw, delhier_options_set_max_levels, options.max_levels, "max_levels");
  set(raw, delhier_options_set_alpha, options.alpha, "alpha");
  set(raw, delhier_options_set_min_hierarchy_size, options.min_hierarchy_size,
      "min_hierarchy_size");
  set(raw, delhier_options_set_min_msz_size, options.min_msz_size, "min_msz_size");
  set(raw, delhier_options_set_beta, options.beta, "beta");
  set(raw, delhier_options_set_seed, options.seed, "seed");
  set(raw, delhier_options_set_descent, options.descent, "descent");
  set(raw, delhier_options_set_tie_rule, options.tie_rule, "tie_rule");
  set(raw, delhier_options_set_simd, options.simd, "simd");
  set(raw, delhier_options_set_auto_reorder, options.auto_reorder, "auto_reorder");
  return raw;
}

// Binds the second argument of a function that takes query options.
template <class Function>
auto with(QueryOptions options, Function function) {
  const delhier_query_options raw{options.tolerance, options.max_length, options.extrapolate};
  return [=](const delhier_mesh* mesh, auto... rest) { return function(mesh, &raw, rest...); };
}

}  // namespace detail
}  // namespace delhier

#endif
