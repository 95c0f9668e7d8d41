package org.gruntlab.core.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EFactory;
import org.eclipse.emf.ecore.xmi.XMLHelper;
import org.eclipse.emf.ecore.xmi.impl.XMIHelperImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.gruntlab.model.ModelPackage;
import org.gruntlab.model.Project;

/** The model as XMI. Any text survives, and reading reaches for nothing outside the stream. */
final class ModelResource extends XMIResourceImpl {
  /** XML cannot hold these, not even as character references. A backslash marks their escapes. */
  private static final Pattern UNWRITABLE =
      Pattern.compile("[\\\\\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\uFFFE\\uFFFF\\p{Cs}]");

  private static final Pattern ESCAPE = Pattern.compile("\\\\u(\\p{XDigit}{4})");

  ModelResource() {
    super(URI.createURI("project.xmi"));
    setEncoding("UTF-8");
    setIntrinsicIDToEObjectMap(new HashMap<>());
  }

  void write(Project project, OutputStream stream) throws IOException {
    getContents().add(project);
    try {
      save(stream, Map.of());
    } finally {
      getContents().clear();
    }
  }

  Project read(InputStream stream) throws IOException {
    ModelPackage.eINSTANCE.eClass();
    load(
        stream,
        Map.of(
            OPTION_DEFER_IDREF_RESOLUTION,
            true,
            OPTION_USE_PACKAGE_NS_URI_AS_LOCATION,
            false,
            OPTION_PARSER_FEATURES,
            Map.of("http://apache.org/xml/features/disallow-doctype-decl", true),
            // With no DTD, these limits of newer JDKs would count only the escaped quotes of a
            // large project.
            OPTION_PARSER_PROPERTIES,
            Map.of("jdk.xml.maxGeneralEntitySizeLimit", "0", "jdk.xml.totalEntitySizeLimit", "0")));
    if (getContents().size() != 1 || !(getContents().getFirst() instanceof Project project)) {
      throw new IOException("no project in the model");
    }
    getContents().clear();
    return project;
  }

  @Override
  protected XMLHelper createXMLHelper() {
    return new XMIHelperImpl(this) {
      @Override
      public String convertToString(EFactory factory, EDataType type, Object value) {
        return UNWRITABLE
            .matcher(super.convertToString(factory, type, value))
            .replaceAll(match -> "\\\\u%04X".formatted((int) match.group().charAt(0)));
      }

      @Override
      protected Object createFromString(EFactory factory, EDataType type, String stored) {
        return super.createFromString(
            factory,
            type,
            ESCAPE
                .matcher(stored)
                .replaceAll(
                    match ->
                        Matcher.quoteReplacement(
                            Character.toString(Integer.parseInt(match.group(1), 16)))));
      }
    };
  }
}
