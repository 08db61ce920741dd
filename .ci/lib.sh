# shellcheck shell=bash
# What the scripts in this folder share.

step() {
  printf '\n== %s\n' "$1"
}

# need COMMAND PACKAGE: installs the Debian package unless the command is already there.
need() {
  if ! command -v "$1" >/dev/null; then
    step "Installing $2"
    local as_root=()
    if ((EUID != 0)); then as_root=(sudo); fi
    "${as_root[@]}" apt-get update -q
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -qy "$2"
  fi
}

# prints EXPECTED COMMAND...: fails unless the command prints that.
prints() {
  diff <("${@:2}") - <<<"$1"
}
