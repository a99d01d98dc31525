package org.nightline.ui.internal.editor;

import static org.nightline.core.text.Message.tr;

import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Widget;
import org.nightline.core.Level;
import org.nightline.core.Role;
import org.nightline.core.results.Recommendation;
import org.nightline.core.services.OverviewContributor.Card;
import org.nightline.core.units.DisplayUnits;
import org.nightline.engine.compare.Overview;
import org.nightline.engine.compare.Portfolio;
import org.nightline.engine.project.Outline;
import org.nightline.engine.run.Inputs;
import org.nightline.engine.run.Recommendations;
import org.nightline.model.Area;
import org.nightline.model.Project;
import org.nightline.model.Utility;
import org.nightline.model.Zone;
import org.nightline.ui.internal.dialogs.ReportDialogs;
import org.nightline.ui.internal.imports.ImportDialogs;
import org.nightline.ui.internal.parts.Editors;
import org.nightline.ui.internal.parts.Refresh;
import org.nightline.ui.widgets.BackgroundRefresh;
import org.nightline.ui.widgets.Theme;
import org.nightline.ui.widgets.chart.ChartView;
import org.nightline.ui.widgets.result.Tiles;
import org.nightline.workspace.internal.ProjectNode;

/** The page that a zone, a utility or a project opens on: its key figures, what to do, what changed and what to check. */
public final class OverviewPage {
    private static final int MOST_UTILITIES = 4;

    private record Advice(ProjectNode subject, Recommendation recommendation) {}

    private final ProjectNode node;
    private final BackgroundRefresh busy;
    private final Tiles tiles;
    private final SashForm sash;
    private final ScrolledComposite scroll;
    private final Composite column;
    private final Composite toDo;
    private final BackgroundRefresh planning;
    private final Composite contributed;
    private final Composite changed;
    private final Composite toCheck;
    private final Composite figure;
    private final Label chartTitle;
    private final ChartView chart;
    /** The zone or utility that each row of the portfolio stands for. */
    private Map<Portfolio.Row, ProjectNode> places = Map.of();

    private List<Object> asked = List.of();

    OverviewPage(Composite parent, ProjectNode node) {
        this.node = node;
        busy = new BackgroundRefresh(parent);
        tiles = Theme.across(new Tiles(parent));
        sash = Theme.sash(parent, SWT.HORIZONTAL);
        scroll = new ScrolledComposite(sash, SWT.V_SCROLL);
        column = Theme.SURFACE.box(scroll, 1, 0);
        GridLayoutFactory.fillDefaults()
                .extendedMargins(14, 12, 4, 10)
                .spacing(0, 10)
                .applyTo(column);
        scroll.setContent(column);
        scroll.setExpandHorizontal(true);
        scroll.setExpandVertical(true);
        scroll.addListener(SWT.Resize, event -> reflow());
        toDo = Theme.across(Theme.SURFACE.box(column, 1, 0));
        planning = new BackgroundRefresh(column);
        contributed = Theme.across(Theme.SURFACE.box(column, 1, 0));
        GridLayoutFactory.fillDefaults().spacing(0, 10).applyTo(contributed);
        Theme.show(contributed, false);
        changed = Theme.across(Theme.SURFACE.box(column, 1, 0));
        toCheck = Theme.across(Theme.SURFACE.box(column, 1, 0));
        figure = Theme.SURFACE.box(sash, 1, 4);
        chartTitle = heading(figure, "");
        ((GridData) chartTitle.getLayoutData()).horizontalIndent = 10;
        chart = Theme.fill(new ChartView(figure));
        sash.setWeights(48, 52);
        sash.setMaximizedControl(scroll);
        Refresh.whileVisible(sash, node.workspace(), this::refresh);
    }

    private void refresh() {
        List<Object> now =
                List.of(node.project().history().changes(), node.workspace().units());
        if (now.equals(asked) || !node.exists()) {
            return;
        }
        asked = now;
        var zones = new Portfolio(node.catalog().ranking(Level.ZONE));
        var utilities = new Portfolio(node.catalog().ranking(Level.UTILITY));
        Map<Portfolio.Row, ProjectNode> found = new IdentityHashMap<>();
        Map<ProjectNode, Inputs> advised = new LinkedHashMap<>();
        for (Area area : Stream.<Area>concat(
                        node.project().model().getUtilities().stream(),
                        Outline.zones(node.project().model()).stream())
                .filter(area -> EcoreUtil.isAncestor(node.element(), area))
                .toList()) {
            Portfolio portfolio = area instanceof Zone ? zones : utilities;
            portfolio.add(area, node.project().context());
            found.put(portfolio.rows().getLast(), node.at(area));
            if (area == node.element() || area instanceof Utility) {
                advised.put(node.at(area), portfolio.rows().getLast().inputs());
            }
        }
        DisplayUnits units = node.units();
        boolean isZone = node.element() instanceof Zone;
        busy.request(
                now,
                cancellation -> isZone
                        ? Overview.ofZone(zones, cancellation)
                        : Overview.ofZones(zones, utilities, units, cancellation),
                overview -> {
                    places = found;
                    show(overview);
                });
        planning.request(
                now,
                cancellation -> advised.entrySet().stream()
                        .filter(each -> Stream.concat(Stream.of(each.getValue()), each.getValue().parts().stream())
                                .anyMatch(part -> part.logged().has(Role.INFLOW)))
                        .flatMap(
                                each -> Recommendations.of(each.getValue(), cancellation)
                                        .map(advice -> new Advice(each.getKey(), advice))
                                        .stream())
                        .limit(MOST_UTILITIES + 1L)
                        .toList(),
                this::advise);
    }

    private void show(Overview overview) {
        tiles.show(overview.figures(), overview.units());
        Theme.show(tiles, !overview.figures().isEmpty());
        overview.chart().ifPresent(shown -> {
            chartTitle.setText(Theme.literal(shown.title()));
            chart.show(shown, overview.units());
        });
        sash.setMaximizedControl(overview.chart().isPresent() ? null : scroll);
        Stream.of(contributed.getChildren()).forEach(Widget::dispose);
        overview.cards().forEach(this::addCard);
        Theme.show(contributed, !overview.cards().isEmpty());
        boolean isZone = node.element() instanceof Zone;
        boolean logged =
                places.keySet().stream().anyMatch(row -> row.inputs().logged().has(Role.INFLOW));
        list(
                changed,
                isZone ? tr("What changed") : tr("What changed in the last three months"),
                overview.changes(),
                logged ? tr("No burst, repair or other lasting change was found.") : "");
        list(toCheck, tr("What to check"), overview.doubts(), logged ? tr("The readings pass all data checks.") : "");
        reflow();
    }

    private void addCard(Card card) {
        Composite box = Theme.across(Theme.SURFACE.box(contributed, 1, 0));
        heading(box, card.title().text());
        card.lines().forEach(line -> Theme.across((card.isRisk() ? Theme.ALERT : Theme.TEXT).label(box, line.text())));
        card.analysis()
                .flatMap(node.catalog()::find)
                .filter(analysis -> node.subjectOf(analysis).isPresent())
                .ifPresent(analysis -> Theme.link(
                        Theme.SURFACE.bar(box),
                        tr("Open the page “{page}”", analysis.title()),
                        () -> Editors.open(node).turnTo(analysis.id())));
    }

    private void advise(List<Advice> all) {
        clear(toDo, tr("What to do"));
        boolean isProject = node.element() instanceof Project;
        for (Advice advice : all.subList(0, Math.min(MOST_UTILITIES, all.size()))) {
            Label headline = Theme.across(Theme.TEXT.label(
                    toDo,
                    isProject
                            ? tr(
                                    "{utility}: {recommendation}",
                                    advice.subject().title(),
                                    advice.recommendation().headline())
                            : advice.recommendation().headline()));
            headline.setFont(Theme.bold());
            advice.recommendation()
                    .caveats()
                    .forEach(caveat ->
                            Theme.across(Theme.MUTED.label(toDo, caveat)).setFont(Theme.small()));
            Composite links = Theme.SURFACE.bar(toDo);
            ProjectNode utility =
                    node.at(advice.subject().enclosing(Utility.class).orElseThrow());
            node.catalog()
                    .planAnalysis()
                    .ifPresent(plan -> Theme.link(
                            links,
                            node.element() instanceof Zone ? tr("Open the utility's plan") : tr("Open the plan"),
                            () -> Editors.open(utility).turnTo(plan.id())));
            Theme.link(links, tr("Create a report…"), () -> ReportDialogs.report(advice.subject()));
        }
        if (all.size() > MOST_UTILITIES) {
            Theme.across(Theme.MUTED.label(
                    toDo, tr("For the plans of the other utilities, open the overview of each utility.")));
        }
        if (all.isEmpty()) {
            Theme.across(
                    Theme.TEXT.label(
                            toDo,
                            node.catalog().planAnalysis().isEmpty()
                                    ? tr(
                                            "The planning feature is not installed. See the page of each analysis for its results.")
                                    : tr(
                                            "Recommendations need the inflow readings of a zone. Import a logger file, or drop one on this window.")));
            Theme.button(
                    Theme.SURFACE.bar(toDo), SWT.PUSH, tr("Import files…"), () -> ImportDialogs.start(node, List.of()));
        }
        reflow();
    }

    private void list(Composite card, String title, List<Overview.Notice> entries, String whenEmpty) {
        clear(card, title);
        Theme.show(card, !entries.isEmpty() || !whenEmpty.isEmpty());
        if (entries.isEmpty()) {
            Theme.across(Theme.MUTED.label(card, whenEmpty));
        }
        for (Overview.Notice entry : entries) {
            Composite line = Theme.across(Theme.SURFACE.box(card, 2, 0));
            Theme.across((entry.isUrgent() ? Theme.ALERT : entry.row().isEmpty() ? Theme.MUTED : Theme.TEXT)
                    .label(line, entry.text()));
            entry.row()
                    .map(places::get)
                    .ifPresent(place -> GridDataFactory.swtDefaults()
                            .align(SWT.END, SWT.BEGINNING)
                            .applyTo(Theme.link(
                                    line, tr("Show"), () -> Editors.reveal(place, entry.analysis(), entry.input()))));
        }
    }

    private static void clear(Composite card, String title) {
        Stream.of(card.getChildren()).forEach(Widget::dispose);
        heading(card, title);
    }

    private static Label heading(Composite parent, String title) {
        Label label = Theme.across(Theme.ACCENT.label(parent, title));
        label.setFont(Theme.bold());
        return label;
    }

    private void reflow() {
        scroll.setMinHeight(column.computeSize(Math.max(200, scroll.getClientArea().width), SWT.DEFAULT, true).y);
        column.layout(true, true);
    }
}
