package org.gruntlab.ui.preview;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.gruntlab.core.FileException;
import org.gruntlab.method.text.Captions;
import org.gruntlab.report.HouseStyle;
import org.gruntlab.report.Logo;
import org.gruntlab.report.Template;
import org.gruntlab.ui.Dialogs;
import org.gruntlab.ui.Menus;
import org.gruntlab.ui.Workspace;

/** Sets the house style, and copies templates for editing. */
final class StyleDialog extends Dialog {
  private static final Captions CAPTIONS = PreviewEditor.CAPTIONS;
  private static final int LEAST_SIGNATORIES = 3;

  private final HouseStyle initial;
  private final List<Text> roles = new ArrayList<>();
  private final List<Text> names = new ArrayList<>();
  private Optional<Logo> logo;
  private Text organisation;
  private Text accreditation;
  private Label logoState;

  private StyleDialog(HouseStyle initial) {
    super(Dialogs.shell());
    this.initial = initial;
    logo = initial.logo();
  }

  /** A style that cannot be read is reported, and may then be set anew. */
  static void show() {
    HouseStyle style = HouseStyle.NONE;
    try {
      style = HouseStyle.load();
    } catch (FileException e) {
      Dialogs.refuse(e.problem());
    }
    new StyleDialog(style).open();
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText(CAPTIONS.local("style"));
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    GridLayoutFactory.swtDefaults().numColumns(3).margins(10, 10).applyTo(area);
    label(area, "organisation");
    organisation = field(area, initial.organisation(), 2);
    label(area, "accreditation");
    accreditation = field(area, initial.accreditation(), 2);
    logoState = label(area, "no-logo");
    Menus.button(area, CAPTIONS.local("choose-logo"), this::chooseLogo);
    Menus.button(area, CAPTIONS.local("remove-logo"), () -> setLogo(Optional.empty()));
    setLogo(logo);
    for (int i = 0; i < Math.max(LEAST_SIGNATORIES, initial.signatories().size() + 1); i++) {
      HouseStyle.Signatory one =
          i < initial.signatories().size()
              ? initial.signatories().get(i)
              : new HouseStyle.Signatory("", "");
      label(area, "signatory");
      roles.add(field(area, one.role(), 1));
      roles.getLast().setMessage(CAPTIONS.local("role"));
      names.add(field(area, one.name(), 1));
      names.getLast().setMessage(CAPTIONS.local("name"));
    }
    addTemplates(area);
    return area;
  }

  @Override
  protected void okPressed() {
    HouseStyle style =
        new HouseStyle(
            organisation.getText().strip(),
            accreditation.getText().strip(),
            logo,
            IntStream.range(0, roles.size())
                .mapToObj(
                    i ->
                        new HouseStyle.Signatory(
                            roles.get(i).getText().strip(), names.get(i).getText().strip()))
                .filter(one -> !(one.role() + one.name()).isEmpty())
                .toList());
    if (Dialogs.attempt(style::save)) {
      super.okPressed();
    }
  }

  private void addTemplates(Composite area) {
    GridDataFactory.fillDefaults()
        .span(3, 1)
        .indent(0, 8)
        .applyTo(new Label(area, SWT.SEPARATOR | SWT.HORIZONTAL));
    label(area, "template");
    List<Template> templates = Template.all(Workspace.get().installation().methods());
    Combo choice = new Combo(area, SWT.READ_ONLY);
    GridDataFactory.fillDefaults().applyTo(choice);
    templates.forEach(template -> choice.add(template.name()));
    Button copy = new Button(area, SWT.PUSH);
    copy.setText(CAPTIONS.local("copy"));
    label(area, "own-copy");
    Text place = new Text(area, SWT.READ_ONLY | SWT.BORDER);
    GridDataFactory.fillDefaults().span(2, 1).applyTo(place);
    place.setMessage(CAPTIONS.local("built-in"));
    Runnable showPlace =
        () ->
            place.setText(
                templates
                    .get(choice.getSelectionIndex())
                    .replacement()
                    .map(Path::toString)
                    .orElse(""));
    choice.addListener(SWT.Selection, event -> showPlace.run());
    copy.addListener(
        SWT.Selection,
        event -> {
          Dialogs.attempt(() -> templates.get(choice.getSelectionIndex()).copy());
          showPlace.run();
        });
    choice.select(0);
    showPlace.run();
  }

  private void chooseLogo() {
    Dialogs.filesToOpen(
            CAPTIONS.local("choose-logo"), List.of(".png", ".jpg", ".jpeg", ".gif", ".bmp"))
        .stream()
        .findFirst()
        .ifPresent(file -> Dialogs.attempt(() -> setLogo(Optional.of(Logo.read(file)))));
  }

  private void setLogo(Optional<Logo> chosen) {
    logo = chosen;
    logoState.setText(CAPTIONS.local(logo.isPresent() ? "logo" : "no-logo"));
    logoState.requestLayout();
  }

  private static Label label(Composite area, String caption) {
    Label label = new Label(area, SWT.NONE);
    label.setText(CAPTIONS.local(caption));
    return label;
  }

  private static Text field(Composite area, String value, int span) {
    Text text = new Text(area, SWT.BORDER);
    text.setText(value);
    GridDataFactory.fillDefaults()
        .span(span, 1)
        .hint(230 * span, SWT.DEFAULT)
        .grab(true, false)
        .applyTo(text);
    return text;
  }
}
