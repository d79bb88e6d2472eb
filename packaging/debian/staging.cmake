# CPack runs this on the staged files: it moves them to where Debian's programs look, and works out
# the dependencies.

if(CPACK_EMEND_MISSING_NOTICES)
  message(FATAL_ERROR "The package must carry /usr/share/doc/PACKAGE/copyright of each of these, "
    "which were missing when the build was configured: ${CPACK_EMEND_MISSING_NOTICES}")
endif()

find_program(DPKG_SHLIBDEPS dpkg-shlibdeps)
if(NOT DPKG_SHLIBDEPS)
  message(FATAL_ERROR "Making the package needs dpkg-shlibdeps: sudo apt install dpkg-dev")
endif()

set(root ${CPACK_TEMPORARY_DIRECTORY})
set(libraries ${root}/usr/${CPACK_EMEND_LIBDIR})

file(RENAME ${root}/usr/share/zsh/site-functions ${root}/usr/share/zsh/vendor-completions)
execute_process(COMMAND gzip -9n ${root}/usr/share/man/man1/emend.1 COMMAND_ERROR_IS_FATAL ANY)

set(binaries -dDepends -e${root}/usr/bin/emend -e${libraries}/libemend.so)
if(CPACK_EMEND_PROVIDER_DIR)
  set(providers ${root}${CPACK_EMEND_PROVIDER_DIR})
  cmake_path(GET providers PARENT_PATH parent)
  file(MAKE_DIRECTORY ${parent})
  file(RENAME ${libraries}/enchant-2 ${providers})
  # Only Enchant loads the provider. Depending on it would bring in another spell-checker.
  list(APPEND binaries -dSuggests -e${providers}/enchant_emend.so)
endif()

# dpkg-shlibdeps runs only in a source package.
set(source_package ${CPACK_TOPLEVEL_DIRECTORY}/source)
file(WRITE ${source_package}/debian/control "")
execute_process(COMMAND ${DPKG_SHLIBDEPS} -O ${binaries} WORKING_DIRECTORY ${source_package}
  OUTPUT_VARIABLE fields ERROR_VARIABLE complaints RESULT_VARIABLE status)
if(NOT status EQUAL 0)
  message(FATAL_ERROR "${complaints}")
endif()
foreach(field Depends Suggests)
  if(fields MATCHES "shlibs:${field}=([^\n]+)")
    string(TOUPPER ${field} name)
    string(PREPEND CPACK_DEBIAN_PACKAGE_${name} "${CMAKE_MATCH_1}, ")
  endif()
endforeach()

# Whatever the umask was.
execute_process(COMMAND chmod -R u+w,go-w,a+rX ${root}/usr COMMAND_ERROR_IS_FATAL ANY)
