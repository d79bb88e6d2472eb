# The headers are the same for every system, and each subfolder implements them for one kind.
# WebAssembly takes from posix/ each file that wasm/ does not have.
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
file(GLOB posix_names CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/posix posix/*.cpp)
foreach(name IN LISTS posix_names)
  if(name STREQUAL shared_library.cpp AND (EMEND_PORTABLE OR EMSCRIPTEN))
    # A static program cannot load the system's libraries either.
    list(APPEND sources wasm/${name})
  elseif(EMSCRIPTEN AND EXISTS ${CMAKE_CURRENT_SOURCE_DIR}/wasm/${name})
    list(APPEND sources wasm/${name})
  else()
    list(APPEND sources posix/${name})
  endif()
endforeach()

add_library(emend_platform STATIC ${sources})
target_include_directories(emend_platform PUBLIC ${PROJECT_SOURCE_DIR}/engine)
target_link_libraries(emend_platform PUBLIC Threads::Threads ${CMAKE_DL_LIBS})
if(EMSCRIPTEN)
  target_link_options(emend_platform INTERFACE --js-library=${CMAKE_CURRENT_SOURCE_DIR}/wasm/host.js)
  set_property(TARGET emend_platform PROPERTY
    INTERFACE_LINK_DEPENDS ${CMAKE_CURRENT_SOURCE_DIR}/wasm/host.js)
endif()
