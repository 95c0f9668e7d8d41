package org.gruntlab.core.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gruntlab.core.project.Stored;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.plot.Handle;
import org.gruntlab.method.unit.Measured;
import org.gruntlab.method.unit.Rounding;

/** Stores a dragged construction as the input that it stands for, and resets it. */
public record HandleEdits(TestEdits edits) {
  /** A mouse is not more exact than this. */
  private static final Rounding DRAGGED = Rounding.upTo(3);

  public void move(Handle handle, Measured to) {
    switch (handle.target()) {
      case Handle.InField(NumberField field) ->
          edits.setField(field, DRAGGED.text(to.in(edits.unitOf(field))).english());
      case Handle.InRow target -> {
        String typed = DRAGGED.text(to.in(edits.unitOf(target.table(), target.field()))).english();
        Optional<Row> own = row(target);
        int row =
            own.map(found -> found.address().row())
                .orElseGet(
                    () ->
                        Stored.table(edits.test(), target.table().key())
                            .map(Stored::rowCount)
                            .orElse(0));
        List<TestEdits.Typed> cells =
            new ArrayList<>(List.of(new TestEdits.Typed(row, target.field(), typed)));
        if (own.isEmpty()) {
          cells.add(new TestEdits.Typed(row, target.labelColumn(), target.label()));
        }
        edits.setCells(target.table(), cells);
      }
    }
  }

  public boolean isOverridden(Handle handle) {
    return switch (handle.target()) {
      case Handle.InField(NumberField field) -> !Stored.words(edits.test(), field).isEmpty();
      case Handle.InRow target -> row(target).filter(row -> row.has(target.field())).isPresent();
    };
  }

  /** Returns to the automatic picks, as one undo step. */
  public void reset(List<Handle> handles) {
    List<Runnable> steps = handles.stream().filter(this::isOverridden).map(this::clearing).toList();
    edits
        .open()
        .change(TestEdits.CAPTIONS.text("reset"), edits.test(), () -> steps.forEach(Runnable::run));
  }

  private Runnable clearing(Handle handle) {
    return switch (handle.target()) {
      case Handle.InField(NumberField field) -> () -> edits.setField(field, "");
      case Handle.InRow target -> {
        int row = row(target).orElseThrow().address().row();
        yield () ->
            edits.setCells(target.table(), List.of(new TestEdits.Typed(row, target.field(), "")));
      }
    };
  }

  private Optional<Row> row(Handle.InRow target) {
    return edits
        .open()
        .evaluate(edits.test())
        .sheet()
        .groups(target.table(), target.labelColumn())
        .getOrDefault(target.label(), List.of())
        .stream()
        .findFirst();
  }
}
