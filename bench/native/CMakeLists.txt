set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bench)

# Builds <name>.cpp into <name>_bench, linked with the libraries that follow.
function(emend_add_benchmark name)
  add_executable(${name}_bench ${name}.cpp)
  target_link_libraries(${name}_bench PRIVATE ${ARGN})
endfunction()

# The larger tables replace those of the library that follows, though nothing names them.
emend_add_benchmark(detection emend_check -Wl,--no-as-needed cld2_full cld2)
emend_add_benchmark(distance emend_distance edlib)
emend_add_benchmark(find emend_search edlib hs)
find_library(NUSPELL_LIBRARY nuspell REQUIRED)
emend_add_benchmark(languages emend_hunspell_comparison ${NUSPELL_LIBRARY})
emend_add_benchmark(formats emend_document)
emend_add_benchmark(keystrokes emend_plugin_common Emend::emend)
emend_add_benchmark(match emend_match)
emend_add_benchmark(near_words emend_catalog)
emend_add_benchmark(suggest emend_catalog aspell hunspell-1.7 ${NUSPELL_LIBRARY})
