# For scripts/sanitize and scripts/fuzz.

# TSan runs too few tests to repay the time of optimising.
if(EMEND_SANITIZE STREQUAL thread)
  set(CMAKE_CXX_FLAGS_RELEASE "-O0")
else()
  set(CMAKE_CXX_FLAGS_RELEASE "-O1")
endif()
add_compile_options(-fsanitize=${EMEND_SANITIZE} -fno-sanitize-recover=all -g1 -D_GLIBCXX_ASSERTIONS)
add_link_options(-fsanitize=${EMEND_SANITIZE})

if(EMEND_FUZZ)
  add_compile_options(-fsanitize=fuzzer-no-link)
  return()
endif()

# These halve the time of the build. ASan reports a null pointer as well.
if(EMEND_SANITIZE MATCHES address)
  add_compile_options(-fsanitize-address-outline-instrumentation
                      -fno-sanitize=null,object-size,pointer-overflow,vptr,function)
endif()

# A test may take a stopped command for one that found typos, and may clear its environment. So
# every program has it built in to write reports to a folder, which must stay empty.
set(source "")
foreach(sanitizer asan ubsan tsan)
  string(APPEND source "const char* __${sanitizer}_default_options(void) {\n"
    "  return \"log_path='${PROJECT_BINARY_DIR}/reports/report':print_stacktrace=1\";\n}\n")
endforeach()
# libhunspell, which the tests compare with, reads past the end of some Dutch words.
string(APPEND source "const char* __asan_default_suppressions(void) {\n"
  "  return \"interceptor_via_lib:libhunspell\";\n}\n")
file(CONFIGURE OUTPUT sanitizer_options.c CONTENT "${source}")
add_library(emend_sanitizer_options OBJECT ${PROJECT_BINARY_DIR}/sanitizer_options.c)
link_libraries($<BUILD_INTERFACE:$<TARGET_OBJECTS:emend_sanitizer_options>>)
