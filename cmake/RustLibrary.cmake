# Builds, imports and installs a Rust library that has a C interface.

include("${CMAKE_CURRENT_LIST_DIR}/LibraryTargets.cmake")

delhier_native_static_libraries(DELHIER_NATIVE_LIBRARIES)

# delhier_add_rust_library(<name> [WITH_STATIC] CARGO_ARGS <arg>...)
#
# CARGO_ARGS select a cargo target whose library is called <name>. It becomes delhier::<name> and,
# with WITH_STATIC, delhier::<name>_static, both here and in the installed package.
function(delhier_add_rust_library name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "WITH_STATIC" "" "CARGO_ARGS")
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
  set(crate_types cdylib)
  set(with_static "")
  if(arg_WITH_STATIC)
    set(crate_types cdylib,staticlib)
    set(with_static WITH_STATIC)
    list(APPEND products ${static_file})
    list(APPEND artefacts ${static_file})
  endif()
  delhier_add_cargo_target(${name}_cargo
    CARGO_ARGS ${arg_CARGO_ARGS} --crate-type ${crate_types}
    RUSTC_ARGS ${naming}
    PRODUCTS ${products}
    ARTEFACTS ${artefacts})

  delhier_import_library(${name} GLOBAL ${with_static}
    VERSION ${PROJECT_VERSION}
    SOVERSION ${DELHIER_SOVERSION}
    INCLUDE_DIR "${PROJECT_SOURCE_DIR}/include"
    LIBRARY_DIR "${DELHIER_ARTEFACT_DIR}"
    DLL_DIR "${DELHIER_ARTEFACT_DIR}"
    NATIVE_LIBRARIES ${DELHIER_NATIVE_LIBRARIES})
  add_dependencies(delhier::${name} ${name}_cargo)
  if(arg_WITH_STATIC)
    add_dependencies(delhier::${name}_static ${name}_cargo)
  endif()

  if(DELHIER_INSTALL)
    delhier_install_rust_library(${name} "${with_static}")
  endif()
endfunction()

function(delhier_install_rust_library name with_static)
  delhier_library_files(${name} ${PROJECT_VERSION} ${DELHIER_SOVERSION})
  if(WIN32)
    install(PROGRAMS "${DELHIER_ARTEFACT_DIR}/${shared_file}" TYPE BIN)
  else()
    install(PROGRAMS "${DELHIER_ARTEFACT_DIR}/${shared_file}" TYPE LIB)
    install(FILES "${DELHIER_ARTEFACT_DIR}/${soname_file}" TYPE LIB)
  endif()
  install(FILES "${DELHIER_ARTEFACT_DIR}/${link_file}" TYPE LIB)
  if(with_static)
    install(FILES "${DELHIER_ARTEFACT_DIR}/${static_file}" TYPE LIB)
  endif()

  # The line of delhier-config.cmake that defines this library's targets.
  set_property(DIRECTORY APPEND_STRING PROPERTY DELHIER_PACKAGE_IMPORTS
    "  delhier_import_library(${name} ${with_static} \${_delhier_layout})\n")
endfunction()
