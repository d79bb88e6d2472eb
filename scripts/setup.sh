# shellcheck shell=bash
# Shared by the scripts: installs Debian packages and builds. Progress goes to standard error.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

# install_packages GROUP...: installs the packages of scripts/packages/GROUP.txt.
install_packages() {
  local group packages=()
  for group in "$@"; do
    mapfile -t -O "${#packages[@]}" packages < <(grep -o '^[^# ]\+' "$root/scripts/packages/$group.txt")
  done
  install_named "${packages[@]}"
}

# install_named PACKAGE...: uses sudo only if one is missing.
install_named() {
  local package installed missing=() sudo=()
  if ! command -v dpkg-query >/dev/null; then
    echo "emend: this is not Debian; install the equivalents of these yourself: $*" >&2
    return
  fi
  installed=$'\n'$(dpkg-query -W -f '${db:Status-Status} ${Package}\n')$'\n'
  for package in "$@"; do
    [[ $installed == *$'\ninstalled '"$package"$'\n'* ]] || missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  ((EUID == 0)) || sudo=(sudo)
  if ((EUID != 0)) && ! command -v sudo >/dev/null; then
    echo "emend: packages are missing; as root, run: apt-get install ${missing[*]}" >&2
    exit 2
  fi
  echo "emend: installing missing packages${sudo:+ with sudo}: ${missing[*]}" >&2
  "${sudo[@]}" apt-get update -qq >&2 </dev/null
  "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2 </dev/null
}

# configure FOLDER [CMAKE OPTION...]
configure() {
  local folder=$1 generator=(-G Ninja)
  shift
  if [[ -e $folder/CMakeCache.txt ]]; then
    [[ $# == 0 && (-e $folder/build.ninja || -e $folder/Makefile) ]] && return
    generator=()
  fi
  cmake -S "$root" -B "$folder" "${generator[@]}" --log-level=WARNING "$@" >&2 </dev/null
}

# build FOLDER [CMAKE BUILD OPTION...]: silent when there is nothing to do.
build() {
  local folder=$1
  shift
  # Two builds at once in one folder would spoil each other.
  flock "$folder" cmake --build "$folder" --parallel "$(nproc)" "$@" </dev/null |
    sed -u '/no work to do/d; /Re-checking globbed/d' >&2
}

# install_node_modules [FOLDER]: installs the tools of the VS Code extension, or of that folder,
# unless they are newer than its lock file.
install_node_modules() {
  local folder=$root/${1:-plugins/vscode}
  [[ $folder/node_modules/.package-lock.json -nt $folder/package-lock.json ]] && return
  command -v npm >/dev/null || install_named nodejs npm
  npm --prefix "$folder" ci --ignore-scripts --no-audit --no-fund --loglevel error >&2 </dev/null
}

# Debian has no VS Code, so code-server comes from the PATH or, with micromamba, from conda-forge.
install_code_server() {
  local folder=$root/build/code-server
  if ! command -v code-server >/dev/null && [[ ! -x $folder/bin/code-server ]]; then
    command -v micromamba >/dev/null || return
    micromamba create -q -y -p "$folder" -c conda-forge code-server >&2 </dev/null || return
  fi
  install_named chromium
}

# Enchant changed its interface for providers twice after the version that Debian has.
install_later_enchants() {
  local version folder
  for version in 2.5.0 2.8.2; do
    folder=$root/build/enchant-$version
    [[ -x $folder/bin/enchant-2 ]] && continue
    command -v micromamba >/dev/null || return
    micromamba create -q -y -p "$folder" -c conda-forge "enchant=$version" >&2 </dev/null || return
  done
}

# configure_with_sanitizers FOLDER SANITIZERS [CMAKE OPTION...]: the tests, without dictionaries.
configure_with_sanitizers() {
  install_packages build test sanitize
  configure "$1" -DCMAKE_C_COMPILER=clang -DCMAKE_CXX_COMPILER=clang++ -DEMEND_SANITIZE="$2" \
    -DEMEND_BUILD_TESTS=ON -DEMEND_BUILD_DICTIONARIES=OFF -DEMEND_INSTALL=OFF "${@:3}"
}
