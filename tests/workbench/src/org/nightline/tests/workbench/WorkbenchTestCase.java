package org.nightline.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.nightline.core.Analysis;
import org.nightline.core.units.UnitSystem;
import org.nightline.engine.project.Outline;
import org.nightline.engine.project.ProjectContent;
import org.nightline.model.Zone;
import org.nightline.sample.Sample;
import org.nightline.ui.internal.editor.AnalysisPage;
import org.nightline.ui.internal.editor.AreaEditor;
import org.nightline.ui.internal.parts.Editors;
import org.nightline.ui.internal.parts.SelectionTracker;
import org.nightline.ui.internal.views.FindingsView;
import org.nightline.ui.widgets.CalculationJob;
import org.nightline.ui.widgets.Pages;
import org.nightline.ui.widgets.grid.Grid;
import org.nightline.ui.widgets.grid.GridCell;
import org.nightline.ui.widgets.grid.GridModel;
import org.nightline.ui.widgets.result.ActionBar;
import org.nightline.ui.widgets.result.Banner;
import org.nightline.workspace.internal.ProjectNode;
import org.nightline.workspace.internal.ProjectWorkspace;
import org.osgi.framework.BundleContext;

/** Drives the real window. Widgets often log a failure and carry on, so a test fails when anything reaches the log. */
abstract class WorkbenchTestCase {
    private final List<IStatus> logged = new CopyOnWriteArrayList<>();
    private final ILogListener listener = (status, plugin) -> {
        if (status.matches(IStatus.ERROR | IStatus.WARNING)) {
            logged.add(status);
        }
    };

    /** NatTable logs to standard error. */
    private final ByteArrayOutputStream printed = new ByteArrayOutputStream();

    private final PrintStream standardError = System.err;

    @TempDir
    Path folder;

    @BeforeEach
    void start() {
        Platform.addLogListener(listener);
        System.setErr(new PrintStream(printed, true, StandardCharsets.UTF_8));
        // The product runs with Equinox's context class loader, without which NatTable cannot paint.
        BundleContext context = Platform.getBundle("org.eclipse.osgi").getBundleContext();
        Thread.currentThread()
                .setContextClassLoader(context.getService(context.getServiceReference(ClassLoader.class)));
        settle();
        workspace().openProjects().forEach(workspace()::close);
        settle();
    }

    @AfterEach
    void end() {
        Optional.ofNullable(Editors.page().findView(FindingsView.ID)).ifPresent(Editors.page()::hideView);
        workspace().setUnits(UnitSystem.METRIC);
        workspace().openProjects().forEach(workspace()::close);
        settle();
        Platform.removeLogListener(listener);
        System.setErr(standardError);
        assertEquals("", printed.toString(StandardCharsets.UTF_8));
        logged.stream().findFirst().ifPresent(status -> fail(status.getMessage(), status.getException()));
    }
    /** Runs the event loop until no calculation is under way. */
    static void settle() {
        long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(1);
        for (int quiet = 0; quiet < 8; quiet++) {
            assertTrue(System.nanoTime() < deadline, "The workbench never came to rest");
            // A progress bar's timer never stops, so only events that take time count as work.
            long start = System.nanoTime();
            while (Display.getCurrent().readAndDispatch()) {
                assertTrue(System.nanoTime() < deadline, "Events never stopped");
            }
            if (System.nanoTime() - start > 8_000_000
                    || Stream.of(Job.getJobManager().find(null)).anyMatch(WorkbenchTestCase::isWorkInProgress)) {
                quiet = 0;
            }
            java.util.concurrent.locks.LockSupport.parkNanos(10_000_000);
        }
    }

    /** The platform's own jobs are system jobs, and some never end. A plug-in's are not. */
    private static boolean isWorkInProgress(Job job) {
        return job instanceof CalculationJob || !job.isSystem() && job.getState() != Job.SLEEPING;
    }

    static ProjectWorkspace workspace() {
        return PlatformUI.getWorkbench().getService(ProjectWorkspace.class);
    }

    static SelectionTracker tracker() {
        return PlatformUI.getWorkbench().getService(SelectionTracker.class);
    }

    static AreaEditor editor(ProjectNode node) {
        return (AreaEditor) Editors.open(node);
    }

    static void choose(Pages pages, String title) {
        assertTrue(pages.titles().contains(title), title);
        pages.choose(pages.titles().indexOf(title));
    }

    static Analysis analysis(String id) {
        return workspace().catalog().find(id).orElseThrow();
    }

    static ProjectNode sample() {
        return workspace().add(Sample.create()).root();
    }

    ProjectNode newZone() {
        ProjectContent content = ProjectContent.empty("New project");
        Zone zone = Outline.addZone(Outline.addUtility(content.project(), "Utility"), "Zone");
        return workspace().add(content).root().at(zone);
    }

    static ProjectNode zone(ProjectNode root, String name) {
        return root.at(
                Outline.named(Outline.zones(root.project().model()), name).orElseThrow());
    }

    static AnalysisPage open(ProjectNode node, String analysis) {
        AnalysisPage page = editor(node).show(analysis(analysis));
        settle();
        return page;
    }
    /** Key by key, as a user would. */
    static void type(AnalysisPage page, String key, String text) {
        var field = (Text) page.form().reveal(key).orElseThrow();
        field.notifyListeners(SWT.FocusIn, new Event());
        IntStream.rangeClosed(1, text.length()).forEach(length -> field.setText(text.substring(0, length)));
        settle();
    }

    static double figure(AnalysisPage page, String id) {
        return page.view().result().figure(id).orElseThrow().amount().orElseThrow();
    }

    static <T extends Control> Stream<T> all(Control parent, Class<T> type) {
        return Stream.concat(
                Stream.of(parent).filter(type::isInstance).map(type::cast),
                parent instanceof Composite box
                        ? Stream.of(box.getChildren()).flatMap(child -> all(child, type))
                        : Stream.empty());
    }

    static Stream<Banner> banners() {
        return all(window(), Composite.class)
                .filter(Control::isVisible)
                .map(Control::getData)
                .filter(Banner.class::isInstance)
                .map(Banner.class::cast);
    }

    static Shell window() {
        return Editors.page().getWorkbenchWindow().getShell();
    }

    /** Presses the visible link or button whose text has these words, or else such an action in the menu of a bar. */
    static void press(Control parent, String words) {
        all(parent, Control.class)
                .filter(control ->
                        control.isVisible() || control.getParent() instanceof ActionBar bar && bar.isVisible())
                .filter(control -> (control instanceof Link link
                                ? link.getText()
                                : control instanceof Button button
                                        ? button.getText().replace("&", "")
                                        : "")
                        .contains(words))
                .findFirst()
                .orElseThrow()
                .notifyListeners(SWT.Selection, new Event());
        settle();
    }

    static GridCell cell(Grid grid, String row, String column) {
        GridModel model = grid.model();
        return model.cell(
                IntStream.range(0, model.rows())
                        .filter(i -> model.cell(i, 0).text().startsWith(row))
                        .findFirst()
                        .orElseThrow(),
                IntStream.range(0, model.headings().size())
                        .filter(i -> model.headings().get(i).startsWith(column))
                        .findFirst()
                        .orElseThrow());
    }

    static void edit(Grid grid, String row, String column, String text) {
        cell(grid, row, column).edit().orElseThrow().accept(text);
        settle();
    }
    /** Saves what is on the screen, for people to look at. */
    static void photograph(String name) {
        settle();
        // The content and the menu above it. With no window manager, the window's own bounds are too large.
        Rectangle content = Display.getCurrent().map(window(), null, window().getClientArea());
        Rectangle area = content.union(new Rectangle(content.x, window().getLocation().y, 1, 1))
                .intersection(Display.getCurrent().getBounds());
        var image = new Image(Display.getCurrent(), area.width, area.height);
        var gc = new GC(Display.getCurrent());
        gc.copyArea(image, area.x, area.y);
        var loader = new ImageLoader();
        loader.data = new ImageData[] {image.getImageData(window().getMonitor().getZoom())};
        var picture = new File(System.getProperty("screenshots"), name + ".png");
        picture.getParentFile().mkdirs();
        loader.save(picture.getPath(), SWT.IMAGE_PNG);
        gc.dispose();
        image.dispose();
    }

    /** Acts on a dialog that is about to open, and will block until it is closed. */
    static void whenOpen(String title, Consumer<Shell> action) {
        Display display = Display.getCurrent();
        display.timerExec(
                50,
                () -> Stream.of(display.getShells())
                        .filter(shell -> shell.isVisible() && shell.getText().equals(title))
                        .findFirst()
                        .ifPresentOrElse(action, () -> whenOpen(title, action)));
    }
}
