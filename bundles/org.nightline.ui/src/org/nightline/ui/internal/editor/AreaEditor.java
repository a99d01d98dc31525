package org.nightline.ui.internal.editor;

import static org.nightline.core.text.Message.tr;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.nightline.core.Analysis;
import org.nightline.core.services.EditorTab;
import org.nightline.engine.project.BoundaryMeters;
import org.nightline.model.Area;
import org.nightline.model.Audit;
import org.nightline.model.Campaign;
import org.nightline.model.Element;
import org.nightline.model.Option;
import org.nightline.model.Project;
import org.nightline.model.Utility;
import org.nightline.model.Zone;
import org.nightline.ui.internal.map.MapPage;
import org.nightline.ui.internal.parts.Editors;
import org.nightline.ui.internal.parts.NodeEditor;
import org.nightline.ui.internal.parts.PagedEditor;
import org.nightline.ui.internal.programme.ProgrammePage;
import org.nightline.ui.widgets.Theme;
import org.nightline.workspace.internal.ProjectNode;

/** The editor of a project, utility, zone, audit or option: a page for itself, one for each analysis, and plug-ins' own. */
public final class AreaEditor extends NodeEditor implements PagedEditor {
    /** The room at the end of the main tabs for the count of findings. */
    private static final int COUNT_WIDTH = 180;

    private Optional<EditorTabs> tabs = Optional.empty();
    private Optional<FindingsCount> count = Optional.empty();

    @Override
    protected String title() {
        return input().getName();
    }

    /** Gives the focus to the tabs, since a page that is still calculating has no control that could keep it. */
    @Override
    public void setFocus() {
        tabs.ifPresent(all -> all.mainTabs().folder().forceFocus());
    }

    @Override
    protected void create(Composite parent) {
        ProjectNode node = node();
        setTitleImage(Theme.image(Editors.iconOf(node.element())));
        // A plan is for today, and not for a past year's audit.
        List<Analysis> analyses = node.level().map(node.catalog()::analyses).orElse(List.of()).stream()
                .filter(analysis -> !(node.catalog().isPlan(analysis) && node.element() instanceof Audit))
                .toList();
        List<EditorTabs.Page> leading = new ArrayList<>();
        List<EditorTabs.Page> others = new ArrayList<>();
        for (Analysis analysis : analyses) {
            EditorTabs.Place place = EditorTabs.placeOf(analysis, node.catalog());
            (place.leads() ? leading : others)
                    .add(new EditorTabs.Page(
                            analysis.id(),
                            analysis.title(),
                            Optional.of(place.tab()),
                            (body, tools) -> new AnalysisPage(body, tools, node, analysis),
                            () -> tracker().turnTo(analysis)));
        }
        ContributedPage.of(node)
                .forEach(each ->
                        others.add(page(each.id(), each.title(), each.tab(), (body, tools) -> each.create(body))));
        // Going from option to option stays on the same analysis.
        String first = hasOverview()
                ? OVERVIEW
                : tracker()
                        .analysis()
                        .filter(analyses::contains)
                        .or(() -> analyses.stream().findFirst())
                        .map(Analysis::id)
                        .orElse(DETAILS);
        tabs = Optional.of(new EditorTabs(
                parent,
                Stream.of(leading, ownPages(node), others).flatMap(List::stream).toList(),
                first));
        if (node.level().isPresent() || !node.catalog().faults().isEmpty()) {
            count = Optional.of(new FindingsCount(tabs().mainTabs().corner(COUNT_WIDTH), node, tracker()));
        }
    }

    private boolean hasOverview() {
        return node().element() instanceof Area || node().element() instanceof Project;
    }

    /** Returns the pages that belong to no analysis and no plug-in. */
    private List<EditorTabs.Page> ownPages(ProjectNode node) {
        List<EditorTabs.Page> all = new ArrayList<>();
        if (hasOverview()) {
            all.add(new EditorTabs.Page(
                    OVERVIEW,
                    tr("Overview"),
                    Optional.empty(),
                    (body, tools) -> new OverviewPage(body, node),
                    node.workspace()::changed));
        }
        if (node.element() instanceof Zone) {
            all.add(page(
                    CAMPAIGNS, tr("Campaigns"), EditorTab.DATA, (body, tools) -> new CampaignPage(body, tools, node)));
        }
        all.add(page(
                DETAILS,
                detailsTitle(node.element()),
                EditorTab.DATA,
                (body, tools) -> new DetailsPage(body, tools, node)));
        if (node.element() instanceof Utility) {
            all.add(page(ZONES, tr("Zones"), EditorTab.DATA, (body, tools) -> new ZonesPage(body, tools, node)));
            all.add(page(METERS, tr("Meters"), EditorTab.DATA, (body, tools) -> new MetersPage(body, tools, node)));
            all.add(page(MAP, tr("Map"), EditorTab.NETWORK, (body, tools) -> new MapPage(body, node)));
            all.add(page(
                    PROGRAMME,
                    tr("Programme"),
                    EditorTab.PROGRAMME,
                    (body, tools) -> new ProgrammePage(body, tools, node)));
        }
        if (node.element() instanceof Area) {
            all.add(page(BILLING, tr("Billing"), EditorTab.DATA, (body, tools) -> new BillingPage(body, tools, node)));
        }
        return all;
    }

    private static String detailsTitle(Element element) {
        return switch (element) {
            case Audit audit -> tr("Audit");
            case Option option -> tr("Option");
            default -> tr("Details");
        };
    }

    private EditorTabs.Page page(
            String id, String title, EditorTab tab, BiFunction<Composite, Composite, Object> maker) {
        return new EditorTabs.Page(id, title, Optional.of(tab), maker, node().workspace()::changed);
    }

    public EditorTabs tabs() {
        return tabs.orElseThrow();
    }

    public FindingsCount findings() {
        return count.orElseThrow();
    }

    @Override
    protected void refresh() {
        // Each page watches for itself.
    }

    @Override
    public void showResult() {
        if (node().element() instanceof Zone zone
                && !zone.getCampaigns().isEmpty()
                && BoundaryMeters.of(zone).isEmpty()
                && zone.getCampaigns().stream()
                        .flatMap(campaign -> campaign.getChannels().stream())
                        .allMatch(channel -> channel.getRole().isEmpty())) {
            turnTo(CAMPAIGNS);
        } else if (tabs().front().equals(OVERVIEW)) {
            node().level().stream()
                    .flatMap(level -> node().catalog().quick(level).stream())
                    .findFirst()
                    .ifPresent(analysis -> turnTo(analysis.id()));
        }
    }

    @Override
    public void turnTo(String page) {
        tabs().turnTo(page);
    }

    @Override
    public String front() {
        return tabs().front();
    }

    public AnalysisPage show(Analysis analysis) {
        turnTo(analysis.id());
        return tabs().content(analysis.id(), AnalysisPage.class);
    }

    public CampaignPage show(Campaign campaign) {
        return show(new ChannelGroup.OfCampaign(campaign));
    }

    /** Shows the readings of a zone's boundary meters. */
    public CampaignPage showBoundaryMeters() {
        return show(new ChannelGroup.OfMeters((Zone) node().element()));
    }

    /** Shows the table of a utility's zones. */
    public ZonesPage showZones() {
        turnTo(ZONES);
        return tabs().content(ZONES, ZonesPage.class);
    }

    public ProgrammePage showProgramme() {
        turnTo(PROGRAMME);
        return tabs().content(PROGRAMME, ProgrammePage.class);
    }

    public BillingPage showBilling() {
        turnTo(BILLING);
        return tabs().content(BILLING, BillingPage.class);
    }

    public MapPage showMap() {
        turnTo(MAP);
        return tabs().content(MAP, MapPage.class);
    }

    public MetersPage showMeters() {
        turnTo(METERS);
        return tabs().content(METERS, MetersPage.class);
    }

    private CampaignPage show(ChannelGroup group) {
        turnTo(CAMPAIGNS);
        var page = tabs().content(CAMPAIGNS, CampaignPage.class);
        page.show(group);
        return page;
    }

    @Override
    public void reveal(Analysis analysis, Optional<String> key) {
        SettingsForm form = show(analysis).form();
        key.ifPresent(form::reveal);
    }

    @Override
    public void reveal(Campaign campaign, Optional<LocalDate> day) {
        CampaignPage page = show(campaign);
        day.ifPresent(page::showDay);
    }

    @Override
    public void revealMeters(LocalDate day) {
        showBoundaryMeters().showDay(day);
    }
}
