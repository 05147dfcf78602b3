# Builds, imports and installs the libraries.

include("${CMAKE_CURRENT_LIST_DIR}/LibraryTargets.cmake")

delhier_native_static_libraries(DELHIER_NATIVE_LIBRARIES)

# Builds the crate as a shared and a static library.
function(delhier_add_rust_library name)
  delhier_library_files(${name} ${PROJECT_VERSION} ${DELHIER_SOVERSION})

  # Cargo gives a shared library no name of its own.
  set(kinds cdylib,staticlib)
  set(naming "")
  if(WIN32 OR NOT shared_file)
    set(products ${shared_file} ${link_file})
    set(artefacts ${products})
    if(NOT shared_file)
      set(kinds staticlib)
    endif()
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
    CARGO_ARGS --lib --features huge-pages --crate-type ${kinds}
    RUSTC_ARGS ${naming}
    PRODUCTS ${products} ${static_file}
    ARTEFACTS ${artefacts} ${static_file}.whole)

  set(archive "${DELHIER_ARTEFACT_DIR}/${static_file}")
  set(header "${PROJECT_SOURCE_DIR}/include/${name}.h")
  set(script "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/Prelink.cmake")
  add_custom_command(OUTPUT "${archive}"
    COMMAND "${CMAKE_COMMAND}" "-DINPUT=${archive}.whole" "-DOUTPUT=${archive}" "-DHEADER=${header}"
      "-DTRIPLE=${DELHIER_RUST_TARGET}" "-DLINKER=${CMAKE_LINKER}" "-DOBJCOPY=${CMAKE_OBJCOPY}"
      "-DAR=${CMAKE_AR}" "-DCOMPILER=${CMAKE_C_COMPILER}" -P "${script}"
    DEPENDS ${name}_cargo "${archive}.whole" "${header}" "${script}" VERBATIM)
  add_custom_target(${name}_files ALL DEPENDS "${archive}")
  delhier_publish_library(${name} ${name}_files)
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
  elseif(shared_file)
    install(PROGRAMS "${DELHIER_ARTEFACT_DIR}/${shared_file}" TYPE LIB)
  endif()
  foreach(file ${soname_file} ${link_file} ${static_file})
    install(FILES "${DELHIER_ARTEFACT_DIR}/${file}" TYPE LIB)
  endforeach()
  set_property(DIRECTORY APPEND PROPERTY DELHIER_PACKAGE_LIBRARIES ${name})
endfunction()
