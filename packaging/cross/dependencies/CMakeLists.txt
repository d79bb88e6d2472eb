# Builds ICU and RE2 as static libraries for another system, and installs them in one prefix with
# the header-only libraries. scripts/package runs this once for each target.
cmake_minimum_required(VERSION 3.25)
project(EmendDependencies C CXX)

set(SOURCES "" CACHE PATH "Where Debian's sources of ICU and RE2 are unpacked")
set(CMAKE_CXX_STANDARD 17)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_C_VISIBILITY_PRESET hidden)
add_compile_options(-w -DNDEBUG -ffunction-sections -fdata-sections)
if(EMSCRIPTEN)
  set(CMAKE_POSITION_INDEPENDENT_CODE OFF)
  add_compile_options(-Os)
else()
  add_compile_options(-O2)
endif()

file(GLOB icu_sources ${SOURCES}/icu/source/common/*.cpp)
# Nothing that Emend calls reaches these.
list(FILTER icu_sources EXCLUDE REGEX "/(ubidi|ubidiln|ubiditransform|ubidiwrt|ushape|uidna|uts46|\
punycode|usprep|serv[a-z]*|ucurr|locdspnm|locdistance|localematcher|localeprioritylist|\
messagepattern|filteredbrk|caniter|icuplug|ucol_swp|ucnvsel|simpleformatter|\
static_unicode_sets)\\.cpp$")
add_library(icuuc STATIC ${icu_sources})
target_include_directories(icuuc PRIVATE ${SOURCES}/icu/source/common)
target_compile_definitions(icuuc PRIVATE U_COMMON_IMPLEMENTATION U_STATIC_IMPLEMENTATION
  U_ENABLE_DYLOAD=0 UCONFIG_NO_FILE_IO=1 UCONFIG_NO_SERVICE=1 UCONFIG_NO_IDNA=1
  UCONFIG_NO_FILTERED_BREAK_ITERATION=1)

# icudata is for programs, and icudata_small for what a page downloads.
foreach(name icudata icudata_small)
  add_custom_command(OUTPUT ${name}.c DEPENDS icu_data.py
    COMMAND python3 ${CMAKE_CURRENT_SOURCE_DIR}/icu_data.py ${SOURCES}/icu ${name})
  add_library(${name} STATIC ${name}.c)
endforeach()

file(GLOB re2_sources ${SOURCES}/re2/re2/*.cc)
list(FILTER re2_sources EXCLUDE REGEX "filter")
add_library(re2 STATIC ${re2_sources} ${SOURCES}/re2/util/rune.cc ${SOURCES}/re2/util/strutil.cc)
target_include_directories(re2 PRIVATE ${SOURCES}/re2)

install(TARGETS icuuc icudata icudata_small re2 DESTINATION lib)
install(DIRECTORY ${SOURCES}/icu/source/common/unicode /usr/include/re2 /usr/include/hwy
  /usr/include/nlohmann /usr/include/CLI /usr/include/toml++ DESTINATION include)
install(FILES /usr/include/xxhash.h /usr/include/zip.h /usr/include/zipconf.h DESTINATION include)
install(DIRECTORY /usr/share/cmake/nlohmann_json /usr/share/cmake/CLI11 DESTINATION share/cmake)
