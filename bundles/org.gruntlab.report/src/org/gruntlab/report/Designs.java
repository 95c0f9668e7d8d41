package org.gruntlab.report;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.gruntlab.core.FileException;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Joins several designs into one, so that a document of many methods is numbered and saved as a
 * whole.
 */
final class Designs {
  /** The parts of a design that hold named things, which designs may share. */
  private static final List<String> SHARED =
      List.of("data-sources", "data-sets", "styles", "page-setup");

  private static final String ITEMS =
      "grid|table|list|label|text|text-data|data|image|extended-item";

  private static final Pattern SUBJECTS = Pattern.compile("form\\.subjects\\(\\)");

  private Designs() {}

  /**
   * In the result, the n-th design's {@code form.subjects()} asks for the n-th list of subjects.
   *
   * @param html is applied to the designs' own HTML
   */
  static byte[] join(List<Template> designs, UnaryOperator<String> html) {
    Template.LIBRARY.replacement().ifPresent(own -> read(Template.LIBRARY));
    Document joined = parse(designs.getFirst(), 0, html);
    Element report = joined.getDocumentElement();
    for (int index = 1; index < designs.size(); index++) {
      Element next =
          (Element)
              joined.importNode(parse(designs.get(index), index, html).getDocumentElement(), true);
      children(slot(next, "body")).forEach(slot(report, "body")::appendChild);
      for (String name : SHARED) {
        Element slot = slot(report, name);
        List<String> present =
            children(slot).stream().map(child -> child.getAttribute("name")).toList();
        children(slot(next, name)).stream()
            .filter(child -> !present.contains(child.getAttribute("name")))
            .forEach(slot::appendChild);
      }
    }
    try {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      TransformerFactory.newDefaultInstance()
          .newTransformer()
          .transform(new DOMSource(joined), new StreamResult(bytes));
      return bytes.toByteArray();
    } catch (TransformerException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Document parse(Template design, int index, UnaryOperator<String> html) {
    Document document = read(design);
    NodeList all = document.getElementsByTagName("*");
    List<Element> elements =
        IntStream.range(0, all.getLength()).mapToObj(i -> (Element) all.item(i)).toList();
    if (elements.stream().noneMatch(Designs::asksForSubjects)) {
      throw BrokenTemplate.of(design, 0, Printer.CAPTIONS.local("no-subjects"));
    }
    for (Element element : elements) {
      keepApart(element, index);
      if (element.getTagName().equals("text-property")
          && element.getAttribute("name").equals("content")) {
        element.setTextContent(html.apply(element.getTextContent()));
      }
    }
    return document;
  }

  private static Document read(Template template) {
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      DocumentBuilder builder = factory.newDocumentBuilder();
      // The default one also prints to standard error.
      builder.setErrorHandler(new DefaultHandler());
      return builder.parse(new ByteArrayInputStream(template.read()));
    } catch (FileException e) {
      throw new BrokenTemplate(e);
    } catch (SAXParseException e) {
      throw BrokenTemplate.of(template, Math.max(0, e.getLineNumber()), e.getMessage());
    } catch (ParserConfigurationException | SAXException | IOException e) {
      throw BrokenTemplate.of(template, 0, e.toString());
    }
  }

  private static boolean asksForSubjects(Element element) {
    return children(element).isEmpty() && SUBJECTS.matcher(element.getTextContent()).find();
  }

  /** Ids, and the names of report items, must be unique in the joined design. */
  private static void keepApart(Element element, int index) {
    element.removeAttribute("id");
    if (element.hasAttribute("name") && element.getTagName().matches(ITEMS)) {
      element.setAttribute("name", element.getAttribute("name") + "_" + index);
    }
    if (asksForSubjects(element)) {
      element.setTextContent(
          SUBJECTS.matcher(element.getTextContent()).replaceAll("form.subjects(" + index + ")"));
    }
  }

  private static Element slot(Element report, String name) {
    return children(report).stream()
        .filter(child -> child.getTagName().equals(name))
        .findFirst()
        .orElseGet(
            () -> (Element) report.appendChild(report.getOwnerDocument().createElement(name)));
  }

  private static List<Element> children(Element parent) {
    return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNextSibling)
        .filter(Element.class::isInstance)
        .map(Element.class::cast)
        .toList();
  }
}
