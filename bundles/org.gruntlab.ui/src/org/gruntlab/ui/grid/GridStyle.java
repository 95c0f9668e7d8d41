package org.gruntlab.ui.grid;

import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.config.CellConfigAttributes;
import org.eclipse.nebula.widgets.nattable.config.IConfigRegistry;
import org.eclipse.nebula.widgets.nattable.config.IEditableRule;
import org.eclipse.nebula.widgets.nattable.edit.EditConfigAttributes;
import org.eclipse.nebula.widgets.nattable.edit.editor.ComboBoxCellEditor;
import org.eclipse.nebula.widgets.nattable.edit.editor.TextCellEditor;
import org.eclipse.nebula.widgets.nattable.grid.GridRegion;
import org.eclipse.nebula.widgets.nattable.grid.layer.DefaultGridLayer;
import org.eclipse.nebula.widgets.nattable.layer.DataLayer;
import org.eclipse.nebula.widgets.nattable.layer.LabelStack;
import org.eclipse.nebula.widgets.nattable.painter.cell.ICellPainter;
import org.eclipse.nebula.widgets.nattable.painter.cell.TextPainter;
import org.eclipse.nebula.widgets.nattable.style.BorderStyle;
import org.eclipse.nebula.widgets.nattable.style.CellStyleAttributes;
import org.eclipse.nebula.widgets.nattable.style.DisplayMode;
import org.eclipse.nebula.widgets.nattable.style.HorizontalAlignmentEnum;
import org.eclipse.nebula.widgets.nattable.style.Style;
import org.eclipse.nebula.widgets.nattable.style.TextDecorationEnum;
import org.eclipse.nebula.widgets.nattable.style.theme.ModernNatTableThemeConfiguration;
import org.eclipse.nebula.widgets.nattable.style.theme.ThemeConfiguration;
import org.eclipse.nebula.widgets.nattable.util.GUIHelper;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Event;
import org.gruntlab.ui.Dialogs;
import org.gruntlab.ui.widgets.Colours;

/** How a grid looks, and which editor each cell gets. */
final class GridStyle {
  private static final String NUMBER = "number";
  private static final String EDITABLE = "editable";
  private static final String CHOICE = "choice";
  private static final int PADDING = 14;
  private static final int SAMPLED_ROWS = 40;
  private static final int WIDEST = 260;

  private final GridModel model;
  private final NatTable table;
  private final DataLayer body;
  private final DataLayer header;
  private final Font font = JFaceResources.getDefaultFont();

  GridStyle(GridModel model, NatTable table, DefaultGridLayer layers) {
    this.model = model;
    this.table = table;
    body = (DataLayer) layers.getBodyDataLayer();
    header = (DataLayer) layers.getColumnHeaderDataLayer();
    body.setConfigLabelAccumulator(this::label);
    // Columns are found by their place, so they must keep it.
    layers.getBodyLayer().getColumnReorderLayer().clearConfiguration();
    table.setBackground(GUIHelper.COLOR_WHITE);

    table.addListener(SWT.MouseMove, this::showTip);
  }

  /** Call it once the table is configured, so that it overrides the layers' own styles. */
  void apply() {
    IConfigRegistry registry = table.getConfigRegistry();
    table.setTheme(theme());
    registry.registerConfigAttribute(EditConfigAttributes.OPEN_ADJACENT_EDITOR, false);
    ICellPainter heading = new TextPainter(true, true, 2);
    registry.registerConfigAttribute(
        CellConfigAttributes.CELL_PAINTER, heading, DisplayMode.NORMAL, GridRegion.COLUMN_HEADER);
    registry.registerConfigAttribute(
        CellConfigAttributes.CELL_PAINTER, heading, DisplayMode.SELECT, GridRegion.COLUMN_HEADER);
    style(registry, NUMBER)
        .setAttributeValue(CellStyleAttributes.HORIZONTAL_ALIGNMENT, HorizontalAlignmentEnum.RIGHT);
    Map.of(
            GridModel.Look.COMPUTED,
            Colours.COMPUTED,
            GridModel.Look.DOUBT,
            Colours.DOUBT,
            GridModel.Look.FAULT,
            Colours.FAULT)
        .forEach(
            (look, colour) ->
                style(registry, look.name())
                    .setAttributeValue(CellStyleAttributes.BACKGROUND_COLOR, colour));
    Style excluded = style(registry, GridModel.Look.EXCLUDED.name());
    excluded.setAttributeValue(CellStyleAttributes.FOREGROUND_COLOR, Colours.MUTED);
    excluded.setAttributeValue(
        CellStyleAttributes.TEXT_DECORATION, TextDecorationEnum.STRIKETHROUGH);
    registry.registerConfigAttribute(
        EditConfigAttributes.CELL_EDITABLE_RULE,
        IEditableRule.ALWAYS_EDITABLE,
        DisplayMode.EDIT,
        EDITABLE);
    registry.registerConfigAttribute(
        EditConfigAttributes.CELL_EDITOR,
        new TextCellEditor(true, true),
        DisplayMode.NORMAL,
        EDITABLE);
    registry.registerConfigAttribute(EditConfigAttributes.SUPPORT_MULTI_EDIT, false);
    ComboBoxCellEditor choices = new ComboBoxCellEditor((column, row) -> model.choices(column), 10);
    choices.setFreeEdit(true);
    registry.registerConfigAttribute(
        EditConfigAttributes.CELL_EDITOR, choices, DisplayMode.EDIT, CHOICE);
  }

  /** Makes each column as wide as its first values and the words of its heading. */
  void fitColumns() {
    GC gc = new GC(table);
    gc.setFont(font);
    int line = gc.getFontMetrics().getHeight();
    int lines = 1;
    for (int column = 0; column < model.columnCount(); column++) {
      int at = column;
      String heading = model.heading(column);
      int width =
          Stream.concat(
                  Stream.of(heading.split("\\s+")),
                  IntStream.range(0, Math.min(SAMPLED_ROWS, model.rowCount()))
                      .mapToObj(row -> model.text(row, at)))
              .mapToInt(text -> gc.stringExtent(text).x)
              .max()
              .orElse(0);
      width = Math.clamp(Math.max(width, gc.stringExtent(heading).x * 2 / 5) + 2, 3 * line, WIDEST);
      body.setColumnWidthByPosition(column, width + PADDING, false);
      lines = Math.max(lines, linesOf(heading, width + 2, gc));
    }
    body.setDefaultRowHeight(line + 5);
    header.setDefaultRowHeight(lines * line + 6);
    gc.dispose();
  }

  private static int linesOf(String heading, int width, GC gc) {
    int lines = 1;
    String line = "";
    for (String word : heading.split("\\s+")) {
      boolean fits = line.isEmpty() || gc.stringExtent(line + " " + word).x <= width;
      lines += fits ? 0 : 1;
      line = fits ? (line + " " + word).strip() : word;
    }
    return lines;
  }

  private ThemeConfiguration theme() {
    ModernNatTableThemeConfiguration theme = new ModernNatTableThemeConfiguration();
    Color selected = new Color(0xCC, 0xE0, 0xF5);
    theme.defaultFont = theme.cHeaderFont = theme.rHeaderFont = font;
    theme.defaultSelectionFont =
        theme.cHeaderSelectionFont =
            theme.rHeaderSelectionFont = theme.selectionAnchorSelectionFont = font;
    theme.defaultFgColor =
        theme.defaultSelectionFgColor = theme.selectionAnchorSelectionFgColor = Colours.INK;
    theme.cHeaderFgColor =
        theme.rHeaderFgColor =
            theme.cHeaderSelectionFgColor = theme.rHeaderSelectionFgColor = Colours.INK;
    theme.cHeaderBgColor = theme.rHeaderBgColor = theme.cornerBgColor = new Color(0xEC, 0xEC, 0xEC);
    theme.defaultSelectionBgColor = theme.selectionAnchorSelectionBgColor = selected;
    theme.cHeaderSelectionBgColor = theme.rHeaderSelectionBgColor = selected;
    theme.selectionAnchorSelectionBorderStyle =
        new BorderStyle(2, new Color(0x0B, 0x53, 0x94), BorderStyle.LineStyleEnum.SOLID);
    theme.cHeaderHAlign = HorizontalAlignmentEnum.CENTER;

    return theme;
  }

  private void label(LabelStack labels, int column, int row) {
    if (column >= model.columnCount()) {
      return;
    }
    labels.addLabel(model.look(row, column).name());
    if (model.isNumeric(column)) {
      labels.addLabel(NUMBER);
    }
    if (model.isEditable(column)) {
      labels.addLabel(EDITABLE);
      if (!model.choices(column).isEmpty()) {
        labels.addLabelOnTop(CHOICE);
      }
    }
  }

  private void showTip(Event event) {
    int column = table.getColumnPositionByX(event.x);
    int row = table.getRowPositionByY(event.y);
    String tip =
        row < 1 || column < 1
            ? ""
            : Dialogs.literal(
                model.tip(
                    table.getRowIndexByPosition(row), table.getColumnIndexByPosition(column)));
    if (!tip.equals(table.getToolTipText())) {
      table.setToolTipText(tip);
    }
  }

  private static Style style(IConfigRegistry registry, String label) {
    Style style = new Style();
    registry.registerConfigAttribute(
        CellConfigAttributes.CELL_STYLE, style, DisplayMode.NORMAL, label);
    return style;
  }
}
