emend_add_layer(suggest emend_language)

# The profiles go into the library, each as {"name", R"(text)"}.
file(GLOB profiles CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/dictionaries/profiles/*.profile)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${profiles})
set(embedded "")
foreach(profile IN LISTS profiles)
  cmake_path(GET profile STEM name)
  file(READ ${profile} text)
  string(APPEND embedded "{\"${name}\", R\"profile(${text})profile\"},\n")
endforeach()
file(CONFIGURE OUTPUT built_in_profiles.inc CONTENT "@embedded@" @ONLY)
target_include_directories(emend_suggest PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
