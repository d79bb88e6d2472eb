# These see emend.h and each other. Of the engine they may use only engine/platform.
add_library(emend_plugin_common INTERFACE)
target_include_directories(emend_plugin_common
  INTERFACE ${PROJECT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/include)

foreach(protocol ispell lsp)
  emend_find_sources(sources ${CMAKE_CURRENT_SOURCE_DIR}/${protocol})
  add_library(emend_${protocol} STATIC ${sources})
  target_link_libraries(emend_${protocol} PUBLIC emend_plugin_common emend_platform $<LINK_ONLY:emend_api>)
endforeach()
target_link_libraries(emend_ispell PRIVATE ICU::uc)
target_link_libraries(emend_lsp PRIVATE nlohmann_json::nlohmann_json Threads::Threads)

if(NOT EMEND_PORTABLE)
  add_subdirectory(enchant)
endif()
