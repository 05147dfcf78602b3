add_library(point_file OBJECT point_file.c)
target_include_directories(point_file PUBLIC .)

foreach(example first_program edit_and_query triangulate_file)
  add_executable(${example} ${example}.c)
  target_link_libraries(${example} PRIVATE delhier::delhier)
endforeach()
target_sources(triangulate_file PRIVATE svg.c)
target_link_libraries(triangulate_file PRIVATE point_file)
