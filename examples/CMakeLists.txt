# Part of Emend's build, and also a project of its own that uses an installed Emend.
cmake_minimum_required(VERSION 3.16)
project(EmendExamples LANGUAGES C CXX)

if(NOT TARGET Emend::emend)
  find_package(Emend 1.0 REQUIRED)
endif()

set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

foreach(source c/suggest.c c/check_paths.c c/check_text.c c/complete.c c/palette.c cpp/mend.cpp)
  get_filename_component(name ${source} NAME_WE)
  add_executable(example_${name} ${source})
  set_target_properties(example_${name} PROPERTIES OUTPUT_NAME ${name} CXX_STANDARD 17)
  target_link_libraries(example_${name} PRIVATE Emend::emend)
endforeach()
