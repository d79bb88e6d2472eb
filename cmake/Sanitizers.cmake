# For scripts/sanitize and scripts/fuzz.

set(CMAKE_CXX_FLAGS_RELEASE "-O1")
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
file(CONFIGURE OUTPUT sanitizer_options.c CONTENT "${source}")
add_library(emend_sanitizer_options OBJECT ${PROJECT_BINARY_DIR}/sanitizer_options.c)
link_libraries($<BUILD_INTERFACE:$<TARGET_OBJECTS:emend_sanitizer_options>>)
