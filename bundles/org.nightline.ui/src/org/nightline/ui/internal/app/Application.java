package org.nightline.ui.internal.app;

import java.io.IOException;
import java.util.Optional;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.nightline.core.Refusal;
import org.nightline.core.language.Language;
import org.nightline.engine.AnalysisRunner;
import org.nightline.engine.catalog.Catalog;
import org.nightline.engine.run.CatalogRunner;
import org.nightline.ui.internal.language.WindowLanguage;
import org.nightline.ui.internal.parts.SelectionTracker;
import org.nightline.ui.widgets.ErrorDialogs;
import org.nightline.ui.widgets.ProgressRunner;
import org.nightline.ui.widgets.Theme;
import org.nightline.ui.widgets.WorkbenchPreferences;
import org.nightline.workspace.Workspace;
import org.nightline.workspace.internal.ProjectWorkspace;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/** Opens the workbench. */
public final class Application implements IApplication {
    /** The version of the layout. Raise it when the perspective's parts change, so that a saved layout is discarded. */
    private static final String LAYOUT = "1";

    @Override
    public Object start(IApplicationContext context) throws IOException {
        Optional<Refusal> untranslated = WindowLanguage.start();
        // A saved layout holds the titles of its views.
        String layout = LAYOUT + " " + Language.current().locale();
        if (!WorkbenchPreferences.get("layout").equals(layout)) {
            System.setProperty("clearPersistedState", "true");
            WorkbenchPreferences.put("layout", layout);
        }
        // Before the workbench reads its menus and views, so that those of dropins are among them.
        Catalog catalog = Catalog.installed();

        System.setProperty(
                "org.eclipse.swt.internal.gtk.cssFile",
                FileLocator.toFileURL(FrameworkUtil.getBundle(getClass()).getEntry("css/gtk.css"))
                        .getPath());
        boolean dark = WorkbenchPreferences.isDark();
        Theme.useDark(dark);
        InstanceScope.INSTANCE
                .getNode("org.eclipse.e4.ui.css.swt.theme")
                .put("themeid", dark ? "org.nightline.dark" : "org.nightline.light");
        Display.setAppName("Nightline");
        Display display = PlatformUI.createDisplay();
        try {
            preferDark(dark);
            untranslated.ifPresent(faulty -> WindowLanguage.report(faulty, display));
            PlatformUI.createAndRunWorkbench(display, registerServices(catalog, display));
            return EXIT_OK;
        } finally {
            display.dispose();
        }
    }

    private static NightlineWorkbenchAdvisor registerServices(Catalog catalog, Display display) {
        var workspace = new ProjectWorkspace(catalog, ProgressRunner::run, task -> {
            if (!display.isDisposed()) {
                display.asyncExec(() -> SafeRunner.run(task::run));
            }
        });
        workspace.setUnits(WorkbenchPreferences.units());
        var selection = new SelectionTracker(workspace);
        BundleContext context = FrameworkUtil.getBundle(Application.class).getBundleContext();
        context.registerService(
                new String[] {Workspace.class.getName(), ProjectWorkspace.class.getName()}, workspace, null);
        context.registerService(AnalysisRunner.class, new CatalogRunner(catalog), null);
        context.registerService(SelectionTracker.class, selection, null);
        return new NightlineWorkbenchAdvisor(workspace, selection);
    }

    /** SWT has no public way to darken the system's own widgets. */
    private static void preferDark(boolean dark) {
        try {
            Class.forName("org.eclipse.swt.internal." + SWT.getPlatform() + ".OS", true, SWT.class.getClassLoader())
                    .getMethod(SWT.getPlatform().equals("gtk") ? "setDarkThemePreferred" : "setTheme", boolean.class)
                    .invoke(null, dark);
        } catch (ReflectiveOperationException absent) {
            ErrorDialogs.log("The system's widgets keep their own theme", absent);
        }
    }

    @Override
    public void stop() {
        if (PlatformUI.isWorkbenchRunning()) {
            PlatformUI.getWorkbench().getDisplay().syncExec(PlatformUI.getWorkbench()::close);
        }
    }
}
