package org.nightline.ui.internal.editor;

import static org.nightline.core.text.Message.tr;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.nightline.core.Analysis;
import org.nightline.core.services.EditorTab;
import org.nightline.core.services.PagePlacement;
import org.nightline.engine.catalog.Catalog;
import org.nightline.ui.widgets.ErrorDialogs;
import org.nightline.ui.widgets.Pages;
import org.nightline.ui.widgets.Theme;

/** The two rows at the top of an editor: its main tabs, and the pages under the chosen tab. Widgets are made when first shown. */
public final class EditorTabs {
    /** The room that the pages of a tab leave for the buttons of the one in front. */
    private static final int LEAST_TOOLS = 200;

    /**
     * A page of an editor.
     *
     * @param tab empty for the overview, which is a tab by itself
     * @param maker is given the page's body, and a place for its buttons in the row of pages
     */
    record Page(
            String id,
            String title,
            Optional<EditorTab> tab,
            BiFunction<Composite, Composite, Object> maker,
            Runnable shown) {}

    /** The tab that holds an analysis, and whether the analysis comes first there. */
    record Place(EditorTab tab, boolean leads) {}

    private final Pages tabs;
    private final List<Page> pages;
    private final Map<String, Pages> rows = new HashMap<>();
    private final Map<String, Object> made = new HashMap<>();
    private final Map<String, String> lastChosen = new HashMap<>();

    /** @param first the id of the page to open on */
    EditorTabs(Composite parent, List<Page> pages, String first) {
        this.pages = pages;
        tabs = new Pages(parent, Pages.Style.EDITOR);
        Map<String, Pages.Page> all = new LinkedHashMap<>();
        pages.stream()
                .sorted(Comparator.comparing(
                        page -> page.tab().map(Enum::ordinal).orElse(-1)))
                .forEach(page -> all.computeIfAbsent(tabOf(page), id -> {
                    Composite box = Theme.PANEL.box(tabs.folder(), 1, 0);
                    return new Pages.Page(
                            id,
                            page.tab().map(EditorTabs::titleOf).orElse(page.title()),
                            box,
                            () -> showTab(page, box));
                }));
        tabs.show(List.copyOf(all.values()), remember(first));
    }

    static Place placeOf(Analysis analysis, Catalog catalog) {
        try {
            for (PagePlacement placement : catalog.services(PagePlacement.class)) {
                if (analysis.id().equals(placement.id())) {
                    return new Place(placement.tab(), placement.leadsTab());
                }
            }
        } catch (RuntimeException | LinkageError fault) {
            ErrorDialogs.log("A plug-in failed to place its page", fault);
        }
        return new Place(
                catalog.isPlan(analysis)
                        ? EditorTab.PROGRAMME
                        : analysis.documentType().isPresent() ? EditorTab.NETWORK : EditorTab.LOSSES,
                false);
    }

    private static String titleOf(EditorTab tab) {
        return switch (tab) {
            case DATA -> tr("Data");
            case LOSSES -> tr("Losses");
            case PRESSURE -> tr("Pressure");
            case NETWORK -> tr("Network");
            case PROGRAMME -> tr("Programme");
        };
    }

    private static String tabOf(Page page) {
        return page.tab().map(Enum::name).orElse(page.id());
    }

    /** Notes that a page is to be in front of its tab, and returns the tab's id. */
    private String remember(String id) {
        Page page =
                pages.stream().filter(each -> each.id().equals(id)).findFirst().orElse(pages.getFirst());
        lastChosen.put(tabOf(page), page.id());
        return tabOf(page);
    }

    /** Shows a page, or the first page if none has this id. */
    void turnTo(String id) {
        tabs.choose(remember(id));
    }

    private void showTab(Page first, Composite box) {
        String tab = tabOf(first);
        String wanted = lastChosen.getOrDefault(tab, first.id());
        if (first.tab().isEmpty()) {
            show(first, box, box);
        } else if (rows.containsKey(tab)) {
            rows.get(tab).choose(wanted);
        } else {
            var row = new Pages(box, Pages.Style.PILLS);
            rows.put(tab, row);
            Composite corner = row.corner(LEAST_TOOLS);
            corner.setLayout(new StackLayout());
            box.layout();
            row.show(
                    pages.stream()
                            .filter(page -> page.tab().equals(first.tab()))
                            .map(page -> declare(page, row, corner))
                            .toList(),
                    wanted);
        }
    }

    private Pages.Page declare(Page page, Pages row, Composite corner) {
        Composite body = Theme.PANEL.box(row.folder(), 1, 0);
        Composite tools = Theme.PANEL.box(corner, 1, 0);
        return new Pages.Page(page.id(), page.title(), body, () -> {
            ((StackLayout) corner.getLayout()).topControl = tools;
            corner.layout();
            show(page, body, tools);
        });
    }

    private void show(Page page, Composite body, Composite tools) {
        lastChosen.put(tabOf(page), page.id());
        if (!made.containsKey(page.id())) {
            made.put(page.id(), page.maker().apply(body, tools));
            tools.layout(true, true);
            body.layout(true, true);
        }
        page.shown().run();
    }

    /** Returns what the maker of a page that has been shown returned. */
    <T> T content(String id, Class<T> type) {
        return type.cast(made.get(id));
    }

    public Pages mainTabs() {
        return tabs;
    }

    public List<String> pageIds() {
        return pages.stream().map(Page::id).toList();
    }

    /** Returns the id of the page in front. */
    public String front() {
        return lastChosen.get(tabs.chosenId().orElseThrow());
    }
}
