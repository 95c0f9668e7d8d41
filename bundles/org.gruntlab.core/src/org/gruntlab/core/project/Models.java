package org.gruntlab.core.project;

import java.time.Instant;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gruntlab.model.Apparatus;
import org.gruntlab.model.Borehole;
import org.gruntlab.model.Dated;
import org.gruntlab.model.GeoElement;
import org.gruntlab.model.Identified;
import org.gruntlab.model.LabTest;
import org.gruntlab.model.Layer;
import org.gruntlab.model.ModelFactory;
import org.gruntlab.model.Project;
import org.gruntlab.model.Sample;
import org.gruntlab.model.Source;

/** Makes the objects of a project. Those that can be referred to get their id here. */
public final class Models {
  private static final ModelFactory FACTORY = ModelFactory.eINSTANCE;

  private Models() {}

  public static Project project() {
    return identified(FACTORY.createProject());
  }

  public static Borehole borehole(String name) {
    Borehole borehole = identified(FACTORY.createBorehole());
    borehole.setName(name);
    return borehole;
  }

  public static Layer layer() {
    return identified(FACTORY.createLayer());
  }

  public static Sample sample(String name) {
    Sample sample = identified(FACTORY.createSample());
    sample.setName(name);
    return sample;
  }

  public static LabTest test(String method, String number) {
    LabTest test = identified(FACTORY.createLabTest());
    test.setMethod(method);
    test.setNumber(number);
    return test;
  }

  public static Source source() {
    return dated(identified(FACTORY.createSource()));
  }

  /** The project's element of this name; it is added if there is none. */
  public static GeoElement elementIn(Project project, String name) {
    return project.getElements().stream()
        .filter(element -> element.getName().equalsIgnoreCase(name))
        .findFirst()
        .orElseGet(
            () -> {
              GeoElement element = identified(FACTORY.createGeoElement());
              element.setName(name);
              project.getElements().add(element);
              return element;
            });
  }

  /** The project's apparatus of this name; it is added if there is none. */
  public static Apparatus apparatusIn(Project project, String name) {
    return Projects.apparatus(project, name)
        .orElseGet(
            () -> {
              Apparatus apparatus = identified(FACTORY.createApparatus());
              apparatus.setName(name);
              project.getApparatus().add(apparatus);
              return apparatus;
            });
  }

  /** Signs a record with the user's name and the time. */
  public static <T extends Dated> T dated(T record) {
    record.setAuthor(System.getProperty("user.name", ""));
    record.setTime(Instant.now());
    return record;
  }

  private static <T extends Identified> T identified(T object) {
    object.setId(EcoreUtil.generateUUID());
    return object;
  }
}
