find_package(CLI11 REQUIRED)

emend_find_sources(sources ${CMAKE_CURRENT_SOURCE_DIR})
# The JSON library is slow to compile and never on a hot path, so its users are a unit of their own.
emend_find_sources(importers ${CMAKE_CURRENT_SOURCE_DIR}/import)
list(REMOVE_ITEM sources ${importers})
add_library(emend_import STATIC ${importers})
target_include_directories(emend_import PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(emend_import PRIVATE emend_project nlohmann_json::nlohmann_json)
target_compile_options(emend_import PRIVATE -O1)

add_executable(emend ${sources})
target_include_directories(emend PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(emend PRIVATE emend_import emend_session emend_ispell emend_lsp CLI11::CLI11)
# CLI11 is slow to compile and never on a hot path.
set_source_files_properties(options.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON COMPILE_OPTIONS -O1)
