package org.gruntlab.core.store;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.model.DataColumn;
import org.gruntlab.model.DataTable;
import org.gruntlab.model.Entry;
import org.gruntlab.model.Identified;
import org.gruntlab.model.Inputs;
import org.gruntlab.model.Project;
import org.gruntlab.model.SavedFinding;
import org.gruntlab.model.SavedResult;

/**
 * What must hold in a project beyond its types. It is checked after reading, and before writing, so
 * that no file is written which would not open.
 */
final class ModelCheck {
  private static final Pattern ID = Pattern.compile("[\\w-]+");
  private static final Pattern FIGURE = Pattern.compile("-?\\d{1,400}(\\.\\d{1,400})?");
  private static final Set<String> SEVERITIES =
      Stream.of(Severity.values()).map(Severity::name).collect(Collectors.toSet());

  private final Project project;
  private final Set<String> ids = new HashSet<>();

  private ModelCheck(Project project) {
    this.project = project;
  }

  static void check(Project project) throws Damage {
    new ModelCheck(project).visit(project);
  }

  private void visit(EObject object) throws Damage {
    for (EAttribute attribute : object.eClass().getEAllAttributes()) {
      checkValue(attribute, object.eGet(attribute));
    }
    if (object instanceof Identified identified) {
      require(ID.matcher(identified.getId()).matches(), "id", identified.getId());
      requireNew(ids, identified.getId());
    }
    checkContent(object);
    for (EReference reference : object.eClass().getEAllReferences()) {
      if (object.eIsSet(reference)) {
        Object value = object.eGet(reference);
        for (Object target : value instanceof List<?> many ? many : List.of(value)) {
          follow(reference, (EObject) target);
        }
      }
    }
  }

  private void follow(EReference reference, EObject target) throws Damage {
    if (reference.isContainment()) {
      visit(target);
    } else if (!EcoreUtil.isAncestor(project, target)) {
      throw new Damage("dangling", reference.getName(), String.valueOf(EcoreUtil.getID(target)));
    }
  }

  private static void checkValue(EAttribute attribute, Object value) throws Damage {
    if (value instanceof Double number && !Double.isFinite(number)) {
      throw new Damage("value", attribute.getName(), number.toString());
    }
    if (value == null
        && !attribute.isTransient()
        && attribute.getEType().getInstanceClass() != Double.class) {
      throw new Damage("missing", attribute.getName());
    }
  }

  private static void checkContent(EObject object) throws Damage {
    switch (object) {
      case Inputs inputs -> {
        requireUnique(inputs.getEntries(), Entry::getKey);
        requireUnique(inputs.getTables(), DataTable::getKey);
      }
      case DataTable table -> {
        requireUnique(table.getColumns(), DataColumn::getKey);
        for (int row : table.getExcludedRows()) {
          require(row >= 0, "excludedRows", Integer.toString(row));
        }
      }
      case SavedFinding finding ->
          require(SEVERITIES.contains(finding.getSeverity()), "severity", finding.getSeverity());
      case SavedResult result ->
          require(
              result.getAmount() == null || FIGURE.matcher(result.getEnglishText()).matches(),
              "englishText",
              result.getEnglishText());
      default -> {}
    }
  }

  /** Of two things with one key, the second would silently hide the first. */
  private static <T> void requireUnique(List<T> things, Function<T, String> key) throws Damage {
    Set<String> keys = new HashSet<>();
    for (T thing : things) {
      requireNew(keys, String.valueOf(key.apply(thing)));
    }
  }

  private static void requireNew(Set<String> seen, String key) throws Damage {
    if (!seen.add(key)) {
      throw new Damage("twice", key);
    }
  }

  private static void require(boolean legal, String feature, String value) throws Damage {
    if (!legal) {
      throw new Damage("value", feature, value);
    }
  }
}
