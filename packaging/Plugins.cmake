# The editors' plugins. None does anything until a user turns it on.

set(plugins ${PROJECT_SOURCE_DIR}/plugins)

# Installs plugins/<editor> as a package, with the index that :helptags would write.
function(emend_install_vim_package editor destination)
  set(help ${plugins}/${editor}/doc/emend.txt)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${help})
  file(READ ${help} text)
  string(REGEX MATCHALL "\\*[^ \t\n*|]+\\*" tags "${text}")
  list(TRANSFORM tags REPLACE "^\\*(.*)\\*$" "\\1\temend.txt\t/*\\1*\n")
  list(SORT tags)
  list(JOIN tags "" index)
  file(CONFIGURE OUTPUT ${editor}/tags CONTENT "@index@" @ONLY)
  install(DIRECTORY ${plugins}/${editor}/ DESTINATION ${destination})
  install(FILES ${CMAKE_CURRENT_BINARY_DIR}/${editor}/tags DESTINATION ${destination}/doc)
endfunction()

# These two find the prefix by their own paths.
emend_install_vim_package(neovim share/nvim/site/pack/emend/start/emend)
emend_install_vim_package(vim share/vim/vimfiles/pack/emend/opt/emend)

install(FILES ${plugins}/emacs/emend.el DESTINATION ${CMAKE_INSTALL_DATADIR}/emacs/site-lisp)

if(TARGET enchant_emend)
  install(TARGETS enchant_emend DESTINATION ${CMAKE_INSTALL_LIBDIR}/enchant-2)
endif()

# VS Code reads no shared folder, and making its package takes npm. So these are the sources, and
# emend.vsix if it has been made.
install(DIRECTORY ${plugins}/vscode DESTINATION share/emend
  REGEX "/vscode/(node_modules|dist|test|\\.gitignore|eslint\\.config\\.mjs)$" EXCLUDE)
