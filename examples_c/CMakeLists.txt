add_library(point_file OBJECT point_file.c)
target_include_directories(point_file PUBLIC .)

foreach(example first_program edit_and_query survey triangulate_file)
  add_executable(${example} ${example}.c)
  target_link_libraries(${example} PRIVATE delhier::delhier)
endforeach()
target_sources(triangulate_file PRIVATE svg.c)
target_link_libraries(triangulate_file PRIVATE point_file)

add_executable(mesh_land mesh_land.c svg.c world_map.c)
target_link_libraries(mesh_land PRIVATE delhier::delhier point_file)
target_compile_definitions(mesh_land PRIVATE
  WORLD_COASTS="${CMAKE_CURRENT_SOURCE_DIR}/data/land-110m.poly")

if(TARGET delhier::mpi AND UNIX)
  add_executable(mpi_parts mpi_parts.c)
  target_link_libraries(mpi_parts PRIVATE delhier::mpi)
endif()
