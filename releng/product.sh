# Sourced with $root set: says where this system's product is built, and whether it is up to date.
case $(uname) in
  Darwin) system=macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse ;;
  *) system=linux/gtk/x86_64 ;;
esac
product=$root/releng/org.gruntlab.product/target/products/gruntlab/$system
stamp=$root/target/built

# Names as well as times, so that a deleted file counts too.
sources() {
  (cd "$root" && find pom.xml .mvn bundles features releng targetplatform examples/demo docs \
    \( -name target -o -name src-gen -o -name '.polyglot.*' -o -name '*.tycho*' -o -name '*.tests' \) -prune \
    -o -type f "$@" -print)
}

is_outdated() {
  [ ! -x "$product/gruntlab" ] || [ ! -f "$stamp" ] || [ -n "$(sources -newer "$stamp")" ] ||
    [ "$(sources | wc -l)" != "$(cat "$stamp")" ]
}

# Tycho would keep the classes of deleted sources, and the bundles of an earlier product.
begin_build() {
  mkdir -p "$root/target"
  rm -rf "$stamp" "$root"/bundles/*/target "$root"/features/*/target "$root"/releng/*/target
  sources | wc -l >"$stamp.new"
}

end_build() { mv "$stamp.new" "$stamp"; }
