# Builds, imports and installs the libraries.

include("${CMAKE_CURRENT_LIST_DIR}/LibraryTargets.cmake")

delhier_native_static_libraries(DELHIER_NATIVE_LIBRARIES)

# Builds the crate as a shared and a static library.
function(delhier_add_rust_library name)
  delhier_library_files(${name} ${PROJECT_VERSION} ${DELHIER_SOVERSION})

  # Cargo gives a shared library no name of its own.
  if(WIN32)
    set(products ${shared_file} ${link_file})
    set(artefacts ${products})
    set(naming "")
  else()
    set(products ${link_file})
    set(artefacts ${shared_file})
    if(APPLE)
      set(naming "-Clink-arg=-Wl,-install_name,${soname}"
                 "-Clink-arg=-Wl,-current_version,${PROJECT_VERSION}")
    else()
      set(naming "-Clink-arg=-Wl,-soname,${soname}")
    endif()
    foreach(link ${soname_file} ${link_file})
      file(CREATE_LINK ${shared_file} "${DELHIER_ARTEFACT_DIR}/${link}" SYMBOLIC)
    endforeach()
  endif()

  # One compilation yields both kinds, and keeps link-time optimisation as no rlib is among them.
  delhier_add_cargo_target(${name}_cargo
    CARGO_ARGS --lib --crate-type cdylib,staticlib
    RUSTC_ARGS ${naming}
    PRODUCTS ${products} ${static_file}
    ARTEFACTS ${artefacts} ${static_file})
  delhier_publish_library(${name} ${name}_cargo)
endfunction()

# Gives a library in the artefact folder, which <builder> makes, its targets and its install rules.
function(delhier_publish_library name builder)
  delhier_import_library(${name} GLOBAL
    VERSION ${PROJECT_VERSION}
    SOVERSION ${DELHIER_SOVERSION}
    INCLUDE_DIR "${PROJECT_SOURCE_DIR}/include"
    LIBRARY_DIR "${DELHIER_ARTEFACT_DIR}"
    DLL_DIR "${DELHIER_ARTEFACT_DIR}"
    NATIVE_LIBRARIES ${DELHIER_NATIVE_LIBRARIES})
  string(REGEX REPLACE "^delhier_" "" target ${name})
  add_dependencies(delhier::${target} ${builder})
  add_dependencies(delhier::${target}_static ${builder})
  if(NOT DELHIER_INSTALL)
    return()
  endif()

  delhier_library_files(${name} ${PROJECT_VERSION} ${DELHIER_SOVERSION})
  if(WIN32)
    install(PROGRAMS "${DELHIER_ARTEFACT_DIR}/${shared_file}" TYPE BIN)
  else()
    install(PROGRAMS "${DELHIER_ARTEFACT_DIR}/${shared_file}" TYPE LIB)
    install(FILES "${DELHIER_ARTEFACT_DIR}/${soname_file}" TYPE LIB)
  endif()
  install(FILES "${DELHIER_ARTEFACT_DIR}/${link_file}" "${DELHIER_ARTEFACT_DIR}/${static_file}"
    TYPE LIB)
  set_property(DIRECTORY APPEND PROPERTY DELHIER_PACKAGE_LIBRARIES ${name})
endfunction()
