# These tests read ELF files, so they run on Linux only.
if(NOT CMAKE_SYSTEM_NAME STREQUAL "Linux" OR CMAKE_CROSSCOMPILING OR NOT DELHIER_INSTALL)
  return()
endif()

set(environment
  "DELHIER_SOURCE=${PROJECT_SOURCE_DIR}"
  "DELHIER_BUILD=${PROJECT_BINARY_DIR}"
  "DELHIER_CARGO_TARGET_DIR=${DELHIER_CARGO_TARGET_DIR}"
  "CMAKE=${CMAKE_COMMAND}"
  "CMAKE_GENERATOR=${CMAKE_GENERATOR}"
  "CC=${CMAKE_C_COMPILER}")

# The slowest comes first, to run beside the other tests.
foreach(name fetch_content add_subdirectory cpp_binding moved_install pkg_config exported_symbols
             header_as_c99 header_as_cpp relink_triangle static_guest cpp_example fortran_binding
             fortran_drift mpi_install)
  add_test(NAME packaging/${name} COMMAND sh "${CMAKE_CURRENT_SOURCE_DIR}/${name}.sh")
  set_tests_properties(packaging/${name} PROPERTIES
    ENVIRONMENT "${environment}" SKIP_RETURN_CODE 77)
endforeach()
