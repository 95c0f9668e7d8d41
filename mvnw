#!/bin/sh
# Runs the Maven that Tycho needs, on a JDK 21 or newer. Any installed Maven fetches it, through the user's own settings.
set -eu
version=3.9.16
cache=${XDG_CACHE_HOME:-$HOME/.cache}/maven
fail() { echo "$1" >&2; exit 1; }

. "$(dirname "$0")/releng/find-jdk.sh"

maven=$cache/apache-maven-$version/bin/mvn
if [ ! -x "$maven" ]; then
  command -v mvn >/dev/null || fail "Maven is needed: install any version from 3.6.3 on."
  mkdir -p "$cache"
  # Outside the project, whose build extension an older Maven cannot load.
  (cd "$cache" &&
    mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy -DoutputDirectory=. \
      "-Dartifact=org.apache.maven:apache-maven:$version:tar.gz:bin" >&2 &&
    tar xzf "apache-maven-$version-bin.tar.gz")
fi
exec "$maven" "$@"
