# Sourced by the start script where no runtime is bundled: sets java_home to a Java 21 or newer, or stops.
suitable_java() { [ -x "$1/bin/java" ] && grep -Eqs '^JAVA_VERSION="(2[1-9]|[3-9][0-9])' "$1/release"; }

java_home=${JAVA_HOME:-}
if ! suitable_java "$java_home"; then
  java_on_path=$(readlink -f "$(command -v java)" 2>/dev/null)
  for java_home in "${java_on_path%/bin/java}" /usr/lib/jvm/* /Library/Java/JavaVirtualMachines/*/Contents/Home; do
    suitable_java "$java_home" && break
  done
  if ! suitable_java "$java_home"; then
    echo "Gruntlab needs Java 21 or newer: install it, or set JAVA_HOME." >&2
    echo "Для Gruntlab нужна Java 21 или новее: установите её или задайте JAVA_HOME." >&2
    exit 1
  fi
fi
