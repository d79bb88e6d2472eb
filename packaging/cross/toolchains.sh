# shellcheck shell=bash
# Gets the compiler of a target, and builds the libraries that Emend needs there. All of it is kept
# outside the checkout, since it takes minutes to make and never changes.

toolchains=${EMEND_TOOLCHAINS:-${XDG_CACHE_HOME:-$HOME/.cache}/emend-toolchains}
jobs=${CMAKE_BUILD_PARALLEL_LEVEL:-$(nproc)}
cross=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)

# conda_environment NAME PACKAGE...: sets `toolchain` to its folder.
conda_environment() {
  local folder=$toolchains/$1
  shift
  if [[ ! -e $folder/.complete ]]; then
    echo "emend: getting $* from conda-forge" >&2
    micromamba create -q -y -p "$folder" -c conda-forge "$@" >&2 </dev/null
    touch "$folder/.complete"
  fi
  toolchain=$folder
}

# Unpacks Debian's sources of ICU and RE2. The system's own list of package sources is left alone.
fetch_sources() {
  local folder=$toolchains/sources name
  [[ -e $folder/.complete ]] && return
  rm -rf "$folder"
  mkdir -p "$folder"/apt/{lists/partial,parts}
  # shellcheck disable=SC2016
  apt-get indextargets --format 'deb-src $(REPO_URI) $(RELEASE) main' 'Label: Debian' |
    sort -u >"$folder/apt/sources.list"
  local apt=(apt-get -qq -o "Dir::Etc::SourceList=$folder/apt/sources.list"
    -o "Dir::Etc::SourceParts=$folder/apt/parts" -o "Dir::State::Lists=$folder/apt/lists"
    -o "Dir::Cache=$folder/apt" -o "APT::Sandbox::User=$(id -un)")
  "${apt[@]}" update >&2
  for name in icu re2; do
    (cd "$folder/apt" && "${apt[@]}" source --download-only "$name" >&2)
    dpkg-source -q --no-copy -x "$folder/apt/$name"_*.dsc "$folder/$name" >&2
  done
  # Debian's source of RE2 leaves out the generated tables.
  (
    cd "$folder/re2/re2" || exit
    perl make_perl_groups.pl >perl_groups.cc
    for name in casefold groups; do /usr/bin/python3 "make_unicode_$name.py" >"unicode_$name.cc"; done
  )
  rm -r "$folder/apt"
  touch "$folder/.complete"
}

# use_toolchain TARGET: sets `toolchain` to its folder, and `cross_options` to CMake's options.
use_toolchain() {
  local flags=
  case $1 in
    wasm)
      # The one that comes with Emscripten lacks options that it passes when it optimises.
      conda_environment binaryen-121 binaryen=121
      export EM_BINARYEN_ROOT=$toolchain
      conda_environment emscripten-4.0.9 emscripten=4.0.9
      export EMCC_CORES=$jobs EMSDK_PYTHON=$toolchain/bin/python3
      flags="-fwasm-exceptions -msimd128"
      cross_options=(--toolchain "$toolchain/lib/emscripten-4.0.9/cmake/Modules/Platform/Emscripten.cmake")
      ;;
  esac
  cross_options+=(-DCMAKE_C_FLAGS="$flags" -DCMAKE_CXX_FLAGS="$flags")
}

# build_dependencies TARGET: after use_toolchain. Adds their prefix to `cross_options`.
build_dependencies() {
  local prefix=$toolchains/libraries-$1 folder=$toolchains/build-$1 recipe
  recipe=$(cat "$cross"/dependencies/*.{txt,py} | cksum)
  if [[ ! -e $prefix/.recipe || $(<"$prefix/.recipe") != "$recipe" ]]; then
    fetch_sources
    echo "emend: building ICU and RE2 for $1" >&2
    # A copy, so that any checkout can go on with the same build folder.
    cp -r "$cross/dependencies" "$toolchains/"
    cmake -S "$toolchains/dependencies" -B "$folder" -G Ninja --log-level=WARNING "${cross_options[@]}" \
      -DSOURCES="$toolchains/sources" -DCMAKE_INSTALL_PREFIX="$prefix" -DCMAKE_INSTALL_MESSAGE=NEVER >&2
    cmake --build "$folder" --parallel "$jobs" --target install >&2
    echo "$recipe" >"$prefix/.recipe"
  fi
  cross_options+=(-DCMAKE_PREFIX_PATH="$prefix" -DCMAKE_FIND_ROOT_PATH="$prefix"
    -DCMAKE_FIND_ROOT_PATH_MODE_{LIBRARY,INCLUDE,PACKAGE}"=ONLY"
    -DCMAKE_CXX_STANDARD_INCLUDE_DIRECTORIES="$prefix/include")
}
