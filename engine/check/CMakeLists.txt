emend_add_layer(check emend_catalog emend_document emend_search)

# Programs link RE2 statically, which spares them its load time. Debian's archive is not
# position-independent, so a shared library takes the shared one.
find_library(EMEND_RE2_LIBRARY re2 REQUIRED)
find_library(EMEND_RE2_ARCHIVE NAMES libre2.a re2 REQUIRED)
target_link_libraries(emend_check INTERFACE
  $<IF:$<STREQUAL:$<TARGET_PROPERTY:TYPE>,EXECUTABLE>,${EMEND_RE2_ARCHIVE},${EMEND_RE2_LIBRARY}>)
