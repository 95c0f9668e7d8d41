package org.gruntlab.ui.views;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableHead;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.gruntlab.ui.widgets.Colours;
import org.gruntlab.ui.widgets.RichText;

/**
 * Markdown as styled text, since SWT's browser needs a web engine that Linux may lack. Pictures are
 * left out.
 */
record MarkdownText(RichText text, Path file) {
  void add(String markdown) {
    addInside(
        Parser.builder().extensions(List.of(TablesExtension.create())).build().parse(markdown));
  }

  private void add(Node node) {
    switch (node) {
      case Heading heading -> text.heading(words(heading)).plain("\n");
      case Paragraph paragraph ->
          addInside(paragraph)
              .plain(
                  paragraph.getParent() instanceof ListItem item && item.getNext() != null
                      ? "\n"
                      : "\n\n");
      case ListItem item -> {
        text.plain("•  ");
        addInside(item);
      }
      case FencedCodeBlock code -> text.code(code.getLiteral()).plain("\n");
      case TableBlock table -> addInside(table).plain("\n");
      case TableRow row -> addRow(row);
      case Link link when link.getDestination().matches("[\\w./-]+\\.md(#.*)?") ->
          text.link(
              words(link),
              false,
              () -> HelpPage.open(file.resolveSibling(link.getDestination().split("#")[0])));
      case Image picture -> text.muted("[" + words(picture) + "]");
      case StrongEmphasis strong -> text.bold(words(strong));
      case Code code -> text.code(code.getLiteral());
      case Text plain -> text.plain(plain.getLiteral());
      case SoftLineBreak gap -> text.plain(" ");
      default -> addInside(node);
    }
  }

  private void addRow(TableRow row) {
    if (row.getParent() instanceof TableHead || children(row.getParent()).indexOf(row) % 2 == 1) {
      text.shadeLine(Colours.COMPUTED);
    }
    for (Node cell : children(row)) {
      if (row.getParent() instanceof TableHead) {
        text.bold(words(cell));
      } else {
        addInside(cell);
      }
      text.muted(cell.getNext() == null ? "\n" : "   │   ");
    }
  }

  private RichText addInside(Node parent) {
    children(parent).forEach(this::add);
    return text;
  }

  private static String words(Node node) {
    return switch (node) {
      case Text plain -> plain.getLiteral();
      case Code code -> code.getLiteral();
      default -> children(node).stream().map(MarkdownText::words).collect(Collectors.joining());
    };
  }

  private static List<Node> children(Node parent) {
    return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext).toList();
  }
}
