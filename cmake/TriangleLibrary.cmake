# libdelhier_triangle and libdelhier_triangle_float. Each holds all that it needs of libdelhier,
# so that it replaces Triangle as one word on a link line.

set(delhier_shim_sources bindings/triangle/triangle.c)
if(MSVC)
  enable_language(CXX)
  list(APPEND delhier_shim_sources bindings/triangle/cxx_linkage.cpp)
endif()

# The remaining arguments are compile definitions.
function(delhier_configure_shim target)
  target_include_directories(${target} PRIVATE include include/delhier_triangle)
  target_compile_definitions(${target} PRIVATE ${ARGN})
  set_target_properties(${target} PROPERTIES
    POSITION_INDEPENDENT_CODE ON C_STANDARD 11 C_VISIBILITY_PRESET default
    INTERPROCEDURAL_OPTIMIZATION OFF)
endfunction()

function(delhier_add_shared_triangle_library name)
  add_library(${name} SHARED ${delhier_shim_sources})
  delhier_configure_shim(${name} DELHIER_TRIANGLE_SHARED ${ARGN})
  target_link_libraries(${name} PRIVATE delhier::delhier_static ${CMAKE_DL_LIBS})
  set_target_properties(${name} PROPERTIES
    VERSION ${PROJECT_VERSION}
    SOVERSION ${DELHIER_SOVERSION}
    DEBUG_POSTFIX ""
    LIBRARY_OUTPUT_DIRECTORY "$<1:${DELHIER_ARTEFACT_DIR}>"
    RUNTIME_OUTPUT_DIRECTORY "$<1:${DELHIER_ARTEFACT_DIR}>"
    ARCHIVE_OUTPUT_DIRECTORY "$<1:${DELHIER_ARTEFACT_DIR}>")
  if(MSVC)
    set_target_properties(${name} PROPERTIES IMPORT_SUFFIX .dll.lib)
    foreach(symbol triangulate trifree delhier_triangle_status delhier_triangle_copying)
      target_link_options(${name} PRIVATE /EXPORT:${symbol})
    endforeach()
  elseif(WIN32)
    set_target_properties(${name} PROPERTIES PREFIX "")
    target_link_options(${name} PRIVATE -static LINKER:--exclude-libs,ALL,--strip-debug)
  elseif(APPLE)
    target_link_options(${name} PRIVATE LINKER:-dead_strip)
    foreach(pattern _tri* _delhier_triangle_* __Z*tri*)
      target_link_options(${name} PRIVATE -Wl,-exported_symbol,${pattern})
    endforeach()
  else()
    set(exports "${PROJECT_SOURCE_DIR}/bindings/triangle/exports.map")
    target_link_options(${name} PRIVATE "LINKER:--version-script,${exports}"
      LINKER:--gc-sections,--strip-debug)
    set_target_properties(${name} PROPERTIES LINK_DEPENDS "${exports}")
  endif()
endfunction()

function(delhier_add_triangle_library name)
  add_library(${name}_shim OBJECT ${delhier_shim_sources})
  delhier_configure_shim(${name}_shim ${ARGN})

  delhier_library_files(delhier ${PROJECT_VERSION} ${DELHIER_SOVERSION})
  set(core "${DELHIER_ARTEFACT_DIR}/${static_file}")
  delhier_library_files(${name} ${PROJECT_VERSION} ${DELHIER_SOVERSION})
  set(archive "${DELHIER_ARTEFACT_DIR}/${static_file}")
  if(MSVC)
    set(merge COMMAND "${CMAKE_AR}" /NOLOGO "/OUT:${archive}" "${core}")
  else()
    set(merge COMMAND "${CMAKE_COMMAND}" -E copy "${core}" "${archive}"
      COMMAND "${CMAKE_AR}" rs "${archive}")
  endif()
  add_custom_command(OUTPUT "${archive}" ${merge} $<TARGET_OBJECTS:${name}_shim>
    DEPENDS "${core}" ${name}_shim $<TARGET_OBJECTS:${name}_shim> delhier_files
    COMMAND_EXPAND_LISTS VERBATIM)
  add_custom_target(${name}_files ALL DEPENDS "${archive}")
  if(shared_file)
    delhier_add_shared_triangle_library(${name} ${ARGN})
    add_dependencies(${name}_files ${name})
  endif()
  delhier_publish_library(${name} ${name}_files)
endfunction()

delhier_add_triangle_library(delhier_triangle)
delhier_add_triangle_library(delhier_triangle_float SINGLE)
