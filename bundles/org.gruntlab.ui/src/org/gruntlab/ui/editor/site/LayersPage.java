package org.gruntlab.ui.editor.site;

import java.util.List;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.gruntlab.core.edit.Rejection;
import org.gruntlab.core.edit.SiteEdits;
import org.gruntlab.method.text.Text;
import org.gruntlab.model.Borehole;
import org.gruntlab.model.Layer;
import org.gruntlab.model.ModelPackage;
import org.gruntlab.ui.Dialogs;
import org.gruntlab.ui.EditorContext;
import org.gruntlab.ui.Menus;
import org.gruntlab.ui.editor.OwnPage;
import org.gruntlab.ui.grid.Grid;
import org.gruntlab.ui.grid.GridModel;

/** A borehole's layers in a grid. */
final class LayersPage extends OwnPage implements GridModel {
  private static final List<EStructuralFeature> COLUMNS =
      List.of(
          ModelPackage.Literals.LAYER__TOP_METRES,
          ModelPackage.Literals.LAYER__BASE_METRES,
          ModelPackage.Literals.LAYER__ELEMENT,
          ModelPackage.Literals.LAYER__LEGEND,
          ModelPackage.Literals.LAYER__DESCRIPTION);

  private final Borehole borehole;
  private SiteEdits edits;
  private Grid grid;

  LayersPage(Borehole borehole) {
    this.borehole = borehole;
  }

  @Override
  public Text title() {
    return SitePane.CAPTIONS.text("layers");
  }

  @Override
  public Control create(Composite parent, EditorContext context) {
    edits = new SiteEdits(context.open());
    grid = new Grid(parent, this);
    grid.setMenu(
        menu ->
            menu.add(
                Menus.action(
                    SitePane.CAPTIONS.local("delete-layers"),
                    !grid.selectedRows().isEmpty(),
                    () ->
                        Dialogs.attempt(
                            () ->
                                edits.delete(
                                    grid.selectedRows().stream()
                                        .map(borehole.getLayers()::get)
                                        .toList())))));
    return grid.control();
  }

  @Override
  public void refresh() {
    grid.refresh();
  }

  @Override
  public int columnCount() {
    return COLUMNS.size();
  }

  @Override
  public int rowCount() {
    return borehole.getLayers().size();
  }

  @Override
  public String heading(int column) {
    return SitePane.caption(COLUMNS.get(column));
  }

  @Override
  public String text(int row, int column) {
    return SitePane.text(borehole.getLayers().get(row), COLUMNS.get(column));
  }

  @Override
  public boolean isNumeric(int column) {
    return column < 2;
  }

  @Override
  public boolean isEditable(int column) {
    return true;
  }

  @Override
  public Look look(int row, int column) {
    return isNumeric(column) && !tip(row, column).isEmpty() ? Look.DOUBT : Look.PLAIN;
  }

  @Override
  public String tip(int row, int column) {
    if (row >= rowCount()) {
      return "";
    }
    Layer layer = borehole.getLayers().get(row);
    Double above = row == 0 ? null : borehole.getLayers().get(row - 1).getBaseMetres();
    if (!isNumeric(column)) {
      return text(row, column);
    }
    if (layer.getTopMetres() == null
        || layer.getBaseMetres() == null
        || layer.getBaseMetres() <= layer.getTopMetres()) {
      return SitePane.CAPTIONS.local("no-thickness");
    }
    return column == 0 && above != null && !above.equals(layer.getTopMetres())
        ? SitePane.CAPTIONS.local("layer-gap")
        : "";
  }

  @Override
  public void set(List<Typed> cells) throws Rejection {
    edits.setLayers(
        borehole,
        cells.stream()
            .map(
                cell ->
                    new SiteEdits.LayerCell(cell.row(), COLUMNS.get(cell.column()), cell.text()))
            .toList());
  }
}
