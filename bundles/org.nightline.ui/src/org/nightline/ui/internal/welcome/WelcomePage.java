package org.nightline.ui.internal.welcome;

import static org.nightline.core.text.Message.tr;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.services.IServiceLocator;
import org.nightline.engine.io.Launch;
import org.nightline.store.ProjectFile;
import org.nightline.ui.widgets.Theme;
import org.nightline.ui.widgets.WorkbenchPreferences;

/** The ways to begin: import, the sample, a saved project, or one of the recent ones. */
final class WelcomePage {
    private static final int MOST_WIDTH = 1040;
    private static final int MOST_RECENT = 6;
    private static final int SPACE = 14;

    private final IServiceLocator services;
    private final List<Button> buttons = new ArrayList<>();

    WelcomePage(Composite parent, IServiceLocator services) {
        this.services = services;
        var scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        Composite ground = Theme.PANEL.box(scroller, 1, 24);
        var layout = (GridLayout) ground.getLayout();
        layout.verticalSpacing = SPACE;
        WelcomeBanner.create(ground);
        Composite starts = row(ground);
        start(
                starts,
                "import",
                tr("Start with your data"),
                tr(
                        "Import logger files, billing, GIS layers or an EPANET model. You can also drop files on this window."),
                tr("Import files…"),
                "import");
        start(
                starts,
                "sample",
                tr("Explore the sample"),
                tr(
                        "See a made-up utility with a year of readings, its bursts, its plan and the report for its client."),
                tr("Open the sample"),
                "openSample");
        start(
                starts,
                "open",
                tr("Continue a project"),
                tr("Open a saved project. One file holds all of its zones, readings and decisions."),
                tr("Open a project…"),
                "open");
        Composite lists = row(ground);
        recent(card(lists, 2, 2));
        more(card(lists, 1, 1));
        scroller.setContent(ground);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.addListener(SWT.Resize, event -> {
            int width = scroller.getClientArea().width;
            layout.marginWidth = Math.max(24, (width - MOST_WIDTH) / 2);
            scroller.setMinHeight(ground.computeSize(width, SWT.DEFAULT).y);
        });
    }

    void setFocus() {
        buttons.getFirst().setFocus();
    }

    private static Composite row(Composite ground) {
        Composite row = Theme.across(Theme.PANEL.box(ground, 3, 0));
        var layout = (GridLayout) row.getLayout();
        layout.makeColumnsEqualWidth = true;
        layout.horizontalSpacing = SPACE;
        return row;
    }

    private static Composite card(Composite row, int columns, int span) {
        Composite card = Theme.card(row, columns, 18);
        ((GridLayout) card.getLayout()).verticalSpacing = 8;
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .span(span, 1)
                .hint(100, SWT.DEFAULT)
                .applyTo(card);
        return card;
    }

    private void start(Composite row, String icon, String title, String text, String button, String command) {
        Composite card = card(row, 1, 1);
        new Label(card, SWT.NONE).setImage(Theme.image("welcome-" + icon));
        Theme.heading(card, title).setFont(Theme.font(1.2, SWT.BOLD));
        Theme.across(Theme.MUTED.label(card, text));
        buttons.add(Theme.button(card, SWT.PUSH, button, () -> run(command, Map.of())));
        GridDataFactory.swtDefaults()
                .align(SWT.BEGINNING, SWT.END)
                .grab(false, true)
                .indent(0, 4)
                .applyTo(buttons.getLast());
    }

    /** The files are not looked for, since a shared drive that is away would hold up the start. */
    private void recent(Composite card) {
        ((GridLayout) card.getLayout()).horizontalSpacing = 16;
        GridDataFactory.fillDefaults().span(2, 1).applyTo(Theme.heading(card, tr("Recent projects")));
        List<Path> paths = WorkbenchPreferences.paths(WorkbenchPreferences.RECENT);
        if (paths.isEmpty()) {
            Theme.across(Theme.MUTED.label(card, tr("The projects that you open or save will be listed here.")));
        }
        for (Path path : paths.subList(0, Math.min(MOST_RECENT, paths.size()))) {
            Theme.link(card, ProjectFile.titleOf(path), () -> run("open", Map.of("path", path.toString())));
            // This kind of label shortens a long path in its middle.
            var folder = Theme.across(new CLabel(card, SWT.NONE));
            folder.setMargins(0, 0, 0, 0);
            folder.setBackground(card.getBackground());
            folder.setForeground(Theme.MUTED.colour());
            folder.setText(Theme.literal(String.valueOf(path.toAbsolutePath().getParent())));
        }
    }

    private void more(Composite card) {
        Theme.heading(card, tr("More"));
        Theme.across(Theme.link(card, tr("Create an empty project…"), () -> run("new", Map.of())));
        Theme.across(Theme.link(card, tr("Read the tour in the manual (F1)"), () -> run("method", Map.of())));
        Theme.across(Theme.link(card, tr("About Nightline {version}", Launch.VERSION), () -> run("about", Map.of())));
    }

    private void run(String command, Map<String, String> parameters) {
        try {
            services.getService(IHandlerService.class)
                    .executeCommand(
                            ParameterizedCommand.generateCommand(
                                    services.getService(ICommandService.class).getCommand("org.nightline." + command),
                                    parameters),
                            null);
        } catch (CommandException failure) {
            throw new IllegalStateException(failure);
        }
    }
}
