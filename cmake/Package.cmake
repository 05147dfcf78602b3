# Installs the headers, the licences, the CMake package and the pkg-config files. The last two find
# the rest relative to themselves, so that an install can be moved.

include(CMakePackageConfigHelpers)

set(package_dir "${CMAKE_INSTALL_LIBDIR}/cmake/delhier")
get_directory_property(package_libraries DELHIER_PACKAGE_LIBRARIES)
configure_package_config_file(cmake/delhier-config.cmake.in package/delhier-config.cmake
  INSTALL_DESTINATION "${package_dir}"
  PATH_VARS CMAKE_INSTALL_BINDIR CMAKE_INSTALL_INCLUDEDIR CMAKE_INSTALL_LIBDIR
  NO_SET_AND_CHECK_MACRO)
write_basic_package_version_file(package/delhier-config-version.cmake
  COMPATIBILITY AnyNewerVersion)

cmake_path(RELATIVE_PATH CMAKE_INSTALL_PREFIX
  BASE_DIRECTORY "${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig" OUTPUT_VARIABLE pc_to_prefix)
string(REGEX REPLACE "/$" "" pc_to_prefix "${pc_to_prefix}")
# An absolute folder replaces the prefix.
set(pc_libdir "\${prefix}")
set(pc_includedir "\${prefix}")
cmake_path(APPEND pc_libdir "${CMAKE_INSTALL_LIBDIR}")
cmake_path(APPEND pc_includedir "${CMAKE_INSTALL_INCLUDEDIR}")
list(JOIN DELHIER_NATIVE_LIBRARIES " " pc_native_libraries)
foreach(pc_name IN LISTS package_libraries)
  set(pc_compile_flags "-I\${includedir}")
  if(pc_name MATCHES "triangle")
    string(APPEND pc_compile_flags " -I\${includedir}/delhier_triangle")
  endif()
  set(pc_link_flags "-L\${libdir} -l${pc_name}")
  if(pc_name MATCHES "mpi")
    # Those of the MPI that it was built with, which is the only one that it can run with.
    list(TRANSFORM MPI_C_INCLUDE_DIRS PREPEND -I OUTPUT_VARIABLE pc_mpi_includes)
    string(JOIN " " pc_compile_flags "${pc_compile_flags}" ${pc_mpi_includes})
    string(JOIN " " pc_link_flags "${pc_link_flags}" -ldelhier ${MPI_C_LIBRARIES})
  endif()
  if(pc_name MATCHES "float")
    string(APPEND pc_compile_flags " -DSINGLE")
  endif()
  configure_file(cmake/delhier.pc.in package/${pc_name}.pc @ONLY)
  install(FILES "${PROJECT_BINARY_DIR}/package/${pc_name}.pc"
    DESTINATION "${CMAKE_INSTALL_LIBDIR}/pkgconfig")
endforeach()

install(DIRECTORY include/ TYPE INCLUDE PATTERN delhier_mpi.h EXCLUDE)
# As source, since a compiled module serves only the compiler that made it.
install(FILES bindings/fortran/delhier.f90 TYPE INCLUDE)
if(TARGET delhier::mpi)
  install(FILES include/delhier_mpi.h bindings/mpi/delhier_mpi.f90 TYPE INCLUDE)
endif()
install(FILES LICENSE-APACHE LICENSE-MIT DESTINATION "${CMAKE_INSTALL_DATAROOTDIR}/doc/delhier")
install(FILES
  cmake/LibraryTargets.cmake
  "${PROJECT_BINARY_DIR}/package/delhier-config.cmake"
  "${PROJECT_BINARY_DIR}/package/delhier-config-version.cmake"
  DESTINATION "${package_dir}")
