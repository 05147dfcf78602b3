# A user's project. It takes delhier from a git URL, a source folder or an install.
cmake_minimum_required(VERSION 3.21...4.0)
project(consumer LANGUAGES C)

if(FROM_GIT)
  include(FetchContent)
  FetchContent_Declare(delhier GIT_REPOSITORY "${FROM_GIT}" GIT_TAG main)
  FetchContent_MakeAvailable(delhier)
elseif(FROM_FOLDER)
  add_subdirectory("${FROM_FOLDER}" delhier)
else()
  find_package(delhier 0.1 REQUIRED)
  # Projects whose dependencies also use delhier look for it more than once.
  find_package(delhier REQUIRED)
endif()

if(TARGET first_program OR TARGET test_checker_verdicts)
  message(FATAL_ERROR "delhier added its examples or tests to this project")
endif()
if(CMAKE_BUILD_TYPE)
  message(FATAL_ERROR "delhier set this project's build type")
endif()

add_executable(with_shared first_program.c)
target_link_libraries(with_shared PRIVATE delhier::delhier)

add_executable(with_static first_program.c)
target_link_libraries(with_static PRIVATE delhier::delhier_static)

foreach(library triangle triangle_static triangle_float triangle_float_static)
  add_executable(with_${library} triangle_caller.c)
  target_link_libraries(with_${library} PRIVATE delhier::${library})
  if(library MATCHES float)
    target_compile_definitions(with_${library} PRIVATE SINGLE)
  endif()
endforeach()
