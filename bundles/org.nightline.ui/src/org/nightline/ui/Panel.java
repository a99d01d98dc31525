package org.nightline.ui;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.nightline.core.results.Result;
import org.nightline.core.units.DisplayUnits;

/** A page that an analysis adds before its charts, through the extension point {@code org.nightline.ui.panels}. */
public interface Panel {
    String title();

    Control create(Composite parent);
    /** Called on the UI thread with each new result. */
    void show(Result result, DisplayUnits units);
}
