# shellcheck shell=bash disable=SC2154
# What all packages share. scripts/package sets the variables that are not set here.

# The dictionaries are the same on every system, so they come from the ordinary build.
build_native() {
  native=${EMEND_NATIVE_BUILD:-$root/build}
  [[ ${EMEND_NATIVE_BUILD:-} ]] && return
  configure "$native" -DEMEND_WORD_COUNTS=wordfreq
  build "$native"
}

# cross_build SYSTEM CMAKE_TARGET...: builds in $work/SYSTEM.
cross_build() {
  use_toolchain "$1"
  build_dependencies "$1"
  configure "$work/$1" "${cross_options[@]}" -Wno-dev -DEMEND_PORTABLE=ON \
    -DEMEND_PORTABLE_OPTIMISATION="${EMEND_PACKAGE_OPTIMISATION:-}" \
    -DEMEND_BUILD_DICTIONARIES=OFF -DEMEND_WORD_COUNTS=none -DEMEND_INSTALL=OFF
  flock "$work/$1" cmake --build "$work/$1" --parallel "$jobs" --target "${@:2}" -- -k 0 </dev/null |
    sed -u '/no work to do/d; /Re-checking globbed/d' >&2
}

# fresh_folder PATH
fresh_folder() {
  rm -rf "$1"
  mkdir -p "$1"
}

# copy_data PREFIX: the dictionaries, and what else the engine reads from share/emend.
copy_data() {
  mkdir -p "$1/share"
  cp -rL "$native/share/emend" "$1/share/"
}

# print_notices RUNTIMES [TITLE FILE]...: the licences of a package. RUNTIMES is a sentence on the
# toolchain's libraries, and the files hold their terms.
print_notices() {
  cat "$native/packaging/copyright"
  printf '\n\n======== Also in this package\n\nICU, and part of its data. Unicode licence.\n%s\n' "$1"
  shift
  set -- ICU "$toolchains/sources/icu/LICENSE" "$@"
  # Debian's notices refer to these, which other systems lack.
  local name
  while read -r name; do
    [[ ! -e /usr/share/common-licenses/$name ]] || set -- "$@" "$name" "/usr/share/common-licenses/$name"
  done < <(grep -oP 'common-licenses/\K\w+(-[0-9]+(\.[0-9])?)?' "$native/packaging/copyright" | sort -u)
  while (($#)); do
    printf '\n\n======== %s\n\n' "$1"
    cat "$2"
    shift 2
  done
}
