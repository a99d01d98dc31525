package org.nightline.ui.internal.editor;

import static org.nightline.core.text.Message.tr;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.swt.widgets.Composite;
import org.nightline.core.Analysis;
import org.nightline.engine.project.BoundaryMeters;
import org.nightline.model.Area;
import org.nightline.model.Audit;
import org.nightline.model.Campaign;
import org.nightline.model.Element;
import org.nightline.model.Option;
import org.nightline.model.Project;
import org.nightline.model.Utility;
import org.nightline.model.Zone;
import org.nightline.ui.internal.parts.Editors;
import org.nightline.ui.internal.parts.NodeEditor;
import org.nightline.ui.internal.parts.PagedEditor;
import org.nightline.ui.internal.programme.ProgrammePage;
import org.nightline.ui.widgets.Pages;
import org.nightline.ui.widgets.Theme;
import org.nightline.workspace.internal.ProjectNode;

/** The editor of a project, utility, zone, audit or option: a page for itself, one for each analysis, and plug-ins' own. */
public final class AreaEditor extends NodeEditor implements PagedEditor {
    private final Map<String, Object> made = new HashMap<>();
    private Optional<Pages> pages = Optional.empty();

    @Override
    protected String title() {
        return input().getName();
    }

    /** Gives the focus to the tabs, since a page that is still calculating has no control that could keep it. */
    @Override
    public void setFocus() {
        pages.ifPresent(all -> all.folder().forceFocus());
    }

    @Override
    protected void create(Composite parent) {
        ProjectNode node = node();
        setTitleImage(Theme.image(Editors.iconOf(node.element())));
        pages = Optional.of(new Pages(parent));
        List<Pages.Page> all = new ArrayList<>();
        boolean hasOverview = node.element() instanceof Area || node.element() instanceof Project;
        if (hasOverview) {
            all.add(page(OVERVIEW, tr("Overview"), box -> new OverviewPage(box, node), () -> {}));
        }
        all.add(page(DETAILS, detailsTitle(node.element()), box -> new DetailsPage(box, node), () -> {}));
        if (node.element() instanceof Zone) {
            all.add(page(CAMPAIGNS, tr("Campaigns"), box -> new CampaignPage(box, node), () -> {}));
        }
        if (node.element() instanceof Utility) {
            all.add(page(ZONES, tr("Zones"), box -> new ZonesPage(box, node), () -> {}));
            all.add(page(METERS, tr("Meters"), box -> new MetersPage(box, node), () -> {}));
            all.add(page(PROGRAMME, tr("Programme"), box -> new ProgrammePage(box, node), () -> {}));
        }
        if (node.element() instanceof Area) {
            all.add(page(BILLING, tr("Billing"), box -> new BillingPage(box, node), () -> {}));
        }
        // A plan is for today, and not for a past year's audit.
        List<Analysis> analyses = node.level().map(node.catalog()::analyses).orElse(List.of()).stream()
                .filter(analysis -> !(node.catalog().isPlan(analysis) && node.element() instanceof Audit))
                .toList();
        analyses.forEach(analysis -> all.add(page(
                analysis.id(),
                analysis.title(),
                box -> new AnalysisPage(box, node, analysis),
                () -> tracker().turnTo(analysis))));

        ContributedPage.of(node).forEach(each -> all.add(page(each.id(), each.title(), each::create, () -> {})));
        pages.get().show(all);
        // Going from option to option stays on the same analysis.
        tracker()
                .analysis()
                .filter(analyses::contains)
                .or(() -> analyses.stream().findFirst())
                .filter(analysis -> !hasOverview)
                .ifPresent(analysis -> turnTo(analysis.id()));
    }

    private static String detailsTitle(Element element) {
        return switch (element) {
            case Audit audit -> tr("Audit");
            case Option option -> tr("Option");
            default -> tr("Details");
        };
    }

    /** Declares a page, whose widgets are created when it is first shown. */
    private Pages.Page page(String id, String title, Function<Composite, Object> maker, Runnable shown) {
        Composite box = Theme.SURFACE.box(pages.orElseThrow().folder(), 1, 0);
        return new Pages.Page(id, title, box, () -> {
            if (!made.containsKey(id)) {
                made.put(id, maker.apply(box));
                box.layout(true, true);
            }
            shown.run();
            node().workspace().changed();
        });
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
        } else if (pages.orElseThrow().folder().getSelectionIndex() == 0) {
            node().level().stream()
                    .flatMap(level -> node().catalog().quick(level).stream())
                    .findFirst()
                    .ifPresent(analysis -> turnTo(analysis.id()));
        }
    }

    @Override
    public void turnTo(String page) {
        pages.orElseThrow().choose(page);
    }

    public AnalysisPage show(Analysis analysis) {
        turnTo(analysis.id());
        return (AnalysisPage) made.get(analysis.id());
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
        return (ZonesPage) made.get(ZONES);
    }

    public ProgrammePage showProgramme() {
        turnTo(PROGRAMME);
        return (ProgrammePage) made.get(PROGRAMME);
    }

    public BillingPage showBilling() {
        turnTo(BILLING);
        return (BillingPage) made.get(BILLING);
    }

    public MetersPage showMeters() {
        turnTo(METERS);
        return (MetersPage) made.get(METERS);
    }

    private CampaignPage show(ChannelGroup group) {
        turnTo(CAMPAIGNS);
        var page = (CampaignPage) made.get(CAMPAIGNS);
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
