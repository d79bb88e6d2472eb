find_package(Boost REQUIRED COMPONENTS unit_test_framework)

set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
# Optimising Boost.Test's macros takes longer than running them.
set(CMAKE_CXX_FLAGS_RELEASE "-O0")

emend_find_sources(common_sources ${CMAKE_CURRENT_SOURCE_DIR}/common)
add_library(emend_test_common STATIC ${common_sources})
# It must be the first to include Boost.Test.
set_source_files_properties(common/main.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
target_include_directories(emend_test_common PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(emend_test_common PUBLIC emend_support Boost::unit_test_framework)
target_compile_definitions(emend_test_common PRIVATE
  EMEND_SOURCE_DIR="${PROJECT_SOURCE_DIR}" EMEND_BINARY_DIR="${PROJECT_BINARY_DIR}")

# Makes tests/<name>/ the program <name>_test, linked with the libraries that follow.
function(emend_add_test name)
  emend_find_sources(sources ${CMAKE_CURRENT_SOURCE_DIR}/${name})
  add_executable(${name}_test ${sources})
  target_link_libraries(${name}_test PRIVATE emend_test_common ${ARGN})
  if(name STREQUAL support)
    target_precompile_headers(support_test PRIVATE
      <boost/test/unit_test.hpp> <algorithm> <filesystem> <functional> <map> <random> <thread>)
  else()
    target_precompile_headers(${name}_test REUSE_FROM support_test)
  endif()
  add_test(NAME ${name} COMMAND ${name}_test --report_level=short)
  # Keeps the tests away from the user's own cache and personal words.
  set_tests_properties(${name} PROPERTIES ENVIRONMENT
    "XDG_CACHE_HOME=${PROJECT_BINARY_DIR}/test-cache;XDG_CONFIG_HOME=${PROJECT_BINARY_DIR}/test-config")
endfunction()

emend_add_test(support emend_support)
emend_add_test(unicode emend_unicode)
emend_add_test(distance emend_distance)
emend_add_test(automaton emend_automaton)
emend_add_test(search emend_search)
emend_add_test(dictionary emend_dictionary)
emend_add_test(hunspell emend_hunspell_comparison)
emend_add_test(suggest emend_catalog)
emend_add_test(match emend_match)
emend_add_test(document emend_document zip cmark)
emend_add_test(check emend_project)
emend_add_test(project emend_project)
emend_add_test(language emend_session emend_project)
emend_add_test(api Emend::emend emend_plugin_common)
emend_add_test(cli emend_unicode nlohmann_json::nlohmann_json)
emend_add_test(compatibility Emend::emend emend_plugin_common)
# abidiff reads the types of the C API from its debug information.
target_compile_options(emend_api PRIVATE -g)
emend_add_test(fuzz emend_session emend_lsp emend_ispell nlohmann_json::nlohmann_json zip)
if(EMEND_FUZZ)
  get_target_property(sources fuzz_test SOURCES)
  get_target_property(libraries fuzz_test LINK_LIBRARIES)
  list(FILTER sources EXCLUDE REGEX "_test\\.cpp$")
  add_executable(fuzzer ${sources})
  target_compile_options(fuzzer PRIVATE -O1)
  target_link_options(fuzzer PRIVATE -fsanitize=fuzzer)
  target_link_libraries(fuzzer PRIVATE ${libraries})
endif()

# These reach the SIMD kernels, so they run again with each narrower kind.
foreach(name support search check)
  get_test_property(${name} ENVIRONMENT environment)
  foreach(level portable sse4)
    add_test(NAME ${name}_${level} COMMAND ${name}_test --report_level=short)
    set_tests_properties(${name}_${level} PROPERTIES ENVIRONMENT "${environment};EMEND_SIMD=${level}")
  endforeach()
endforeach()

add_subdirectory(editors)
add_subdirectory(install)
add_subdirectory(limits)
add_subdirectory(python)
add_subdirectory(real_projects)
