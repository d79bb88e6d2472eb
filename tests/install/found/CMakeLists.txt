# A project in C alone that links an installed Emend both ways.
cmake_minimum_required(VERSION 3.16)
project(Found LANGUAGES C)

find_package(Emend 2 QUIET)
if(Emend_FOUND)
  message(FATAL_ERROR "Emend 1 passed for Emend 2")
endif()
find_package(Emend 1.0 REQUIRED COMPONENTS static)

foreach(library emend emend_static)
  add_executable(with_${library} ../../../examples/c/suggest.c)
  target_link_libraries(with_${library} PRIVATE Emend::${library})
endforeach()
file(WRITE ${PROJECT_BINARY_DIR}/data-folder ${Emend_DATA_DIR})
