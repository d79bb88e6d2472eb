cmake_minimum_required(VERSION 3.25)
project(Emend VERSION 0.1.0 DESCRIPTION "Spell-checker and fuzzy-completion engine" LANGUAGES C CXX)

option(EMEND_BUILD_TESTS "Build the tests and examples" OFF)
option(EMEND_BUILD_BENCHMARKS "Build the benchmarks, which link the peers" OFF)
option(EMEND_WARNINGS_AS_ERRORS "Stop at a compiler warning" OFF)

include(cmake/Toolchain.cmake)
include(cmake/Targets.cmake)

find_package(ICU REQUIRED COMPONENTS uc data)
find_package(nlohmann_json REQUIRED)
find_package(Threads REQUIRED)

add_subdirectory(engine)
add_subdirectory(cli)
add_subdirectory(dictionaries)

if(EMEND_BUILD_TESTS OR EMEND_BUILD_BENCHMARKS)
  add_subdirectory(tools)
endif()
if(EMEND_BUILD_TESTS)
  enable_testing()
  add_subdirectory(examples)
  add_subdirectory(tests)
endif()
if(EMEND_BUILD_BENCHMARKS)
  add_subdirectory(bench/native)
endif()
