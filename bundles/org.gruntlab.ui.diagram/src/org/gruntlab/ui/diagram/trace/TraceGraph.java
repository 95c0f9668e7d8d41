package org.gruntlab.ui.diagram.trace;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.draw2d.ColorConstants;
import org.eclipse.draw2d.CompoundBorder;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Label;
import org.eclipse.draw2d.LineBorder;
import org.eclipse.draw2d.MarginBorder;
import org.eclipse.draw2d.ToolbarLayout;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Insets;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.draw2d.graph.DirectedGraph;
import org.eclipse.draw2d.graph.DirectedGraphLayout;
import org.eclipse.draw2d.graph.Edge;
import org.eclipse.draw2d.graph.Node;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Color;
import org.gruntlab.core.edit.OpenProject;
import org.gruntlab.core.project.Projects;
import org.gruntlab.method.declare.Declaration;
import org.gruntlab.method.declare.Field;
import org.gruntlab.method.declare.Table;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Origin;
import org.gruntlab.method.outcome.Result;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.text.Captions;
import org.gruntlab.method.text.Text;
import org.gruntlab.model.LabTest;
import org.gruntlab.ui.Editors;
import org.gruntlab.ui.Titles;
import org.gruntlab.ui.diagram.Drawing;

/** Lays a trace out with the result on top and the readings below. */
final class TraceGraph {
  private static final Captions CAPTIONS = TracePage.CAPTIONS;

  /** A fit through a logger's points would be an unreadable wall. */
  private static final int MOST_INPUTS = 16;

  private static final int MOST_BOXES = 150;
  private static final Color RESULT = new Color(0xCC, 0xE0, 0xF5);
  private static final Color COMPUTED = new Color(0xF4, 0xF5, 0xF7);
  private static final Color READING = new Color(0xDC, 0xF0, 0xDC);
  private static final Color UNCERTAIN = new Color(0xFF, 0xF3, 0xC4);

  private final OpenProject open;
  private final Drawing drawing;
  private final Consumer<LabTest> unfold;
  private Optional<LabTest> unfolded;
  private final DirectedGraph graph = new DirectedGraph();
  private final Map<Drawing.Item, Node> nodes = new LinkedHashMap<>();
  private final Map<Origin, Drawing.Item> computed = new IdentityHashMap<>();
  private final Map<Source, Drawing.Item> cells = new HashMap<>();
  private final Map<List<Drawing.Item>, Edge> edges = new LinkedHashMap<>();

  /** Breadth first, so that a cut leaves what is nearest to the result. */
  private final Deque<Runnable> pending = new ArrayDeque<>();

  private record Source(LabTest test, Address place) {}

  /**
   * Statistics draw on many tests, so the readings of only one are unfolded.
   *
   * @param unfold asks for another drawing, with that test unfolded
   */
  TraceGraph(
      OpenProject open, Drawing drawing, Optional<LabTest> unfolded, Consumer<LabTest> unfold) {
    this.unfolded = unfolded;
    this.unfold = unfold;
    this.open = open;
    this.drawing = drawing;
  }

  /** Gives the result's own box. */
  Drawing.Item draw(Result result, LabTest test) {
    Drawing.Item top =
        box(RESULT, result.textWithUnit().local(), Titles.flat(result.output().caption().local()));
    switch (result) {
      case Result.Numeric numeric -> feed(top, List.of(numeric.value()), test);
      case Result.Verbal verbal ->
          verbal
              .grounds()
              .forEach(
                  ground -> {
                    Drawing.Item reason =
                        box(
                            colour(ground.basis()),
                            Titles.flat(ground.statement().local()),
                            source(ground.clause(), ground.basis()));
                    connect(reason, top);
                    feed(reason, ground.values(), test);
                  });
    }
    while (!pending.isEmpty()) {
      pending.poll().run();
    }
    new DirectedGraphLayout().visit(graph);
    nodes.forEach((item, node) -> item.place().setLocation(node.x, node.y));
    edges.forEach(
        (ends, edge) ->
            drawing.connect(
                ends.getFirst(),
                ends.getLast(),
                IntStream.range(1, edge.getPoints().size() - 1)
                    .mapToObj(edge.getPoints()::getPoint)
                    .toList()
                    .reversed()));
    return top;
  }

  private void feed(Drawing.Item target, List<Value> inputs, LabTest test) {
    pending.add(
        () -> {
          int shown = nodes.size() < MOST_BOXES ? Math.min(MOST_INPUTS, inputs.size()) : 0;
          inputs.subList(0, shown).forEach(input -> connect(item(input, test), target));
          if (shown < inputs.size()) {
            connect(box(COMPUTED, CAPTIONS.local("more", Text.of(inputs.size() - shown))), target);
          }
        });
  }

  private Drawing.Item item(Value value, LabTest test) {
    String head = Titles.flat(value.symbol()) + " = " + value.text().local();
    return switch (value.origin()) {
      case Origin.Reading(Address place) -> cell(new Source(test, place), head, "");
      case Origin.Default(Address place) ->
          cell(new Source(test, place), head, CAPTIONS.local("default"));
      case Origin.Computed step ->
          computed.computeIfAbsent(
              step,
              key -> {
                Formula formula = step.formula();
                Drawing.Item item =
                    box(
                        colour(formula.basis()),
                        head,
                        Titles.flat(formula.expression().local()),
                        source(formula.clause(), formula.basis()));
                feed(item, step.inputs(), test);
                return item;
              });
      case Origin.Link link -> computed.computeIfAbsent(link, key -> linked(link, head, test));
    };
  }

  /** An element's statistics are in no project, so a link to them opens nothing. */
  private Drawing.Item linked(Origin.Link link, String head, LabTest holder) {
    Optional<LabTest> other =
        Projects.tests(open.project()).stream()
            .filter(one -> one.getId().equals(link.test()))
            .findFirst();
    Drawing.Item item =
        box(RESULT, head, other.map(found -> "→ " + Titles.brief(found)).orElse(""));
    if (other.isPresent() && holder.eContainer() == null) {
      unfolded = unfolded.or(() -> other);
      if (!unfolded.equals(other)) {
        return item.onOpen(() -> unfold.accept(other.get())).tip(CAPTIONS.local("unfold"));
      }
    }
    other.ifPresent(found -> item.onOpen(() -> Editors.open(found)));
    feed(item, List.of(link.value()), other.orElse(holder));
    return item;
  }

  private Drawing.Item cell(Source source, String head, String note) {
    return cells.computeIfAbsent(
        source,
        key -> {
          if (source.test().eContainer() == null) {
            return box(READING, head, note);
          }
          Declaration declaration = open.evaluate(source.test()).declaration();
          Address place = source.place();
          Text where =
              place.isField()
                  ? declaration.field(place.key()).map(Field::caption).orElse(Text.of(place.key()))
                  : CAPTIONS.text(
                      "row",
                      declaration
                          .table(place.table())
                          .map(Table::caption)
                          .orElse(Text.of(place.table())),
                      Text.of(place.row() + 1));
          return box(READING, head, Titles.flat(where.local()), note)
              .onOpen(() -> Editors.reveal(source.test(), Optional.of(place)))
              .tip(CAPTIONS.local("go"));
        });
  }

  private Drawing.Item box(Color colour, String head, String... lines) {
    Figure figure = new Figure();
    figure.setLayoutManager(new ToolbarLayout());
    figure.setBorder(
        new CompoundBorder(new LineBorder(ColorConstants.gray), new MarginBorder(3, 6, 3, 6)));
    figure.setOpaque(true);
    figure.setBackgroundColor(colour);
    figure.setFont(JFaceResources.getDefaultFont());
    Label first = new Label(wrapped(head));
    first.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    figure.add(first);
    Stream.of(lines)
        .filter(line -> !line.isEmpty())
        .forEach(line -> figure.add(new Label(wrapped(line))));
    Dimension size = figure.getPreferredSize();
    Drawing.Item item = drawing.add(figure, new Rectangle(0, 0, size.width, size.height));
    Node node = new Node();
    node.width = size.width;
    node.height = size.height;
    node.setPadding(new Insets(16, 5, 16, 5));
    nodes.put(item, node);
    add(graph.nodes, node);
    return item;
  }

  private void connect(Drawing.Item input, Drawing.Item target) {
    edges.computeIfAbsent(
        List.of(input, target),
        ends -> {
          Edge edge = new Edge(nodes.get(target), nodes.get(input));
          add(graph.edges, edge);
          return edge;
        });
  }

  /** Draw2d's lists are older than generics. */
  @SuppressWarnings("unchecked")
  private static <T> void add(List<?> list, T element) {
    ((List<T>) list).add(element);
  }

  private static String wrapped(String words) {
    return words.replaceAll("(.{24,}?) (?=.{6})", "$1\n");
  }

  private static Color colour(Basis basis) {
    return basis == Basis.READ ? COMPUTED : UNCERTAIN;
  }

  private static String source(String clause, Basis basis) {
    return (clause + (basis == Basis.READ ? "" : "  " + basis.text().local())).strip();
  }
}
