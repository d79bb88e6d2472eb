# For scripts/package: builds that need no library but the system's own.

# Its ICU is static, so whatever uses it must link the data too.
target_link_libraries(ICU::uc INTERFACE ICU::data)

if(EMEND_PORTABLE_OPTIMISATION)
  set(CMAKE_CXX_FLAGS_RELEASE "${EMEND_PORTABLE_OPTIMISATION} -DNDEBUG")
endif()
if(EMSCRIPTEN)
  # Its linker lacks --as-needed.
  set_directory_properties(PROPERTIES LINK_OPTIONS "")
  set(CMAKE_POSITION_INDEPENDENT_CODE OFF)
  # A stored size has 64 bits, and is narrowed to size_t after it has been held against the file's.
  add_compile_options(-Wno-c++11-narrowing -Wno-character-conversion)
endif()

if(CMAKE_SYSTEM_NAME STREQUAL Linux)
  add_compile_options(-ffunction-sections -fdata-sections)
  add_link_options(-s LINKER:--gc-sections -static-libstdc++ -static-libgcc)
  # Before glibc 2.34, the C++ library finds its threads through weak symbols, which take nothing
  # from an archive.
  string(APPEND CMAKE_EXE_LINKER_FLAGS " -static -Wl,--whole-archive -lpthread -Wl,--no-whole-archive")
endif()
