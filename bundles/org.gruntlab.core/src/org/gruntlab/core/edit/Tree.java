package org.gruntlab.core.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gruntlab.core.evaluate.CalibrationMethod;
import org.gruntlab.core.project.Projects;
import org.gruntlab.core.project.RecordFields;
import org.gruntlab.core.project.Stored;
import org.gruntlab.method.text.Captions;
import org.gruntlab.method.text.Text;
import org.gruntlab.model.Apparatus;
import org.gruntlab.model.Borehole;
import org.gruntlab.model.GeoElement;
import org.gruntlab.model.Identified;
import org.gruntlab.model.LabTest;
import org.gruntlab.model.Project;
import org.gruntlab.model.Sample;
import org.gruntlab.model.TestStatus;
import org.gruntlab.model.data.Datum;

/** What may hold what in a project, and under which name. */
public final class Tree {
  private static final Captions CAPTIONS = TestEdits.CAPTIONS;

  private Tree() {}

  /** The name of a borehole, sample, element or apparatus, or a test's number. */
  public static String name(EObject object) {
    return nameAttribute(object).map(attribute -> (String) object.eGet(attribute)).orElse("");
  }

  /** Whether {@link SiteEdits#move} can take an object there. */
  public static boolean accepts(EObject target, EObject object) {
    return switch (object) {
      case Sample sample -> target instanceof Borehole || target instanceof GeoElement;
      case LabTest test when test.getMethod().equals(CalibrationMethod.ID) ->
          target instanceof Apparatus;
      case LabTest test -> target instanceof Sample || target instanceof Project;
      default -> false;
    };
  }

  /** The test itself, or all the tests that an object holds or, for an element, describes. */
  public static List<LabTest> tests(EObject object) {
    return switch (object) {
      case LabTest test -> List.of(test);
      case Sample sample -> sample.getTests();
      case Borehole borehole ->
          borehole.getSamples().stream().flatMap(sample -> sample.getTests().stream()).toList();
      case GeoElement element ->
          samples(element).stream().flatMap(sample -> sample.getTests().stream()).toList();
      case Apparatus apparatus -> apparatus.getCalibrations();
      case Project project -> Projects.tests(project);
      default -> List.of();
    };
  }

  public static List<Sample> samples(GeoElement element) {
    return Projects.project(element).stream()
        .flatMap(project -> Projects.samples(project).stream())
        .filter(sample -> sample.getElement() == element)
        .toList();
  }

  static boolean isName(EAttribute attribute) {
    return attribute.getName().matches("name|number");
  }

  static void setName(EObject object, String name) {
    object.eSet(nameAttribute(object).orElseThrow(), name);
  }

  static void put(EObject object, EObject parent) throws Rejection {
    if (!(object instanceof Sample && object.eContainer() != null)) {
      requireOwnName(object, parent);
    }
    switch (object) {
      case Borehole borehole -> ((Project) parent).getBoreholes().add(borehole);
      case GeoElement element -> ((Project) parent).getElements().add(element);
      case Apparatus apparatus -> ((Project) parent).getApparatus().add(apparatus);
      case Sample sample -> ((Borehole) parent).getSamples().add(sample);
      default -> put((LabTest) object, parent);
    }
  }

  /** Imports and links find things by name, so two of a kind must not share one. */
  static void requireOwnName(EObject object, EObject parent) throws Rejection {
    if (name(object).isEmpty()) {
      throw new Rejection(CAPTIONS.text("no-name"));
    }
    if (isTaken(object, parent)) {
      throw new Rejection(CAPTIONS.text("name-taken", Text.of(name(object))));
    }
  }

  static void requireDrafts(EObject object) throws Rejection {
    if (!(object instanceof GeoElement)
        && tests(object).stream().anyMatch(test -> test.getStatus() == TestStatus.APPROVED)) {
      throw new Rejection(CAPTIONS.text("holds-approved"));
    }
  }

  static void nameFreely(EObject object, EObject parent) {
    String wanted = name(object);
    boolean counted = object instanceof LabTest && wanted.matches("\\d+");
    for (int number = 2; name(object).isEmpty() || isTaken(object, parent); number++) {
      setName(object, counted ? Integer.toString(number) : (wanted + " (" + number + ")").strip());
    }
  }

  static EObject draftCopy(EObject original) {
    EObject copy = EcoreUtil.copy(original);
    List<EObject> all = new ArrayList<>(List.of(copy));
    copy.eAllContents().forEachRemaining(all::add);
    for (EObject object : all) {
      if (object instanceof Identified identified) {
        identified.setId(EcoreUtil.generateUUID());
      }
      if (object instanceof LabTest test) {
        test.setStatus(TestStatus.DRAFT);
        test.setSource(null);
        test.getChanges().clear();
        test.getRevisions().clear();
      }
    }
    if (copy instanceof Apparatus apparatus) {
      apparatus.getCalibrations().clear();
    }
    return copy;
  }

  private static void put(LabTest test, EObject parent) {
    switch (parent) {
      case Sample sample -> sample.getTests().add(test);
      case Apparatus apparatus -> {
        apparatus.getCalibrations().add(test);
        Stored.put(test, RecordFields.APPARATUS.key(), "", Datum.of(apparatus.getName()));
      }
      default -> ((Project) parent).getCalculations().add(test);
    }
  }

  private static boolean isTaken(EObject object, EObject parent) {
    return parent.eContents().stream()
        .filter(other -> other != object && other.eClass() == object.eClass())
        .filter(
            other ->
                !(other instanceof LabTest test)
                    || test.getMethod().equals(((LabTest) object).getMethod()))
        .anyMatch(other -> name(other).equalsIgnoreCase(name(object)));
  }

  private static Optional<EAttribute> nameAttribute(EObject object) {
    return object.eClass().getEAllAttributes().stream().filter(Tree::isName).findFirst();
  }
}
