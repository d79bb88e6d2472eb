# Joins copyright.txt, the licence and the notices that must go with the binaries and dictionaries.

set(notice_packages scowl pocketsphinx-en-us codespell perl python3-pygments vim-runtime zsh-common
  cmake-data wordnet-base trans-de-en anarchism fortunes postgresql-doc-15 python-django-doc git-doc
  libcli11-dev libhwy-dev nlohmann-json3-dev libre2-dev libtomlplusplus-dev libxxhash-dev)

file(READ copyright.txt copyright)
file(READ ${PROJECT_SOURCE_DIR}/LICENSE notice)
string(APPEND copyright "\n\n======== Emend\n\n${notice}")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS
  copyright.txt ${PROJECT_SOURCE_DIR}/LICENSE)

set(missing_notices "")
foreach(package IN LISTS notice_packages)
  if(EXISTS /usr/share/doc/${package}/copyright)
    file(READ /usr/share/doc/${package}/copyright notice)
    string(APPEND copyright "\n\n======== ${package}\n\n${notice}")
  else()
    list(APPEND missing_notices ${package})
  endif()
endforeach()

file(CONFIGURE OUTPUT copyright CONTENT "@copyright@" @ONLY)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/copyright DESTINATION ${doc_dir})
