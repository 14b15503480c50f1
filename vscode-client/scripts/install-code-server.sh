#!/usr/bin/env bash
# Installs the VS Code that the end-to-end test drives: code-server, from the npm registry.
# Needs Node 20 with its headers, g++, make, python3 and ripgrep. A second run returns at once.
# With --check it installs nothing, and only its exit code tells whether code-server is there.
set -euo pipefail

version=4.100.3 # VS Code 1.100, the last release that runs on Node 20
home=${RACELINT_CODE_SERVER:-${XDG_CACHE_HOME:-$HOME/.cache}/racelint-test-tools/code-server}
stamp=$home/installed-$version
[ ! -e "$stamp" ] || exit 0
[ "${1:-}" != --check ] || exit 1

fail() {
  echo "install-code-server: $1" >&2
  exit 1
}

[[ $(node --version) == v20.* ]] || fail "code-server $version needs Node 20, not $(node --version)"
ripgrep=$(command -v rg) || fail "ripgrep (rg) is not installed"
node_prefix=$(node -p 'path.resolve(fs.realpathSync(process.execPath), "../..")')
node_gyp=$(dirname "$(readlink -f "$(command -v npm)")")/../node_modules/node-gyp/bin/node-gyp.js

# The packages' install scripts would download binaries, so their native parts are compiled here.
compile() {
  local module=$1
  shift
  node "$node_gyp" rebuild --directory="$module" --nodedir="$node_prefix" "$@" \
    >"$home/compile.log" 2>&1 || fail "could not compile $module: see $home/compile.log"
}

mkdir -p "$home"
cd "$home"
echo '{ "private": true }' >package.json
npm install --ignore-scripts --no-audit --no-fund --save-exact "code-server@$version"
compile node_modules/argon2 -- \
  -Dmodule_name=argon2 -Dmodule_path=lib/binding/napi-v3 -Dnapi_build_version=3

cd node_modules/code-server/lib/vscode
npm install --ignore-scripts --no-audit --no-fund --omit=dev
compile node_modules/@vscode/spdlog
compile node_modules/native-watchdog
compile node_modules/node-pty
ln -sfn node_modules node_modules.asar
mkdir -p node_modules/@vscode/ripgrep/bin
ln -sf "$ripgrep" node_modules/@vscode/ripgrep/bin/rg

touch "$stamp"
