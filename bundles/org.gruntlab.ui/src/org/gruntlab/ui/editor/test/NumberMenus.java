package org.gruntlab.ui.editor.test;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.gruntlab.core.project.LinkText;
import org.gruntlab.core.project.Projects;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.outcome.Result;
import org.gruntlab.method.unit.Unit;
import org.gruntlab.method.unit.Units;
import org.gruntlab.model.LabTest;
import org.gruntlab.ui.Dialogs;
import org.gruntlab.ui.EditorContext;
import org.gruntlab.ui.Menus;
import org.gruntlab.ui.Titles;
import org.gruntlab.ui.widgets.Picker;

/** What can be done to a numeric field or column besides typing. */
final class NumberMenus {
  private NumberMenus() {}

  private record Offer(LabTest test, Result result) {}

  static void units(IMenuManager menu, Unit current, Consumer<Unit> choose) {
    menu.add(Menus.action(TestPane.CAPTIONS.local("numbers-are-in"), false, () -> {}));
    Units.alike(current)
        .forEach(
            unit ->
                menu.add(
                    Menus.check(
                        unit.text().isEmpty()
                            ? TestPane.CAPTIONS.local("fractions")
                            : unit.text().local(),
                        unit.equals(current),
                        () -> {
                          if (!unit.equals(current)) {
                            choose.accept(unit);
                          }
                        })));
  }

  /** Lets the user pick another test's result that has the field's dimension. */
  static IAction link(EditorContext context, NumberField field, Consumer<String> store) {
    String title = TestPane.CAPTIONS.local("link");
    return Menus.action(
        title + "…",
        true,
        () -> {
          List<Offer> offers =
              Projects.tests(context.open().project()).stream()
                  .filter(test -> test != context.subject())
                  .flatMap(
                      test ->
                          context.open().evaluate(test).outcome().results().stream()
                              .filter(
                                  result ->
                                      result.output() instanceof Output.Numeric output
                                          && output.unit().measuresAs(field.unit()))
                              .map(result -> new Offer(test, result)))
                  .toList();
          Picker.pick(
                  title,
                  Dialogs.literal(field.caption().local()),
                  offers,
                  offer ->
                      Titles.brief(offer.test())
                          + ": "
                          + Titles.flat(offer.result().output().caption().local())
                          + " = "
                          + offer.result().textWithUnit().local())
              .ifPresent(
                  offer ->
                      store.accept(
                          LinkText.to(offer.test(), offer.result().output().key()).toString()));
        });
  }
}
