find_package(CLI11 REQUIRED)

emend_find_sources(sources ${CMAKE_CURRENT_SOURCE_DIR})
add_executable(emend ${sources})
target_include_directories(emend PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(emend PRIVATE emend_session emend_ispell emend_lsp CLI11::CLI11)
# CLI11 is slow to compile and never on a hot path.
set_source_files_properties(options.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON COMPILE_OPTIONS -O1)
