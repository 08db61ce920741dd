# shellcheck shell=sh disable=SC2154
# Builds $jar in the checkout $root, if it is missing or stale. The launcher sources this file.
lock=$root/target/launcher.lock

# Folders count too, since removing a file changes only its folder.
needs_build() {
  [ ! -f "$jar" ] ||
    [ -n "$(cd "$root" && find pom.xml grammar dialects conformance src/main \
      -newer "$jar" 2>/dev/null)" ]
}

# Two launchers in one pipeline must not build at once. The lock is a link to its owner's id.
take_lock() {
  until ln -s "$$" "$lock" 2>/dev/null; do
    if ! owner=$(readlink "$lock"); then
      # Either it was just released, or this file system has no links and we go without.
      ln -s "$$" "$lock" 2>/dev/null || [ ! -L "$lock" ] || continue
      break
    elif kill -0 "$owner" 2>/dev/null; then
      sleep 1
    else
      rm -f "$lock"
    fi
  done
  trap 'rm -f "$lock"' EXIT
  trap 'exit 130' HUP INT TERM
}

# Maven gets neither standard input nor standard output: both belong to the user's script.
build() {
  command -v mvn >/dev/null || fail 'building needs Maven, and mvn is not on the PATH'
  echo 'patois: building target/patois.jar with Maven; this can take a minute' >&2
  log=$root/target/launcher.log
  # Maven would keep the copies of suites and descriptors that have since been removed.
  rm -rf "$jar" "$root/target/classes/dev/patois/bundled" "$root/target/classes/META-INF/patois"
  if ! (cd "$root" && mvn -B -q -Dmaven.test.skip=true -DjarOnly package) \
    </dev/null >"$log" 2>&1; then
    rm -f "$jar"
    cat "$log" >&2
    fail 'the build failed'
  fi
}

if [ -L "$lock" ] || needs_build; then
  if ! mkdir -p "$root/target" 2>/dev/null || [ ! -w "$root/target" ]; then
    fail "cannot build, since $root/target cannot be written"
  fi
  take_lock
  if needs_build; then build; fi
  rm -f "$lock"
  trap - EXIT HUP INT TERM
fi
