// delhier for C++17: a thin layer over delhier.h, which is the manual.  MIT OR Apache-2.0.
//
// mesh.name(...) is delhier_name(mesh, ...), but for these differences:
//   - Results are returned, lists as vectors.
//   - A failure throws delhier::Error, or std::bad_alloc for memory.
//   - Options, Goals and QueryOptions are plain structs.
//
// Include only this file: the way that it is divided may change.
#ifndef DELHIER_HPP
#define DELHIER_HPP

#include "delhier/mesh.hpp"

namespace delhier {

// "major.minor.patch"
inline const char* version() noexcept { return delhier_version(); }

}  // namespace delhier

#endif
