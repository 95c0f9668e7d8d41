package org.gruntlab.core.store;

import java.io.IOException;
import java.io.InputStream;
import java.time.DateTimeException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.gruntlab.model.Identified;
import org.gruntlab.model.ModelFactory;
import org.gruntlab.model.ModelPackage;
import org.gruntlab.model.Project;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Reads what {@link ModelWriter} writes, and nothing else. EMF's own loader passes over what it
 * does not know and follows references to other files; this one can do neither.
 */
final class ModelReader extends DefaultHandler {
  private static final String ROOT = "gruntlab:Project";
  private static final Map<String, String> ROOT_ATTRIBUTES =
      Map.of(
          "xmi:version",
          "2.0",
          "xmlns:xmi",
          "http://www.omg.org/XMI",
          "xmlns:gruntlab",
          ModelPackage.eNS_URI);
  private static final int LONGEST_SHARED_TEXT = 200;

  private final Project project = ModelFactory.eINSTANCE.createProject();
  private final Deque<EObject> open = new ArrayDeque<>();
  private final Map<String, Identified> byId = new HashMap<>();
  private final List<Reference> references = new ArrayList<>();

  /** Keys, units and captions repeat in every test. */
  private final Map<String, String> sharedTexts = new HashMap<>();

  private final StringBuilder listedValue = new StringBuilder();

  /** The attribute with many values whose element is being read; null outside one. */
  private EAttribute listed;

  private record Reference(EObject holder, EReference feature, String ids) {}

  private ModelReader() {}

  static Project read(InputStream stream) throws IOException {
    ModelReader reader = new ModelReader();
    try {
      SAXParserFactory parsers = SAXParserFactory.newDefaultInstance();
      parsers.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      XMLReader parser = parsers.newSAXParser().getXMLReader();
      // With no DTD, these limits of newer JDKs would count only the escaped quotes of a large
      // project.
      parser.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
      parser.setProperty("jdk.xml.totalEntitySizeLimit", "0");
      parser.setContentHandler(reader);
      parser.setErrorHandler(reader);
      parser.parse(new InputSource(stream));
    } catch (SAXParseException e) {
      throw new Damage("xml", Integer.toString(e.getLineNumber()));
    } catch (SAXException | ParserConfigurationException e) {
      throw e.getCause() instanceof Damage damage ? damage : new IOException(e);
    }
    for (Reference reference : reader.references) {
      reader.resolve(reference);
    }
    return reader.project;
  }

  @Override
  public void startElement(String uri, String local, String name, Attributes attributes)
      throws SAXException {
    try {
      if (open.isEmpty() && name.equals(ROOT) && attributes.getIndex("xmlns:gruntlab") >= 0) {
        fill(project, attributes);
        return;
      }
      switch (open.isEmpty() || listed != null ? null : feature(open.peek(), name)) {
        case EReference child when child.isContainment() -> {
          EObject object = EcoreUtil.create(child.getEReferenceType());
          put(open.peek(), child, object);
          fill(object, attributes);
        }
        case EAttribute many when many.isMany() && attributes.getLength() == 0 -> listed = many;
        case null, default -> throw new Damage("unknown", name);
      }
    } catch (Damage e) {
      throw new SAXException(e);
    }
  }

  @Override
  public void characters(char[] text, int start, int length) throws SAXException {
    if (listed != null) {
      listedValue.append(text, start, length);
      return;
    }
    for (int i = start; i < start + length; i++) {
      if (text[i] > ' ') {
        throw new SAXException(new Damage("unknown", new String(text, start, length).strip()));
      }
    }
  }

  @Override
  public void endElement(String uri, String local, String name) throws SAXException {
    if (listed == null) {
      open.pop();
      return;
    }
    try {
      put(open.peek(), listed, value(listed, listedValue.toString()));
    } catch (Damage e) {
      throw new SAXException(e);
    }
    listed = null;
    listedValue.setLength(0);
  }

  private void fill(EObject object, Attributes attributes) throws Damage {
    for (int i = 0; i < attributes.getLength(); i++) {
      String name = attributes.getQName(i);
      String stored = attributes.getValue(i);
      if (object == project && stored.equals(ROOT_ATTRIBUTES.get(name))) {
        continue;
      }
      switch (feature(object, name)) {
        case EAttribute one when !one.isMany() -> object.eSet(one, value(one, stored));
        case EReference other when !other.isContainment() ->
            references.add(new Reference(object, other, stored));
        case null, default -> throw new Damage("unknown", name);
      }
    }
    if (object instanceof Identified identified) {
      byId.put(identified.getId(), identified);
    }
    open.push(object);
  }

  /** Null if no such feature is stored. */
  private static EStructuralFeature feature(EObject object, String name) {
    EStructuralFeature feature = object.eClass().getEStructuralFeature(name);
    return feature == null || feature.isTransient() ? null : feature;
  }

  private Object value(EAttribute attribute, String stored) throws Damage {
    String text = XmlText.unescape(stored);
    if (attribute.getEType().getInstanceClass() == String.class) {
      return attribute.isID() || text.length() > LONGEST_SHARED_TEXT
          ? text
          : sharedTexts.computeIfAbsent(text, first -> first);
    }
    try {
      return EcoreUtil.createFromString(attribute.getEAttributeType(), text);
    } catch (IllegalArgumentException | DateTimeException e) {
      throw new Damage("value", attribute.getName(), stored);
    }
  }

  private void resolve(Reference reference) throws Damage {
    for (String id : new LinkedHashSet<>(List.of(reference.ids().split(" ", -1)))) {
      Identified target = byId.get(id);
      if (!reference.feature().getEReferenceType().isInstance(target)) {
        throw new Damage("dangling", reference.feature().getName(), id);
      }
      put(reference.holder(), reference.feature(), target);
    }
  }

  @SuppressWarnings("unchecked")
  private static void put(EObject holder, EStructuralFeature feature, Object value) throws Damage {
    if (feature.isMany()) {
      ((InternalEList<Object>) holder.eGet(feature)).addUnique(value);
    } else if (holder.eIsSet(feature)) {
      throw new Damage("twice", feature.getName());
    } else {
      holder.eSet(feature, value);
    }
  }
}
