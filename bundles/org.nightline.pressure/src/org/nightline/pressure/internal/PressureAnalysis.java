package org.nightline.pressure.internal;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nightline.core.Analysis;
import org.nightline.core.Cancellation;
import org.nightline.core.Remedies;
import org.nightline.core.Role;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Figure;
import org.nightline.core.results.FigureKey;
import org.nightline.core.results.Result;
import org.nightline.core.savings.CampaignSaving;
import org.nightline.core.services.EditorTab;
import org.nightline.core.services.PagePlacement;
import org.nightline.core.services.RemedySource;
import org.nightline.core.settings.Proposal;
import org.nightline.core.settings.Section;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;
import org.nightline.pressure.design.Controls;
import org.nightline.pressure.design.InletDevice;
import org.nightline.pressure.design.SiteSettings;
import org.nightline.pressure.design.ValveSettings;
import org.nightline.pressure.design.ZoneChannels;
import org.nightline.pressure.design.ZoneDesign;
import org.nightline.pressure.presentation.Estimates;
import org.nightline.pressure.valve.Control;

/**
 * Designs a pressure-reducing valve (PRV) for a zone, and finds its saving and payback. Source: WRC report TT 152/01.
 */
public final class PressureAnalysis implements Analysis, RemedySource, PagePlacement {
    private static final FigureKey<Double> DAILY_SAVING = FigureKey.amount("dailySaving", Unit.DAILY_VOLUME);

    @Override
    public String id() {
        return "pressure";
    }

    @Override
    public String title() {
        return tr("Pressure");
    }

    @Override
    public String summary() {
        return tr(
                "Finds which pressure-reducing valve (PRV) to install, reset or repair, how to set it, what it saves and when it pays back.");
    }

    @Override
    public List<Section> sections() {
        return ValveSettings.SECTIONS;
    }

    @Override
    public List<Role> roles() {
        return List.of(Role.values());
    }

    @Override
    public int order() {
        return 40;
    }

    @Override
    public EditorTab tab() {
        return EditorTab.PRESSURE;
    }

    @Override
    public boolean leadsTab() {
        return true;
    }

    @Override
    public boolean isPortfolioColumn(Figure figure) {
        return Set.of("control", "dailySaving", "paybackMonths").contains(figure.id())
                || figure.id().equals("recommendedControl") && figure.isHeadline();
    }

    @Override
    public Proposal presentState() {
        return Proposal.of(msg("Present state")).set(ValveSettings.CONTROL, "none");
    }

    @Override
    public Result run(Snapshot input, Cancellation cancellation) {
        if (!ZoneChannels.missing(input).isEmpty() && input.entered(SiteSettings.SPOT_PRESSURE)) {
            return Estimates.withoutLoggers(input, cancellation);
        }
        return new PressurePage(new ZoneDesign(input, cancellation), cancellation).result();
    }

    @Override
    public Map<String, Message> titles() {
        return Stream.concat(Controls.TYPES.stream(), Stream.of(Control.Repaired.ID, ValveRemedies.UNDESIGNED))
                .collect(Collectors.toMap(type -> type, type -> ValveRemedies.title(type, InletDevice.NONE)));
    }

    @Override
    public Remedies remedies(Snapshot zone, Cancellation cancellation) {
        return ValveRemedies.of(zone, cancellation);
    }

    @Override
    public List<Figure> measure(Snapshot before, Snapshot after) {
        List<Figure> figures = new ArrayList<>(CampaignSaving.figures(before, after));
        before.figure(DAILY_SAVING.in(id()), Cancellation.NEVER)
                .ifPresent(saving -> figures.add(Figure.of(
                                "predictedSaving",
                                msg("Saving predicted from the first campaign"),
                                saving,
                                Unit.DAILY_VOLUME)
                        .headline()));
        return figures;
    }
}
