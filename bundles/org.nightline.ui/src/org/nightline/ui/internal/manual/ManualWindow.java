package org.nightline.ui.internal.manual;

import static org.nightline.core.text.Message.tr;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.eclipse.swt.widgets.TreeItem;
import org.nightline.core.Analysis;
import org.nightline.ui.widgets.ProgressRunner;
import org.nightline.ui.widgets.Theme;
import org.nightline.ui.widgets.TreeRows;

/** The manual in a window of its own: its contents or the hits of a search at the left, and a page at the right. */
public final class ManualWindow {
    private final Manual manual;
    private final ManualSearch search;
    private final Shell shell;
    private final Text query;
    private final Label status;
    private final Tree list;
    private final Button back;
    private final ManualText text;
    private final Deque<Manual.Place> visited = new ArrayDeque<>();
    private Optional<ManualPage> shown = Optional.empty();

    private record Loaded(Manual manual, ManualSearch search) {}

    private ManualWindow(Shell parent, Loaded loaded) {
        manual = loaded.manual;
        search = loaded.search;
        shell = new Shell(parent, SWT.SHELL_TRIM);
        shell.setData(this);
        shell.setText(tr("Nightline manual"));
        shell.setImages(parent.getImages());
        shell.setLayout(new FillLayout());
        SashForm sash = Theme.sash(Theme.SURFACE.box(shell, 1, 0), SWT.HORIZONTAL);
        Composite side = Theme.SURFACE.box(sash, 2, Theme.GAP);
        query = Theme.across(new Text(side, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL));
        query.setMessage(tr("Search the manual"));
        back = Theme.button(side, SWT.PUSH, tr("Back"), () -> display(visited.pop()));
        status = Theme.MUTED.label(side, "");
        GridDataFactory.fillDefaults().span(2, 1).hint(60, SWT.DEFAULT).applyTo(status);
        list = new Tree(side, SWT.SINGLE | TreeRows.STYLE);
        GridDataFactory.fillDefaults().span(2, 1).grab(true, true).hint(100, 40).applyTo(list);
        TreeRows.paint(new TreeColumn(list, SWT.NONE));
        text = new ManualText(Theme.SURFACE.box(sash, 1, 0), this::action);
        sash.setWeights(28, 72);
        list.addListener(
                SWT.Selection,
                event -> Optional.ofNullable(event.item).ifPresent(item -> go((Manual.Place) item.getData())));
        query.addModifyListener(event -> fillList());
        query.addListener(SWT.DefaultSelection, event -> {
            if (!query.getText().isBlank() && list.getItemCount() > 0) {
                list.setSelection(list.getItem(0));
                go((Manual.Place) list.getItem(0).getData());
                list.setFocus();
            }
        });
        fillList();
        Rectangle screen = parent.getMonitor().getClientArea();
        int width = Math.min(1180, screen.width * 9 / 10);
        int height = Math.min(860, screen.height * 9 / 10);
        shell.setBounds(screen.x + (screen.width - width) / 2, screen.y + (screen.height - height) / 2, width, height);
        shell.layout(true, true);
    }

    /**
     * Opens the manual, or brings it to the front.
     *
     * @param page the id of the page or the editor to explain
     */
    public static ManualWindow open(Shell parent, List<Analysis> analyses, String page) {
        ManualWindow window = Stream.of(parent.getShells())
                .map(Shell::getData)
                .filter(ManualWindow.class::isInstance)
                .map(ManualWindow.class::cast)
                .findFirst()
                .orElseGet(() ->
                        new ManualWindow(parent, ProgressRunner.<Loaded>run(tr("Opening the manual"), cancellation -> {
                            Manual manual = Manual.of(analyses);
                            return new Loaded(manual, new ManualSearch(manual));
                        })));
        window.shell.setMinimized(false);
        window.shell.open();
        window.query.setText("");
        window.go(window.manual.explaining(page));
        window.query.setFocus();
        return window;
    }

    public Shell shell() {
        return shell;
    }

    /** Returns the links between pages, and the pictures, that lead nowhere. */
    public List<String> brokenLinks() {
        return manual.pages()
                .flatMap(page -> Stream.concat(
                        page.lines().stream()
                                .flatMap(line -> line.picture().stream())
                                .filter(picture -> Manual.file(picture).isEmpty()),
                        page.spans().stream()
                                .flatMap(span -> span.link().stream())
                                .filter(link -> link.matches("[\\w-]+\\.md(#.*)?")
                                        && manual.find(link).isEmpty())))
                .toList();
    }

    /** A link to a file outside the manual, such as an example's source, is shown as plain text. */
    private Optional<Runnable> action(String link) {
        if (link.startsWith("https://")) {
            return Optional.of(() -> Program.launch(link));
        }
        return manual.find(link.startsWith("#") ? shown.orElseThrow().id() + link : link)
                .map(place -> () -> go(place));
    }

    private void go(Manual.Place place) {
        shown.ifPresent(
                page -> visited.push(new Manual.Place(page, Math.min(page.text().length(), text.top()))));
        display(place);
    }

    private void display(Manual.Place place) {
        shown = Optional.of(place.page());
        back.setEnabled(!visited.isEmpty());
        text.show(place, ManualSearch.words(query.getText()));
        if (query.getText().isBlank()) {
            select(list.getItems(), place);
        }
    }

    /** Selects the last entry of the contents that lies at or before a place. */
    private void select(TreeItem[] items, Manual.Place place) {
        for (TreeItem item : items) {
            var own = (Manual.Place) item.getData();
            if (own.page() == place.page() && own.offset() <= place.offset()) {
                list.setSelection(item);
            }
            select(item.getItems(), place);
        }
    }

    private void fillList() {
        list.setRedraw(false);
        list.removeAll();
        boolean searching = !query.getText().isBlank();
        if (searching) {
            List<ManualSearch.Hit> hits = search.find(query.getText());
            status.setText(
                    hits.isEmpty()
                            ? tr("No section has all of these words. Most of the manual is in English.")
                            : tr("Sections with these words, the best first:"));
            for (ManualSearch.Hit hit : hits) {
                String title = hit.section() == hit.page().sections().getFirst()
                        ? hit.page().title()
                        : hit.section().title() + " – " + hit.page().title();
                fill(new TreeItem(list, SWT.NONE), title, hit.page(), hit.offset());
            }
        } else {
            fillContents();
        }
        Theme.show(status, searching);
        status.requestLayout();
        list.setRedraw(true);
    }

    private void fillContents() {
        for (ManualPage page : manual.guides()) {
            TreeItem item = fill(new TreeItem(list, SWT.NONE), page.title(), page, 0);
            page.sections().stream()
                    .skip(1)
                    .forEach(section -> fill(new TreeItem(item, SWT.NONE), section.title(), page, section.start()));
        }
        if (!manual.analyses().isEmpty()) {
            TreeItem group = fill(
                    new TreeItem(list, SWT.NONE, Math.min(1, list.getItemCount())),
                    tr("Analyses"),
                    manual.analyses().getFirst(),
                    0);
            manual.analyses().forEach(page -> fill(new TreeItem(group, SWT.NONE), page.title(), page, 0));
        }
    }

    private static TreeItem fill(TreeItem item, String title, ManualPage page, int offset) {
        item.setText(title);
        item.setData(new Manual.Place(page, offset));
        return item;
    }
}
