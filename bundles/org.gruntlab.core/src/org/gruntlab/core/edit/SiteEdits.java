package org.gruntlab.core.edit;

import static org.gruntlab.method.unit.Units.METRE;

import java.util.List;
import java.util.Objects;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gruntlab.core.evaluate.Evaluation;
import org.gruntlab.core.evaluate.Snapshots;
import org.gruntlab.core.project.Models;
import org.gruntlab.core.project.Projects;
import org.gruntlab.core.project.RecordFields;
import org.gruntlab.core.project.Stored;
import org.gruntlab.core.project.Typing;
import org.gruntlab.method.text.Captions;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Measured;
import org.gruntlab.model.Apparatus;
import org.gruntlab.model.Borehole;
import org.gruntlab.model.Change;
import org.gruntlab.model.GeoElement;
import org.gruntlab.model.LabTest;
import org.gruntlab.model.Layer;
import org.gruntlab.model.ModelFactory;
import org.gruntlab.model.ModelPackage;
import org.gruntlab.model.Sample;
import org.gruntlab.model.TestStatus;
import org.gruntlab.model.data.Datum;

/**
 * The edits of a project's tree. Each is one undo step, and links keep their targets through all of
 * them.
 */
public record SiteEdits(OpenProject open) {
  private static final Captions CAPTIONS = TestEdits.CAPTIONS;

  public Borehole addBorehole(String name) throws Rejection {
    return add(Models.borehole(name), open.project());
  }

  public Sample addSample(Borehole borehole, String name) throws Rejection {
    return add(Models.sample(name), borehole);
  }

  public GeoElement addElement(String name) throws Rejection {
    return add(Models.elementIn(Models.project(), name), open.project());
  }

  public Apparatus addApparatus(String name) throws Rejection {
    return add(Models.apparatusIn(Models.project(), name), open.project());
  }

  /** Adds a test to a sample, a calibration to an apparatus, or a calculation to the project. */
  public LabTest addTest(EObject parent, String method) throws Rejection {
    LabTest test = Models.test(method, "1");
    Tree.nameFreely(test, parent);
    return add(test, parent);
  }

  public void rename(EObject object, String typed) throws Rejection {
    String before = Tree.name(object);
    String name = Typing.trim(typed);
    if (name.equals(before)) {
      return;
    }
    edit(
        "rename",
        () -> {
          Tree.setName(object, name);
          Tree.requireOwnName(object, object.eContainer());
          if (object instanceof Apparatus) {
            Projects.tests(open.project()).stream()
                .filter(test -> Stored.words(test, RecordFields.APPARATUS).equalsIgnoreCase(before))
                .forEach(
                    test -> Stored.put(test, RecordFields.APPARATUS.key(), "", Datum.of(name)));
          }
        });
  }

  /** A copy beside the original, as a draft with no history. */
  public EObject duplicate(EObject original) throws Rejection {
    EObject copy = Tree.draftCopy(original);
    Tree.nameFreely(copy, original.eContainer());
    return add(copy, original.eContainer());
  }

  /**
   * Moves samples to a borehole, or tests to a sample or the project. An element takes samples as
   * its own.
   */
  public void move(List<? extends EObject> objects, EObject target) throws Rejection {
    edit(
        "move",
        () -> {
          for (EObject object : objects) {
            if (object instanceof Sample sample && target instanceof GeoElement element) {
              sample.setElement(element);
            } else if (object.eContainer() != target) {
              Tree.requireDrafts(object);
              Tree.put(object, target);
            }
          }
        });
  }

  public void delete(List<? extends EObject> objects) throws Rejection {
    edit(
        "delete",
        () -> {
          for (EObject object : objects) {
            Tree.requireDrafts(object);
          }
          EcoreUtil.deleteAll(objects, true);
        });
  }

  /**
   * Gives samples or layers the element of this name, which is added if need be; an empty name
   * takes it away.
   */
  public void assignElement(List<? extends EObject> holders, String typed) {
    String name = Typing.trim(typed);
    open.change(
        CAPTIONS.text("assign-element"),
        open.project(),
        () -> holders.forEach(holder -> setElement(holder, name)));
  }

  /** Sets a text or a number of metres from what was typed. */
  public void set(EObject object, EAttribute attribute, String typed) throws Rejection {
    if (Tree.isName(attribute)) {
      rename(object, typed);
    } else {
      edit("change", () -> setTyped(object, attribute, typed));
    }
  }

  /** What was typed into one cell of a borehole's table of layers. */
  public record LayerCell(int row, EStructuralFeature feature, String text) {}

  /** Sets cells of the layers, which are added as needed and dropped once empty. */
  public void setLayers(Borehole borehole, List<LayerCell> cells) throws Rejection {
    edit(
        "change",
        () -> {
          for (LayerCell cell : cells) {
            while (borehole.getLayers().size() <= cell.row()) {
              borehole.getLayers().add(Models.layer());
            }
            Layer layer = borehole.getLayers().get(cell.row());
            if (cell.feature() instanceof EAttribute attribute) {
              setTyped(layer, attribute, cell.text());
            } else {
              setElement(layer, Typing.trim(cell.text()));
            }
          }
          borehole
              .getLayers()
              .removeIf(
                  layer ->
                      layer.eClass().getEStructuralFeatures().stream().noneMatch(layer::eIsSet));
        });
  }

  /** Moves a layer's base, and with it the top of the layer that begins there. */
  public void moveBase(Layer layer, Measured depth) throws Rejection {
    double metres = depth.in(METRE);
    List<Layer> below =
        ((Borehole) layer.eContainer())
            .getLayers().stream()
                .filter(
                    other -> other != layer && layer.getBaseMetres().equals(other.getTopMetres()))
                .toList();
    if (metres <= layer.getTopMetres()
        || below.stream()
            .anyMatch(other -> other.getBaseMetres() != null && metres >= other.getBaseMetres())) {
      throw new Rejection(CAPTIONS.text("layer-vanishes", depth));
    }
    edit(
        "change",
        () -> {
          layer.setBaseMetres(metres);
          below.forEach(other -> other.setTopMetres(metres));
        });
  }

  /** Freezes the tests' results, or lifts the approval. A test with an error cannot be approved. */
  public void approve(List<LabTest> tests, boolean approved) throws Rejection {
    TestStatus status = approved ? TestStatus.APPROVED : TestStatus.DRAFT;
    List<Evaluation> changing =
        tests.stream().filter(test -> test.getStatus() != status).map(open::evaluate).toList();
    edit(
        approved ? "approve" : "withdraw",
        () -> {
          for (Evaluation evaluation : changing) {
            if (approved
                && (evaluation.outcome().results().isEmpty() || !evaluation.faults().isEmpty())) {
              throw new Rejection(CAPTIONS.text("not-approvable", evaluation));
            }
            Change change = Models.dated(ModelFactory.eINSTANCE.createChange());
            change.setKey(Snapshots.STATUS);
            change.setRow(-1);
            change.setBefore(evaluation.test().getStatus().getLiteral());
            change.setAfter(status.getLiteral());
            evaluation.test().getChanges().add(change);
            Snapshots.renew(evaluation);
            evaluation.test().setStatus(status);
          }
        });
  }

  private void setElement(EObject holder, String name) {
    GeoElement element = name.isEmpty() ? null : Models.elementIn(open.project(), name);
    EStructuralFeature feature =
        holder instanceof Layer
            ? ModelPackage.Literals.LAYER__ELEMENT
            : ModelPackage.Literals.SAMPLE__ELEMENT;
    if (holder.eGet(feature) != element) {
      holder.eSet(feature, element);
    }
  }

  private static void setTyped(EObject object, EAttribute attribute, String typed)
      throws Rejection {
    String words = Typing.trim(typed);
    if (attribute.getEType().getInstanceClass() != Double.class) {
      if (!words.equals(object.eGet(attribute))) {
        object.eSet(attribute, words);
      }
      return;
    }
    Double number =
        words.isEmpty()
            ? null
            : Typing.number(words)
                .orElseThrow(() -> new Rejection(CAPTIONS.text("not-a-number", Text.of(words))));
    if (number != null && number < 0 && attribute.getName().matches("depth.*|top.*|base.*")) {
      throw new Rejection(CAPTIONS.text("negative-depth", Text.of(words)));
    }
    if (!Objects.equals(number, object.eGet(attribute))) {
      object.eSet(attribute, number);
    }
  }

  private <T extends EObject> T add(T object, EObject parent) throws Rejection {
    edit("add", () -> Tree.put(object, parent));
    return object;
  }

  private interface Work {
    void run() throws Rejection;
  }

  private void edit(String label, Work work) throws Rejection {
    open.edit(
        CAPTIONS.text(label),
        open.project(),
        () -> {
          LinkKeeper links = new LinkKeeper(open.project());
          work.run();
          links.restore();
          return open;
        });
  }
}
