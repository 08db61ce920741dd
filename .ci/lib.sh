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

# maven_jar GROUP:NAME:VERSION:jar:CLASSIFIER: fetches a program's jar, and prints its path.
maven_jar() {
  local name version classifier
  IFS=: read -r _ name version _ classifier <<<"$1"
  local jar=$PWD/target/tools/$name-$version-$classifier.jar
  if [[ ! -f $jar ]]; then
    mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.11.0:copy \
      -Dartifact="$1" -DoutputDirectory=target/tools >&2 || return
  fi
  echo "$jar"
}

antlr_jar() {
  maven_jar "org.antlr:antlr4:$(sed -n 's|.*<antlr.version>\(.*\)</antlr.version>.*|\1|p' pom.xml):jar:complete"
}
