package org.gruntlab.core.store;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EFactory;
import org.eclipse.emf.ecore.xmi.XMLHelper;
import org.eclipse.emf.ecore.xmi.impl.XMIHelperImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.gruntlab.model.Project;

/** Writes the model as XMI, in which any text survives. */
final class ModelWriter extends XMIResourceImpl {
  private static final int FLUSHED_CHARACTERS = 1 << 16;

  private ModelWriter() {
    super(URI.createURI("project.xmi"));
    setEncoding("UTF-8");
  }

  static void write(Project project, OutputStream stream) throws IOException {
    ModelWriter resource = new ModelWriter();
    resource.getContents().add(project);
    try {
      resource.save(stream, Map.of(OPTION_FLUSH_THRESHOLD, FLUSHED_CHARACTERS));
    } finally {
      resource.getContents().clear();
    }
  }

  @Override
  protected XMLHelper createXMLHelper() {
    return new XMIHelperImpl(this) {
      @Override
      public String convertToString(EFactory factory, EDataType type, Object value) {
        return XmlText.escape(super.convertToString(factory, type, value));
      }
    };
  }
}
