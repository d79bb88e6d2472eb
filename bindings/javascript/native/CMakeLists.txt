# The two WebAssembly modules of the npm package: the command, which uses Node's files, and the
# library, which has only files in memory and so runs in a browser too.

set(module_options -Wno-version-check -sMODULARIZE -sALLOW_MEMORY_GROWTH -sSTACK_SIZE=8MB -sINITIAL_HEAP=16MB
  -sASSERTIONS=0 -sDYNAMIC_EXECUTION=0 -sINCOMING_MODULE_JS_API=instantiateWasm,print,printErr)

target_link_options(emend PRIVATE ${module_options} -sENVIRONMENT=node -sNODERAWFS -sINVOKE_RUN=0
  -sEXIT_RUNTIME -sEXPORTED_RUNTIME_METHODS=callMain,ENV,FS)

# Exporting only what the TypeScript calls lets the linker drop the rest.
file(GLOB callers CONFIGURE_DEPENDS ../src/*.ts)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${callers})
set(exported _malloc _free)
foreach(caller IN LISTS callers)
  file(READ ${caller} text)
  string(REGEX MATCHALL "\"emend_[a-z_]+\"" names "${text}")
  list(TRANSFORM names REPLACE "\"(.*)\"" "_\\1")
  list(APPEND exported ${names})
endforeach()
list(REMOVE_DUPLICATES exported)
list(JOIN exported "," exported)

find_library(EMEND_SMALL_ICU_DATA icudata_small REQUIRED)
add_executable(library layout.cpp)
target_link_libraries(library PRIVATE ${EMEND_SMALL_ICU_DATA} emend_api)
# Asking for the data first takes it from the small library, which is listed first.
string(REGEX MATCH "^[0-9]+" icu_major ${ICU_VERSION})
target_link_options(library PRIVATE ${module_options} LINKER:--undefined=icudt${icu_major}_dat
  --no-entry -sEXPORT_ES6 -sENVIRONMENT=web,worker -sFORCE_FILESYSTEM
  -sEXPORTED_RUNTIME_METHODS=FS,HEAPU8,HEAPU32 -sEXPORTED_FUNCTIONS=${exported})
