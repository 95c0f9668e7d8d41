package org.gruntlab.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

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

  private Designs() {}

  /** In the result, the n-th design's {@code form.tests()} asks for the n-th list of tests. */
  static byte[] join(List<URL> designs) throws IOException {
    Document joined = parse(designs.getFirst(), 0);
    Element report = joined.getDocumentElement();
    for (int index = 1; index < designs.size(); index++) {
      Element next =
          (Element) joined.importNode(parse(designs.get(index), index).getDocumentElement(), true);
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
      throw new IOException(e);
    }
  }

  private static Document parse(URL design, int index) throws IOException {
    try (InputStream stream = design.openStream()) {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      Document document = factory.newDocumentBuilder().parse(stream);
      NodeList all = document.getElementsByTagName("*");
      IntStream.range(0, all.getLength())
          .mapToObj(i -> (Element) all.item(i))
          .toList()
          .forEach(element -> keepApart(element, index));
      return document;
    } catch (ParserConfigurationException | SAXException e) {
      throw new IOException(design.getPath() + ": " + e.getMessage(), e);
    }
  }

  /** Ids, and the names of report items, must be unique in the joined design. */
  private static void keepApart(Element element, int index) {
    element.removeAttribute("id");
    if (element.hasAttribute("name") && element.getTagName().matches(ITEMS)) {
      element.setAttribute("name", element.getAttribute("name") + "_" + index);
    }
    if (children(element).isEmpty() && element.getTextContent().contains("form.tests()")) {
      element.setTextContent(
          element.getTextContent().replace("form.tests()", "form.tests(" + index + ")"));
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
