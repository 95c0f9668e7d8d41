package org.gruntlab.core.plugins;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.gruntlab.method.declare.Names;
import org.gruntlab.method.text.Captions;
import org.gruntlab.method.text.Text;

/** The installed methods. Of two with one id or name, the first counts. */
public final class Methods {
  private final Map<String, Supplier<Optional<InstalledMethod>>> sources = new LinkedHashMap<>();
  private final Map<String, Optional<InstalledMethod>> loaded = new HashMap<>();

  public Methods(List<InstalledMethod> methods) {
    methods.forEach(method -> add(method.id(), () -> Optional.of(method)));
  }

  /** It is loaded when first asked for: declaring them all takes longer than a calculation. */
  synchronized void add(String id, Supplier<Optional<InstalledMethod>> source) {
    sources.putIfAbsent(id, source);
  }

  /** Sorted by id. */
  public synchronized List<InstalledMethod> all() {
    return sources.keySet().stream().sorted().flatMap(id -> byId(id).stream()).toList();
  }

  public synchronized Optional<InstalledMethod> byId(String id) {
    return sources.containsKey(id)
        ? loaded.computeIfAbsent(id, key -> sources.get(key).get())
        : Optional.empty();
  }

  /** The method that a person means by its id or either of its names. */
  public synchronized Optional<InstalledMethod> named(String words) {
    return byId(words)
        .or(
            () ->
                sources.keySet().stream()
                    .flatMap(id -> byId(id).stream())
                    .filter(method -> Names.match(words, method.id(), method.declaration().name()))
                    .findFirst());
  }

  /** Says that there is no such method, and which there are. */
  public Text unknown(String words) {
    return Captions.of(Methods.class)
        .text(
            "unknown-method",
            Text.of(words),
            Text.of(all().stream().map(InstalledMethod::id).collect(Collectors.joining(", "))));
  }
}
