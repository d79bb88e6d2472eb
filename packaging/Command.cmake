# The command, its manual and its completions.

install(TARGETS emend)

# Installs what `emend generate <kind>` prints as `destination`.
function(emend_install_generated kind destination)
  cmake_path(GET destination FILENAME name)
  cmake_path(GET destination PARENT_PATH folder)
  add_custom_command(OUTPUT emend.${kind}
    COMMAND emend generate ${kind} > emend.${kind}
    DEPENDS emend COMMENT "Writing emend.${kind}")
  add_custom_target(emend_${kind} ALL DEPENDS emend.${kind})
  install(FILES ${CMAKE_CURRENT_BINARY_DIR}/emend.${kind} DESTINATION ${folder} RENAME ${name})
endfunction()

emend_install_generated(man ${CMAKE_INSTALL_MANDIR}/man1/emend.1)
emend_install_generated(bash ${CMAKE_INSTALL_DATADIR}/bash-completion/completions/emend)
emend_install_generated(zsh ${CMAKE_INSTALL_DATADIR}/zsh/site-functions/_emend)
emend_install_generated(fish ${CMAKE_INSTALL_DATADIR}/fish/vendor_completions.d/emend.fish)

install(FILES ${PROJECT_SOURCE_DIR}/README.md DESTINATION ${doc_dir})
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs ${PROJECT_SOURCE_DIR}/examples DESTINATION ${doc_dir}
  PATTERN __pycache__ EXCLUDE)
