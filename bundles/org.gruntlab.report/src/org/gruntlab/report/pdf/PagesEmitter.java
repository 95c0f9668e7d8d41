package org.gruntlab.report.pdf;

import org.eclipse.birt.report.engine.emitter.IEmitterServices;
import org.eclipse.birt.report.engine.layout.emitter.PageDeviceRender;
import org.eclipse.birt.report.engine.layout.emitter.PageEmitter;

/** BIRT's way to {@link Pages}, which the render option named {@link #ID} holds. */
public final class PagesEmitter extends PageEmitter {
  public static final String ID = "org.gruntlab.report.pages";

  @Override
  public PageDeviceRender createRender(IEmitterServices services) {
    return new PageWalker(services, (Pages) services.getOption(ID));
  }
}
