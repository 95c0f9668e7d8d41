# Sourced with $root and $JAVA_HOME set: where this system's product is, and how it is built.
products=$root/releng/org.gruntlab.product/target/products/gruntlab
case $(uname) in
  Darwin) product=$products/macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse ;;
  *) product=$products/linux/gtk/x86_64 ;;
esac
stamp=$root/target/built

# Names as well as times, so that a deleted file counts too.
sources() {
  (cd "$root" && find pom.xml .mvn LICENSE NOTICE.md bundles features releng targetplatform examples/demo docs \
    \( -name target -o -name src-gen -o -name '.polyglot.*' -o -name '*.tycho*' -o -name '*.tests' \) -prune \
    -o -type f "$@" -print)
}

is_outdated() {
  [ ! -x "$product/gruntlab" ] || [ ! -f "$stamp" ] || [ ! -f "$root/sdk/gruntlab-api.jar" ] ||
    [ -n "$(sources -newer "$stamp")" ] || [ "$(sources | wc -l)" != "$(cat "$stamp")" ]
}

# Tycho would keep the classes of deleted sources, and the bundles of an earlier product.
begin_build() {
  mkdir -p "$root/target" "$root/dropins"
  rm -rf "$stamp" "$root"/bundles/*/target "$root"/features/*/target "$root"/releng/*/target
  sources | wc -l >"$stamp.new"
}

end_build() {
  write_api_jar
  find "$products" -name 'org.eclipse.osgi_*.jar' -o -name 'org.eclipse.equinox.launcher_*.jar' |
    while read -r jar; do unsign "$jar"; done
  mv "$stamp.new" "$stamp"
}

# Java verifies these two jars at every start, and will not keep ready any class that extends a signed one.
unsign() (
  rm -rf "$root/target/unsigned"
  mkdir "$root/target/unsigned"
  cd "$root/target/unsigned"
  "$JAVA_HOME/bin/jar" --extract --file "$1"
  rm -f META-INF/*.SF META-INF/*.RSA
  "$JAVA_HOME/bin/jar" --create --file "$1" --manifest META-INF/MANIFEST.MF .
)

# All that a plugin is compiled against: the method bundle, and the workbench's one package of API.
write_api_jar() {
  mkdir -p "$root/sdk"
  awk '{ sub(/\r$/, "") } /^Export-Package:/ { print "Export-Package: " page ","; sub(/^[^ ]*/, ""); on = 1; print; next }
    /^[^ ]/ { on = 0 } on' page="$(grep -o 'org.gruntlab.ui.page;version="[^"]*"' "$root/bundles/org.gruntlab.ui/META-INF/MANIFEST.MF")" \
    "$root/bundles/org.gruntlab.method/META-INF/MANIFEST.MF" >"$root/target/api.mf"
  "$JAVA_HOME/bin/jar" --create --file "$root/sdk/gruntlab-api.jar" --manifest "$root/target/api.mf" \
    -C "$root/bundles/org.gruntlab.method/target/classes" org \
    -C "$root/bundles/org.gruntlab.ui/target/classes" org/gruntlab/ui/page
}

# Two commands started together must not build into the same folders.
lock_build() {
  mkdir -p "$root/target"
  exec 9>"$root/target/build.lock"
  if command -v flock >/dev/null; then flock 9; fi
}

# Builds without the checks, and shows the log only if that fails. The arguments go to Maven.
build() {
  log=$root/target/build.log
  echo "Building Gruntlab; the first time takes a few minutes. The log is $log" >&2
  begin_build
  if ! (cd "$root" && ./mvnw -B -T2 package -pl :org.gruntlab.product -am -Dspotless.check.skip -Dcheckstyle.skip "$@") \
    </dev/null >"$log" 2>&1; then
    grep -F '[ERROR]' "$log" | head -n 30 >&2
    tail -n 3 "$log" >&2
    exit 1
  fi
  end_build
}

build_if_outdated() {
  if is_outdated; then
    lock_build
    if is_outdated; then build -Pthis-system; fi
    exec 9>&-
  fi
}
