# shellcheck shell=bash
# Sourced by every script: finds each tool or installs it, saying so first.

cd "$(dirname "${BASH_SOURCE[0]}")/../.." || exit 1

TRUNK_VERSION=0.21.14
RUST_MINOR=95
WASM_TARGET=wasm32-unknown-unknown
TOOLS="${QUEUELAB_TOOLS:-${XDG_CACHE_HOME:-$HOME/.cache}/queuelab/tools}"
PATH="$TOOLS/bin:$PWD/node_modules/.bin:$PATH:${CARGO_HOME:-$HOME/.cargo}/bin"
WASM_ENV=()

say() { printf 'queuelab: %s\n' "$*" >&2; }
fail() { say "$*"; exit 1; }
have() { command -v "$1" >/dev/null 2>&1; }

install_debian_packages() {
  have apt-get || fail "please install these, then run this again: $*"
  say "installing Debian packages: $*"
  local as_root=()
  [ "$(id -u)" -eq 0 ] || as_root=(sudo)
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@"
}

rust_is_recent() {
  have rustc && [ "$(rustc --version | cut -d. -f2)" -ge "$RUST_MINOR" ]
}

has_wasm_target() {
  rust_is_recent && [ -d "$(rustc --print sysroot)/lib/rustlib/$WASM_TARGET" ]
}

DEBIAN_RUST=(rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web lld-22)

has_debian_rust() {
  have dpkg-query &&
    [ "$(dpkg-query -W -f '${db:Status-Status}\n' "${DEBIAN_RUST[@]}" 2>/dev/null | grep -cx installed)" -eq "${#DEBIAN_RUST[@]}" ]
}

add_wasm_target() {
  rust_is_recent && have rustup || return 1
  say "installing the $WASM_TARGET target with rustup"
  rustup target add "$WASM_TARGET"
}

# Debian ships the standard library's sources, so wasm can be built with no prebuilt target.
# They match only Debian's compiler, which must therefore come first on PATH.
use_debian_rust() {
  mkdir -p "$TOOLS/debian-rust"
  local tool
  for tool in cargo rustc rustdoc rustfmt cargo-fmt cargo-clippy clippy-driver; do
    [ -e "$TOOLS/debian-rust/$tool" ] || ln -sf "/usr/bin/$tool" "$TOOLS/debian-rust/$tool"
  done
  PATH="$TOOLS/debian-rust:$PATH"
  WASM_ENV=(RUSTC_BOOTSTRAP=1 "CARGO_UNSTABLE_BUILD_STD=std,panic_abort"
    CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=wasm-ld-22)
}

need_rust() {
  have cc || install_debian_packages build-essential
  has_wasm_target && return
  if ! has_debian_rust; then
    add_wasm_target && return
    have apt-get || fail "please install Rust 1.$RUST_MINOR or later with the $WASM_TARGET target (see rustup.rs)"
    say "no prebuilt $WASM_TARGET target is to be had, so Debian's Rust will build it from source"
    install_debian_packages "${DEBIAN_RUST[@]}"
  fi
  use_debian_rust
}

# Light optimisation: these tools take far longer to compile than they ever spend running.
install_crate() {
  say "installing $1 into $TOOLS (a few minutes, once)"
  CARGO_PROFILE_RELEASE_OPT_LEVEL=1 CARGO_PROFILE_RELEASE_LTO=off CARGO_PROFILE_RELEASE_CODEGEN_UNITS=16 \
    cargo install --force --root "$TOOLS" "$@"
}

need_trunk() {
  [ "$(trunk --version 2>/dev/null)" = "trunk $TRUNK_VERSION" ] ||
    install_crate trunk --version "$TRUNK_VERSION" --locked
  local bindgen
  bindgen=$(grep -A1 '^name = "wasm-bindgen"' Cargo.lock | sed -n 's/^version = "\(.*\)".*/\1/p')
  [ "$(wasm-bindgen --version 2>/dev/null | cut -d' ' -f2)" = "$bindgen" ] ||
    install_crate wasm-bindgen-cli --version "$bindgen" --bin wasm-bindgen
}

need_node_packages() {
  have npm || install_debian_packages nodejs npm
  [ "$(node -p 'parseInt(process.versions.node)')" -ge 20 ] || fail "please install Node.js 20 or later"
  cmp -s package-lock.json node_modules/.installed-lock && return
  say "installing the npm packages of package.json into node_modules"
  npm ci --no-audit --no-fund
  cp package-lock.json node_modules/.installed-lock
}

need_build_tools() {
  need_rust
  need_trunk
  need_node_packages
}

first_on_path() {
  local name
  for name in "$@"; do command -v "$name" && return; done
}

need_chromium() {
  CHROMIUM="${CHROMIUM:-$(first_on_path chromium chromium-browser google-chrome || true)}"
  [ -n "$CHROMIUM" ] || { install_debian_packages chromium fonts-dejavu-core; CHROMIUM=$(command -v chromium); }
  export CHROMIUM
}

need_firefox() {
  FIREFOX="${FIREFOX:-$(first_on_path firefox-esr firefox || true)}"
  [ -n "$FIREFOX" ] || { install_debian_packages firefox-esr; FIREFOX=$(command -v firefox-esr); }
  export FIREFOX
}

need_linters() {
  have shellcheck || install_debian_packages shellcheck
  if ! cargo clippy --version >/dev/null 2>&1 || ! cargo fmt --version >/dev/null 2>&1; then
    say "installing clippy and rustfmt with rustup"
    rustup component add clippy rustfmt
  fi
}

# Runs a command that compiles for wasm. Trunk rejects the usual NO_COLOR=1.
for_wasm() { env -u NO_COLOR ${WASM_ENV[@]+"${WASM_ENV[@]}"} "$@"; }
