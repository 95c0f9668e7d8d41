package org.gruntlab.ui.commands;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.ISources;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.services.IEvaluationService;
import org.gruntlab.ui.Workspace;

/** Binds a {@link Verb} to its command. */
public final class VerbHandler extends AbstractHandler {
  private final Verb verb;

  private VerbHandler(Verb verb) {
    this.verb = verb;
  }

  public static void activateAll(IWorkbenchWindow window) {
    for (Verb verb : Verb.values()) {
      VerbHandler handler = new VerbHandler(verb);
      window
          .getWorkbench()
          .getService(IHandlerService.class)
          .activateHandler(verb.commandId(), handler);
      Workspace.get().onChange(window.getShell(), handler::update);
      Workspace.get().onSelect(window.getShell(), handler::update);
      handler.update();
    }
    // The toolbar looks at its handlers only when it is asked to.
    Runnable refresh =
        () ->
            window
                .getService(IEvaluationService.class)
                .requestEvaluation(ISources.ACTIVE_CURRENT_SELECTION_NAME);
    Workspace.get().onChange(window.getShell(), refresh);
    Workspace.get().onSelect(window.getShell(), refresh);
  }

  @Override
  public Void execute(ExecutionEvent event) {
    verb.run();
    return null;
  }

  private void update() {
    setBaseEnabled(verb.isPossible());
  }
}
