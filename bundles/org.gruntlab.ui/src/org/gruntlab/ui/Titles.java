package org.gruntlab.ui;

import static org.gruntlab.method.unit.Units.METRE;

import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.gruntlab.core.edit.Tree;
import org.gruntlab.core.project.Identity;
import org.gruntlab.method.text.Captions;
import org.gruntlab.method.text.Symbols;
import org.gruntlab.method.text.Text;
import org.gruntlab.model.Borehole;
import org.gruntlab.model.GeoElement;
import org.gruntlab.model.LabTest;
import org.gruntlab.model.Project;
import org.gruntlab.model.Sample;

/** The names under which the workbench shows things. */
public final class Titles {
  static final Captions CAPTIONS = Captions.of(Titles.class);

  private Titles() {}

  /** Enough to tell it from its siblings. */
  public static String own(EObject object) {
    return switch (object) {
      case Project project ->
          Workspace.get().projectOf(project).map(Workspace.get()::fileName).orElse("");
      case Borehole borehole ->
          borehole.getName().isEmpty() ? CAPTIONS.local("no-borehole") : borehole.getName();
      case Sample sample -> sample(sample);
      case GeoElement element -> CAPTIONS.local("element", Text.of(element.getName()));
      case LabTest test ->
          method(test) + (test.getNumber().equals("1") ? "" : " · " + test.getNumber());
      default -> Tree.name(object);
    };
  }

  /** Enough to tell it from the rest of its project. */
  public static String brief(EObject object) {
    return object instanceof LabTest || object instanceof Sample
        ? place(object.eContainer()) + own(object)
        : own(object);
  }

  public static String method(LabTest test) {
    return Workspace.get()
        .installation()
        .methods()
        .byId(test.getMethod())
        .map(method -> method.declaration().name().local())
        .orElse(test.getMethod());
  }

  /** A caption with its symbol, for widgets that cannot lower a subscript. */
  public static String withSymbol(Text caption, String symbol) {
    return flat((caption.local() + " " + symbol).strip());
  }

  /** Marked text with its subscripts in Unicode's small letters, or else on the line. */
  public static String flat(String marked) {
    String plain = "0123456789aehijklmnoprstuvx";
    String lowered = "₀₁₂₃₄₅₆₇₈₉ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ";
    return Symbols.runs(marked).stream()
        .map(
            run ->
                run.lowered() && run.characters().chars().allMatch(c -> plain.indexOf(c) >= 0)
                    ? run.characters()
                        .chars()
                        .mapToObj(c -> String.valueOf(lowered.charAt(plain.indexOf(c))))
                        .collect(Collectors.joining())
                    : run.characters())
        .collect(Collectors.joining());
  }

  private static String place(EObject holder) {
    if (holder == null || holder instanceof Project) {
      return "";
    }
    return place(holder.eContainer())
        + (Tree.name(holder).isEmpty() ? "" : Tree.name(holder) + " / ");
  }

  private static String sample(Sample sample) {
    String name = sample.getName().isEmpty() ? CAPTIONS.local("no-sample") : sample.getName();
    return sample.getDepthMetres() == null
        ? name
        : name + " (" + Identity.depthText(sample.getDepthMetres()).plus(" ", METRE).local() + ")";
  }
}
