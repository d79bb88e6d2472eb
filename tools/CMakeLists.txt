# Programs for developers. They link peers, which the product never does.
find_library(HUNSPELL_LIBRARY NAMES hunspell-1.7 hunspell REQUIRED)

add_library(emend_hunspell_comparison STATIC
  compare_hunspell/comparison.cpp compare_hunspell/probes.cpp compare_hunspell/reference.cpp)
target_include_directories(emend_hunspell_comparison PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(emend_hunspell_comparison PUBLIC emend_catalog PRIVATE ${HUNSPELL_LIBRARY})

add_executable(compare-hunspell compare_hunspell/main.cpp)
target_link_libraries(compare-hunspell PRIVATE emend_hunspell_comparison)
set_target_properties(compare-hunspell PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tools)

add_executable(typo-features typo_features/main.cpp)
target_link_libraries(typo-features PRIVATE emend_check)
set_target_properties(typo-features PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tools)
