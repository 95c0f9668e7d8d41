package org.gruntlab.ui.views;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.parser.Parser;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.gruntlab.ui.Dialogs;
import org.gruntlab.ui.widgets.Colours;
import org.gruntlab.ui.widgets.Scroller;

/**
 * Shows Markdown with plain widgets, since SWT's browser needs a web engine that Linux may lack.
 */
record MarkdownWidgets(Scroller page, Path file) {
  private static final int WIDEST_SHARE = 45;

  void add(String markdown) {
    children(Parser.builder().extensions(List.of(TablesExtension.create())).build().parse(markdown))
        .forEach(block -> add(block, ""));
  }

  private void add(Node block, String bullet) {
    switch (block) {
      case Heading heading ->
          page.heading(words(heading))
              .setFont(
                  heading.getLevel() == 1
                      ? JFaceResources.getHeaderFont()
                      : JFaceResources.getBannerFont());
      case Paragraph paragraph
          when paragraph.getFirstChild() instanceof org.commonmark.node.Image picture ->
          picture(picture.getDestination());
      case Paragraph paragraph -> paragraph(bullet, paragraph);
      case FencedCodeBlock code -> {
        Label label = page.line(code.getLiteral().stripTrailing());
        label.setFont(JFaceResources.getTextFont());
        label.setBackground(Colours.COMPUTED);
      }
      case ListBlock list -> {
        List<Node> items = children(list);
        items.forEach(
            item ->
                children(item)
                    .forEach(
                        part ->
                            add(
                                part,
                                list instanceof OrderedList
                                    ? items.indexOf(item) + 1 + ". "
                                    : "• ")));
      }
      case TableBlock table ->
          table(
              children(table).stream()
                  .flatMap(part -> children(part).stream())
                  .map(MarkdownWidgets::children)
                  .toList());
      default -> children(block).forEach(part -> add(part, bullet));
    }
  }

  private void paragraph(String bullet, Node paragraph) {
    org.eclipse.swt.widgets.Link text = new org.eclipse.swt.widgets.Link(page.content(), SWT.NONE);
    text.setText(
        bullet
            + children(paragraph).stream()
                .map(
                    part ->
                        part instanceof Link link
                                && link.getDestination().matches("[\\w./-]+\\.md(#.*)?")
                            ? "<a href=\""
                                + link.getDestination()
                                + "\">"
                                + Dialogs.literal(words(link))
                                + "</a>"
                            : Dialogs.literal(words(part)))
                .collect(Collectors.joining()));
    text.addListener(
        SWT.Selection, event -> HelpPage.open(file.resolveSibling(event.text.split("#")[0])));
    GridDataFactory.fillDefaults().grab(true, false).hint(40, SWT.DEFAULT).applyTo(text);
  }

  private void picture(String name) {
    Path picture = file.resolveSibling(name);
    if (Files.isRegularFile(picture)) {
      Image image = new Image(page.content().getDisplay(), picture.toString());
      Canvas canvas = new Canvas(page.content(), SWT.NONE);
      Rectangle size = image.getBounds();
      GridDataFactory.swtDefaults().hint(size.width * 2 / 3, size.height * 2 / 3).applyTo(canvas);
      canvas.addPaintListener(
          event ->
              event.gc.drawImage(
                  image,
                  0,
                  0,
                  size.width,
                  size.height,
                  0,
                  0,
                  size.width * 2 / 3,
                  size.height * 2 / 3));
      canvas.addDisposeListener(event -> image.dispose());
    }
  }

  private void table(List<List<Node>> rows) {
    Composite grid = new Composite(page.content(), SWT.NONE);
    int columns = rows.getFirst().size();
    GridLayoutFactory.fillDefaults().numColumns(columns).spacing(14, 2).applyTo(grid);
    GridDataFactory.fillDefaults().grab(true, false).hint(40, SWT.DEFAULT).applyTo(grid);
    for (List<Node> row : rows) {
      for (int column = 0; column < columns; column++) {
        int at = column;
        Label label = Scroller.wrapped(grid, words(row.get(column)));
        if (rows.stream().allMatch(other -> words(other.get(at)).length() < WIDEST_SHARE / 2)) {
          GridDataFactory.swtDefaults().applyTo(label);
        }
        if (((TableCell) row.get(column)).isHeader()) {
          label.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        }
      }
      GridDataFactory.fillDefaults()
          .span(columns, 1)
          .applyTo(new Label(grid, SWT.SEPARATOR | SWT.HORIZONTAL));
    }
  }

  private static String words(Node node) {
    return switch (node) {
      case org.commonmark.node.Text text -> text.getLiteral();
      case Code code -> code.getLiteral();
      case SoftLineBreak gap -> " ";
      default -> children(node).stream().map(MarkdownWidgets::words).collect(Collectors.joining());
    };
  }

  private static List<Node> children(Node parent) {
    return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext).toList();
  }
}
