# Plug-ins that call triangulate, loaded in various company. See plugin.c for the definitions.

add_executable(test_triangle_plugins test_plugins.c)
target_include_directories(test_triangle_plugins PRIVATE
  "${PROJECT_SOURCE_DIR}/include/delhier_triangle")
target_link_libraries(test_triangle_plugins PRIVATE checker ${CMAKE_DL_LIBS})

# `limit` is the area that its triunsuitable allows, or 0 if it has none.
function(add_plugin name limit library)
  add_library(plugin_${name} SHARED plugin.c)
  target_compile_definitions(plugin_${name} PRIVATE ${ARGN} $<$<BOOL:${limit}>:LIMIT=${limit}>)
  target_link_libraries(plugin_${name} PRIVATE ${library})
  set_target_properties(plugin_${name} PROPERTIES C_VISIBILITY_PRESET hidden)
  set(${name}_arguments $<TARGET_FILE:plugin_${name}> ${limit} PARENT_SCOPE)
endfunction()

# Loads the named plug-ins in turn, and then has each mesh to its own limit.
function(add_plugin_test)
  set(arguments "")
  foreach(name IN LISTS ARGN)
    list(APPEND arguments ${${name}_arguments})
  endforeach()
  list(JOIN ARGN + title)
  add_test(NAME c/triangle_plugins/${title} COMMAND test_triangle_plugins ${arguments})
endfunction()

add_plugin(hidden 0.01 delhier::triangle)
add_plugin(static 0.002 delhier::triangle_static)
add_plugin(none 0 delhier::triangle)
add_plugin(visible 0.05 delhier::triangle OWN_HEADER)
add_plugin(second 0.0004 delhier::triangle OWN_HEADER)
add_plugin(own_none 0 delhier::triangle OWN_HEADER)

add_plugin_test(hidden)
add_plugin_test(none visible hidden static)
add_plugin_test(visible second none own_none hidden)

if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
  add_plugin(scripted 0.003 delhier::triangle JUMPS)
  file(WRITE "${CMAKE_CURRENT_BINARY_DIR}/exports.map" "{ global: mesh; local: *; };\n")
  target_link_options(plugin_scripted PRIVATE
    "LINKER:--version-script=${CMAKE_CURRENT_BINARY_DIR}/exports.map")
  add_plugin(jumping 0.02 delhier::triangle OWN_HEADER JUMPS)
  target_compile_options(plugin_jumping PRIVATE -O2)
  add_plugin(through 0.004 plugin_own_none OWN_HEADER CALLS_NOTHING)
  target_link_options(plugin_through PRIVATE LINKER:--no-as-needed)

  add_plugin_test(visible scripted)
  add_plugin_test(none jumping)
  add_plugin_test(visible through none)
endif()
