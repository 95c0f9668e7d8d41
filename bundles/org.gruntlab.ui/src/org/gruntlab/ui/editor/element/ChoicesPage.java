package org.gruntlab.ui.editor.element;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.gruntlab.core.project.Stored;
import org.gruntlab.method.declare.ChoiceField;
import org.gruntlab.method.declare.Field;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.text.Text;
import org.gruntlab.site.Characteristic;
import org.gruntlab.site.Treatments;
import org.gruntlab.ui.EditorContext;
import org.gruntlab.ui.editor.OwnPage;
import org.gruntlab.ui.widgets.EntryBox;
import org.gruntlab.ui.widgets.Scroller;

/** The engineer's choices for one characteristic. */
final class ChoicesPage extends OwnPage {
  private final Supplier<Characteristic> shown;
  private final Map<Field, Runnable> updates = new LinkedHashMap<>();
  private EditorContext context;
  private Scroller form;

  ChoicesPage(Supplier<Characteristic> shown) {
    this.shown = shown;
  }

  @Override
  public Text title() {
    return DesignValuesPage.CAPTIONS.text("choices");
  }

  @Override
  public Control create(Composite parent, EditorContext editor) {
    context = editor;
    form = new Scroller(parent, 2);
    return form.control();
  }

  @Override
  public void refresh() {
    Sheet sheet = shown.get().evaluation().sheet();
    List<Field> fields =
        shown.get().choices().stream()
            .filter(field -> field.usage().applies().holdsFor(sheet))
            .toList();
    if (!fields.equals(List.copyOf(updates.keySet()))) {
      updates.clear();
      form.clear();
      fields.forEach(
          field ->
              updates.put(
                  field,
                  field instanceof ChoiceField<?> choice
                      ? addList(choice)
                      : addBox((NumberField) field)));
      form.reflow();
    }
    updates.values().forEach(Runnable::run);
  }

  private Runnable addList(ChoiceField<?> field) {
    Scroller.wrapped(form.content(), field.caption().local());
    Combo list = new Combo(form.content(), SWT.READ_ONLY);
    GridDataFactory.fillDefaults().grab(true, false).hint(110, SWT.DEFAULT).applyTo(list);
    list.add(DesignValuesPage.CAPTIONS.local("default"));
    field.options().forEach(option -> list.add(option.caption().local()));
    list.addListener(
        SWT.Selection,
        event ->
            choose(
                field,
                list.getSelectionIndex() == 0
                    ? ""
                    : field.options().get(list.getSelectionIndex() - 1).choice().id()));
    // The wheel must scroll the page, and not change a signed figure in passing.
    list.addListener(SWT.MouseWheel, event -> event.doit = false);
    return () ->
        list.select(
            Math.max(0, list.indexOf(shown.get().evaluation().sheet().shown(field).local())));
  }

  private Runnable addBox(NumberField field) {
    Scroller.wrapped(form.content(), field.caption().plus(", ", field.unit()).local());
    EntryBox box = new EntryBox(form.content(), typed -> choose(field, typed));
    GridDataFactory.fillDefaults().applyTo(box.box());
    return () -> box.show(Stored.text(Treatments.chosen(shown.get(), field)).local());
  }

  /** Later, since the edit may replace the very control that asked for it. */
  private void choose(Field field, String typed) {
    Characteristic characteristic = shown.get();
    form.control()
        .getDisplay()
        .asyncExec(() -> Treatments.choose(context.open(), characteristic, field, typed));
  }
}
