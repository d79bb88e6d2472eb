# A project that builds Emend inside itself, and fails if that changes anything of its own.
cmake_minimum_required(VERSION 3.25)
project(Fetched LANGUAGES C CXX)

include(FetchContent)
find_package(Git REQUIRED)
FetchContent_Declare(Emend GIT_REPOSITORY ${REPOSITORY} GIT_TAG main)

# Sets `result` to NAME=VALUE for each of CMake's and CPack's settings.
function(list_settings result)
  get_cmake_property(names VARIABLES)
  list(FILTER names INCLUDE REGEX "^(CMAKE|CPACK|BUILD)_")
  # FindThreads, project() and regular expressions leave these.
  list(FILTER names EXCLUDE REGEX "^CMAKE_(HAVE_|PROJECT_VERSION|MATCH_|CURRENT_FUNCTION)")
  set(settings "")
  foreach(name IN LISTS names)
    list(APPEND settings "${name}=${${name}}")
  endforeach()
  set(${result} "${settings}" PARENT_SCOPE)
endfunction()

list_settings(before)
FetchContent_MakeAvailable(Emend)
list_settings(changed)
list(REMOVE_ITEM changed ${before})
if(changed AND NOT EMEND_INSTALL)
  message(FATAL_ERROR "Emend changed ${changed}")
endif()

function(require_prefixed_targets folder)
  get_directory_property(targets DIRECTORY ${folder} BUILDSYSTEM_TARGETS)
  list(FILTER targets EXCLUDE REGEX "^emend_")
  if(targets)
    message(FATAL_ERROR "Emend took the names ${targets}")
  endif()
  get_directory_property(folders DIRECTORY ${folder} SUBDIRECTORIES)
  foreach(inner IN LISTS folders)
    require_prefixed_targets(${inner})
  endforeach()
endfunction()
require_prefixed_targets(${emend_SOURCE_DIR})

foreach(library emend emend_static)
  add_executable(with_${library} ${emend_SOURCE_DIR}/examples/c/suggest.c)
  target_link_libraries(with_${library} PRIVATE Emend::${library})
endforeach()
# Only its flags are looked at.
add_executable(mend EXCLUDE_FROM_ALL ${emend_SOURCE_DIR}/examples/cpp/mend.cpp)
target_link_libraries(mend PRIVATE Emend::emend)
