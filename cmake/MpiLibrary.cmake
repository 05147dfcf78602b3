# libdelhier_mpi, wherever there is an MPI. It links libdelhier, which never needs MPI itself.

option(DELHIER_BUILD_MPI "Build libdelhier_mpi, if MPI is found" ON)
if(DELHIER_BUILD_MPI AND NOT EMSCRIPTEN)
  find_package(MPI 3.0 QUIET COMPONENTS C)
endif()
if(NOT DELHIER_BUILD_MPI OR NOT MPI_C_FOUND)
  message(STATUS "libdelhier_mpi is not built: it needs MPI 3.0 or later, and DELHIER_BUILD_MPI")
  return()
endif()

foreach(kind SHARED STATIC)
  set(target delhier_mpi_${kind})
  add_library(${target} ${kind} bindings/mpi/delhier_mpi.c)
  target_link_libraries(${target} PRIVATE delhier::delhier MPI::MPI_C)
  set_target_properties(${target} PROPERTIES
    OUTPUT_NAME delhier_mpi
    DEBUG_POSTFIX ""
    C_STANDARD 11
    C_VISIBILITY_PRESET default
    POSITION_INDEPENDENT_CODE ON
    INTERPROCEDURAL_OPTIMIZATION OFF
    LIBRARY_OUTPUT_DIRECTORY "$<1:${DELHIER_ARTEFACT_DIR}>"
    RUNTIME_OUTPUT_DIRECTORY "$<1:${DELHIER_ARTEFACT_DIR}>"
    ARCHIVE_OUTPUT_DIRECTORY "$<1:${DELHIER_ARTEFACT_DIR}>")
endforeach()

# It finds libdelhier beside itself, also in an install that has been moved.
set_target_properties(delhier_mpi_SHARED PROPERTIES
  VERSION ${PROJECT_VERSION}
  SOVERSION ${DELHIER_SOVERSION}
  WINDOWS_EXPORT_ALL_SYMBOLS ON
  BUILD_WITH_INSTALL_RPATH ON
  INSTALL_RPATH "$<IF:$<PLATFORM_ID:Darwin>,@loader_path,$ORIGIN>")
if(MSVC)
  set_target_properties(delhier_mpi_SHARED PROPERTIES IMPORT_SUFFIX .dll.lib)
elseif(WIN32)
  set_target_properties(delhier_mpi_SHARED PROPERTIES PREFIX "")
endif()

add_custom_target(delhier_mpi_files ALL)
add_dependencies(delhier_mpi_files delhier_mpi_SHARED delhier_mpi_STATIC)
delhier_publish_library(delhier_mpi delhier_mpi_files)
