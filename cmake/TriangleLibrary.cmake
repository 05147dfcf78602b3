# libdelhier_triangle and libdelhier_triangle_float. Each holds all that it needs of libdelhier,
# so that it replaces Triangle as one word on a link line.

# The remaining arguments are compile definitions.
function(delhier_add_triangle_library name)
  add_library(${name}_shim OBJECT bindings/triangle/triangle.c)
  target_include_directories(${name}_shim PRIVATE include include/delhier_triangle)
  target_compile_definitions(${name}_shim PRIVATE ${ARGN})
  set_target_properties(${name}_shim PROPERTIES POSITION_INDEPENDENT_CODE ON C_STANDARD 11)

  add_library(${name} SHARED $<TARGET_OBJECTS:${name}_shim>)
  target_link_libraries(${name} PRIVATE delhier::delhier_static)
  set_target_properties(${name} PROPERTIES
    VERSION ${PROJECT_VERSION}
    SOVERSION ${DELHIER_SOVERSION}
    DEBUG_POSTFIX ""
    WINDOWS_EXPORT_ALL_SYMBOLS ON
    LIBRARY_OUTPUT_DIRECTORY "$<1:${DELHIER_ARTEFACT_DIR}>"
    RUNTIME_OUTPUT_DIRECTORY "$<1:${DELHIER_ARTEFACT_DIR}>"
    ARCHIVE_OUTPUT_DIRECTORY "$<1:${DELHIER_ARTEFACT_DIR}>")
  if(MSVC)
    set_target_properties(${name} PROPERTIES IMPORT_SUFFIX .dll.lib)
  elseif(WIN32)
    set_target_properties(${name} PROPERTIES PREFIX "")
  elseif(APPLE)
    target_link_options(${name} PRIVATE LINKER:-dead_strip,-U,_triunsuitable
      LINKER:-exported_symbol,_triangulate,-exported_symbol,_trifree
      LINKER:-exported_symbol,_delhier_triangle_status)
  else()
    target_link_options(${name} PRIVATE LINKER:--exclude-libs,ALL,--gc-sections,--strip-debug)
  endif()

  delhier_library_files(delhier ${PROJECT_VERSION} ${DELHIER_SOVERSION})
  set(core "${DELHIER_ARTEFACT_DIR}/${static_file}")
  delhier_library_files(${name} ${PROJECT_VERSION} ${DELHIER_SOVERSION})
  set(archive "${DELHIER_ARTEFACT_DIR}/${static_file}")
  if(MSVC)
    set(merge COMMAND "${CMAKE_AR}" /NOLOGO "/OUT:${archive}" "${core}")
  else()
    # GNU ar leaves objects out of its index if they hold bitcode newer than its LLVM plugin.
    set(copy "${CMAKE_OBJCOPY}" --remove-section=.llvmbc --remove-section=.llvmcmd)
    if(APPLE OR NOT CMAKE_OBJCOPY)
      set(copy "${CMAKE_COMMAND}" -E copy)
    endif()
    set(merge COMMAND ${copy} "${core}" "${archive}" COMMAND "${CMAKE_AR}" rs "${archive}")
  endif()
  add_custom_command(OUTPUT "${archive}" ${merge} $<TARGET_OBJECTS:${name}_shim>
    DEPENDS "${core}" ${name}_shim $<TARGET_OBJECTS:${name}_shim> delhier_cargo VERBATIM)
  add_custom_target(${name}_files ALL DEPENDS "${archive}" ${name})
  delhier_publish_library(${name} ${name}_files)
endfunction()

delhier_add_triangle_library(delhier_triangle)
delhier_add_triangle_library(delhier_triangle_float SINGLE)
