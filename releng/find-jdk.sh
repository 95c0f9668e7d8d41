# Sourced by the scripts that need Java: points JAVA_HOME at a JDK 21 or newer, or stops.
suitable_jdk() { [ -x "$1/bin/javac" ] && grep -Eqs '^JAVA_VERSION="(2[1-9]|[3-9][0-9])' "$1/release"; }

javac_on_path=$(readlink -f "$(command -v javac)" 2>/dev/null || true)
for jdk in "${JAVA_HOME:-}" "${javac_on_path%/bin/javac}" /usr/lib/jvm/* /opt/java/* \
  "${HOME:-}"/.sdkman/candidates/java/* /Library/Java/JavaVirtualMachines/*/Contents/Home; do
  suitable_jdk "$jdk" && break
done
if ! suitable_jdk "$jdk"; then
  echo "A JDK 21 or newer is needed: install one, or set JAVA_HOME." >&2
  exit 1
fi
export JAVA_HOME="$jdk"
