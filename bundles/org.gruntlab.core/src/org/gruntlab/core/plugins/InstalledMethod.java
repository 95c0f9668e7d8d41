package org.gruntlab.core.plugins;

import java.net.URL;
import java.util.Optional;
import org.gruntlab.core.project.RecordFields;
import org.gruntlab.method.Method;
import org.gruntlab.method.declare.Declaration;

/**
 * A method with what the host adds to it.
 *
 * @param declaration the method's own, extended by the {@link RecordFields}
 * @param journal its BIRT design, if it has an official form
 */
public record InstalledMethod(Method method, Declaration declaration, Optional<URL> journal) {
  public InstalledMethod(Method method, Optional<URL> journal) {
    this(method, RecordFields.addTo(method.declaration()), journal);
  }

  public String id() {
    return declaration.id();
  }
}
