package org.gruntlab.core.plugins;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.gruntlab.method.declare.Names;
import org.gruntlab.method.text.Captions;
import org.gruntlab.method.text.Text;

/** The installed methods, sorted by id. Of two with one id or name, the first counts. */
public final class Methods {
  private final Map<String, InstalledMethod> byId = new TreeMap<>();

  private final List<InstalledMethod> inOrderGiven;

  public Methods(List<InstalledMethod> methods) {
    inOrderGiven = List.copyOf(methods);
    methods.forEach(method -> byId.putIfAbsent(method.id(), method));
  }

  public List<InstalledMethod> all() {
    return List.copyOf(byId.values());
  }

  public Optional<InstalledMethod> byId(String id) {
    return Optional.ofNullable(byId.get(id));
  }

  /** The method that a person means by its id or either of its names. */
  public Optional<InstalledMethod> named(String words) {
    return inOrderGiven.stream()
        .filter(method -> Names.match(words, method.id(), method.declaration().name()))
        .findFirst();
  }

  /** Says that there is no such method, and which there are. */
  public Text unknown(String words) {
    return Captions.of(Methods.class)
        .text("unknown-method", Text.of(words), Text.of(String.join(", ", byId.keySet())));
  }
}
