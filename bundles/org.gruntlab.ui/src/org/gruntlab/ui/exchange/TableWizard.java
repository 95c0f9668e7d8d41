package org.gruntlab.ui.exchange;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.eclipse.jface.window.Window;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.gruntlab.core.FileException;
import org.gruntlab.core.plugins.InstalledMethod;
import org.gruntlab.io.table.BareTable;
import org.gruntlab.io.table.TableMapping;
import org.gruntlab.io.table.TableMapping.Key;
import org.gruntlab.method.text.Captions;
import org.gruntlab.ui.Dialogs;
import org.gruntlab.ui.Workspace;

/**
 * Asks how a bare table is laid out and what it holds. All that it makes is a {@link TableMapping}.
 */
public final class TableWizard extends Wizard {
  static final Captions CAPTIONS = Captions.of(TableWizard.class);

  private static final int WIDTH = 900;
  private static final int HEIGHT = 500;

  private final List<Path> files;
  private final FieldsPage fields = new FieldsPage(this);
  private List<Path> inputs;
  private TableMapping mapping = TableMapping.NONE;
  private Optional<BareTable> table = Optional.empty();

  private TableWizard(List<Path> files) {
    this.files = files;
    inputs = files;
    setWindowTitle(CAPTIONS.local("title"));
    addPage(new LayoutPage(this));
    addPage(new ColumnsPage(this));
    addPage(fields);
  }

  /** Shows the wizard and, unless it is cancelled, hands over the inputs and their mapping. */
  public static void open(List<Path> files, BiConsumer<List<Path>, TableMapping> then) {
    TableWizard wizard = new TableWizard(files);
    WizardDialog dialog = new WizardDialog(Dialogs.shell(), wizard);
    dialog.setHelpAvailable(false);
    dialog.setPageSize(WIDTH, HEIGHT);
    if (dialog.open() == Window.OK) {
      then.accept(wizard.inputs, wizard.mapping);
    }
  }

  /** Only the last page shows what the import will give. */
  @Override
  public boolean canFinish() {
    return getContainer().getCurrentPage() == fields && super.canFinish();
  }

  @Override
  public boolean performFinish() {
    return fields.tryOut();
  }

  /** The files that were picked, or else their whole folder. */
  void takeFolder(boolean whole) {
    inputs = whole ? List.of(files.getFirst().toAbsolutePath().getParent()) : files;
  }

  List<Path> inputs() {
    return inputs;
  }

  Path firstFile() {
    return files.getFirst();
  }

  TableMapping mapping() {
    return mapping;
  }

  void use(TableMapping other) {
    mapping = other;
  }

  void set(Key key, List<String> values) {
    mapping = mapping.withOnly(key, values);
  }

  /** Finds the first file's table anew. */
  BareTable reread() throws FileException {
    table = Optional.empty();
    table = Optional.of(BareTable.read(firstFile(), mapping));
    return table.get();
  }

  BareTable table() {
    return table.orElseThrow();
  }

  Optional<InstalledMethod> method() {
    return mapping.value(Key.AS).flatMap(Workspace.get().installation().methods()::named);
  }
}
