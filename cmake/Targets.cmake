# Sets `result` to the C++ sources below `folder`.
function(emend_find_sources result folder)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  # Highway compiles these by including them again for each instruction set.
  set(simd_sources ${sources})
  list(FILTER simd_sources INCLUDE REGEX "_simd\\.cpp$")
  set_source_files_properties(${simd_sources} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
  set(${result} ${sources} PARENT_SCOPE)
endfunction()

# Makes the current folder the library emend_<name>, which uses the libraries that follow.
function(emend_add_layer name)
  emend_find_sources(sources ${CMAKE_CURRENT_SOURCE_DIR})
  add_library(emend_${name} STATIC ${sources})
  target_include_directories(emend_${name} PUBLIC ${PROJECT_SOURCE_DIR}/engine)
  target_link_libraries(emend_${name} PUBLIC ${ARGN})
endfunction()
