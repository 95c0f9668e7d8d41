package org.gruntlab.ui.widgets;

import java.util.function.Supplier;
import org.eclipse.core.runtime.PlatformObject;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPersistableElement;

/** An editor's input: one object, which is never restored from an earlier run. */
public final class PartInput<T> extends PlatformObject implements IEditorInput {
  private final T subject;
  private final Supplier<String> name;

  public PartInput(T subject, Supplier<String> name) {
    this.subject = subject;
    this.name = name;
  }

  public T subject() {
    return subject;
  }

  @Override
  public boolean exists() {
    return true;
  }

  @Override
  public ImageDescriptor getImageDescriptor() {
    return null;
  }

  @Override
  public String getName() {
    return name.get();
  }

  @Override
  public IPersistableElement getPersistable() {
    return null;
  }

  @Override
  public String getToolTipText() {
    return getName();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof PartInput<?> input && subject.equals(input.subject);
  }

  @Override
  public int hashCode() {
    return subject.hashCode();
  }
}
