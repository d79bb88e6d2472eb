# shellcheck shell=bash disable=SC2154
# The packages that hold the engine as WebAssembly.

javascript=$root/bindings/javascript

bundle() {
  "$javascript/node_modules/.bin/esbuild" --bundle --log-level=warning "$@"
}

# Leaves the content of the npm package in $work/npm.
stage_npm() {
  local stage=$work/npm language
  # Three packages start from it, and one run stages it once.
  [[ $work/npm.run -nt $work/run ]] && return
  command -v micromamba >/dev/null || fail "the WebAssembly compiler needs micromamba on the PATH"
  install_packages build package
  build_native
  install_node_modules bindings/javascript
  cross_build wasm emend library
  fresh_folder "$stage"
  mkdir "$stage/bin"

  "$javascript/node_modules/.bin/tsc" -p "$javascript" --outDir "$stage/lib"
  cp "$work"/wasm/bin/library.{js,wasm} "$stage/lib/"
  bundle "$javascript/command/main.ts" --platform=node --target=node18 --supported:dynamic-import=false \
    --banner:js='#!/usr/bin/env node' --outfile="$stage/bin/emend.cjs"
  cp "$work/wasm/bin/emend.js" "$stage/bin/command.cjs"
  cp "$work/wasm/bin/emend.wasm" "$stage/bin/command.wasm"

  copy_data "$stage"
  mkdir "$stage/share/emend/small"
  for language in en_US en_GB; do
    "$native/bin/emend" compile --small "$stage/share/emend/dictionaries/$language.emd" \
      -o "$stage/share/emend/small/$language.emd"
  done

  local emscripten=$toolchain/lib/emscripten-4.0.9
  print_notices "Emscripten's runtime (MIT), musl (MIT) and LLVM's C++ library (Apache 2.0)." \
    Emscripten "$emscripten/LICENSE" musl "$emscripten/system/lib/libc/musl/COPYRIGHT" \
    libc++ "$emscripten/system/lib/libcxx/LICENSE.TXT" >"$stage/COPYRIGHT"
  cp "$javascript/package.json" "$stage/"
  cp "$root/docs/javascript.md" "$stage/README.md"
  (cd "$stage" && npm pkg delete scripts devDependencies && npm pkg set version="$version")
  touch "$work/npm.run"
}

package_npm() {
  stage_npm
  (cd "$work/npm" && npm pack --loglevel error --pack-destination "$dist" >/dev/null)
  echo "$dist/emend-$version.tgz"
}

package_web() {
  local stage=$work/npm site=$dist/emend-$version-web first
  stage_npm
  fresh_folder "$site"
  cp "$javascript"/page/{index.html,page.css} "$site/"
  cp "$stage/COPYRIGHT" "$site/COPYRIGHT.txt"
  # The page unpacks these itself, so any server will do.
  gzip -9n <"$stage/lib/library.wasm" >"$site/library.wasm.gz"
  gzip -9n <"$stage/share/emend/small/en_US.emd" >"$site/en_US-small.emd.gz"
  gzip -n <"$stage/share/emend/dictionaries/en_US.emd" >"$site/en_US.emd.gz"
  first=$(cat "$site"/{library.wasm,en_US-small.emd}.gz | wc -c)

  # The sources import the module that Emscripten made from beside them.
  fresh_folder "$work/page"
  cp -r "$javascript"/{page,src,tsconfig.json} "$work/page/"
  cp "$stage/lib/library.js" "$work/page/src/"
  bundle "$work"/page/page/{main,worker}.ts --minify --target=es2022 --outdir="$site" \
    --define:FIRST_DOWNLOAD_BYTES="$first" --define:import.meta.url=location.href
  echo "$site"
}

package_vscode() {
  local extension=$root/plugins/vscode stage=$work/vscode package=$dist/emend-$version.vsix
  stage_npm
  install_node_modules
  npm --prefix "$extension" run --silent build
  fresh_folder "$stage"
  mkdir "$stage"/{dist,server}
  cp "$extension"/{package.json,README.md} "$stage/"
  cp "$extension/dist/extension.js" "$stage/dist/"
  cp -r "$work"/npm/{bin,share} "$stage/server/"
  rm -r "$stage/server/share/emend/small"
  {
    cat "$work/npm/COPYRIGHT"
    # What esbuild has bundled into the extension.
    npm --prefix "$extension" ls --omit=dev --all --parseable | tail -n +2 | while read -r folder; do
      printf '\n\n======== %s\n\n' "${folder##*/}"
      find "$folder" -maxdepth 1 -iname 'license*' -exec cat {} +
    done
  } >"$stage/LICENSE.txt"
  (
    cd "$stage" || exit
    npm pkg set 'files[]=server/**' 'files[]=LICENSE.txt' version="$version"
    "$extension/node_modules/.bin/vsce" package --no-dependencies --allow-missing-repository \
      --out "$package" >/dev/null
  )
  echo "$package"
}
