cmake_minimum_required(VERSION 3.21...4.0)

# Cargo.toml is the one place that states the version.
file(STRINGS Cargo.toml version_line REGEX "^version = " LIMIT_COUNT 1)
string(REGEX MATCH "[0-9]+\\.[0-9]+\\.[0-9]+" crate_version "${version_line}")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS Cargo.toml)

project(delhier
  VERSION ${crate_version}
  DESCRIPTION "Exact, fully dynamic 2D Delaunay triangulation"
  LANGUAGES C)

# The interface only ever gains, so this number does not follow the version.
set(DELHIER_SOVERSION 0)

option(DELHIER_BUILD_EXAMPLES "Build the examples" ${PROJECT_IS_TOP_LEVEL})
option(DELHIER_BUILD_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})
option(DELHIER_INSTALL "Add the install rules" ON)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "The build type of the C code" FORCE)
endif()

include(GNUInstallDirs)
include(cmake/Cargo.cmake)
include(cmake/RustLibrary.cmake)

delhier_add_rust_library(delhier)
include(cmake/TriangleLibrary.cmake)
include(cmake/MpiLibrary.cmake)
include(cmake/Commands.cmake)

if(DELHIER_INSTALL)
  include(cmake/Package.cmake)
endif()

if(DELHIER_BUILD_TESTS)
  enable_testing()
endif()
if(DELHIER_BUILD_EXAMPLES OR DELHIER_BUILD_TESTS)
  include(cmake/StrictC.cmake)
  # The tests run the examples and borrow their file reader.
  add_subdirectory(examples_c)
endif()
if(DELHIER_BUILD_TESTS)
  add_subdirectory(tests/packaging)
  add_subdirectory(c_tests)
endif()
