package org.nightline.cli.internal;

import static org.nightline.core.text.Message.msg;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.nightline.core.Analysis;
import org.nightline.core.Cancellation;
import org.nightline.core.Level;
import org.nightline.core.results.Finding;
import org.nightline.core.rules.Scripted;
import org.nightline.core.settings.Common;
import org.nightline.core.settings.Setting;
import org.nightline.core.text.Message;
import org.nightline.engine.catalog.Catalog;
import org.nightline.engine.catalog.ReportSettings;
import org.nightline.engine.project.Outline;
import org.nightline.importer.place.Placement;
import org.nightline.importer.table.TableUnits;
import org.nightline.model.Area;
import org.nightline.model.Utility;
import org.nightline.model.Zone;

/**
 * The values that were given with --set: where an import stores them, and which of them have no effect.
 *
 * @param values stored text by key
 */
record GivenSettings(Map<String, String> values, Catalog catalog) {
    private Stream<Setting<?>> settings() {
        return values.keySet().stream().map(key -> catalog.setting(key).orElseThrow());
    }

    /** Stores the values on the zones and utilities that an import has changed. */
    void storeIn(Placement placement) {
        Set<Area> areas = new LinkedHashSet<>(
                placement.added().stream().map(Placement.Added::area).toList());
        settings().forEach(setting -> {
            areas.forEach(area -> store(setting, area, areas));
            if (areas.isEmpty()) {
                placement.report(noEffect(setting, msg("No zone or utility was imported.")));
            } else if (setting.reach() != Setting.Reach.INHERITED
                    && areas.stream().allMatch(Utility.class::isInstance)
                    && isDeclared(setting, catalog.analyses())
                    && !isDeclared(setting, catalog.analyses(Level.UTILITY))) {
                placement.report(
                        noEffect(setting, msg("It is a setting of a zone, and only utilities were imported.")));
            } else if (areas.stream()
                    .anyMatch(area -> area instanceof Utility utility
                            && Outline.latestAudit(utility)
                                    .filter(audit -> audit.getSettings().containsKey(setting.key()))
                                    .isPresent())) {
                placement.report(Finding.warning(
                        msg("--set {key} has no effect where an audit has its own value.", setting.key())));
            }
        });
    }

    private void store(Setting<?> setting, Area area, Set<Area> imported) {
        String key = setting.key();
        Map<String, String> value = Map.of(key, values.get(key));
        if (area instanceof Zone zone && belongsToUtility(setting)) {
            Utility utility = zone.getUtility();
            // A price for some of the zones must not replace the one that the others have.
            if (setting.isUndated()
                    || key.equals(Common.CURRENCY.key())
                    || Objects.requireNonNullElse(utility.getSettings().get(key), values.get(key))
                            .equals(values.get(key))
                    || imported.containsAll(utility.getZones())) {
                Outline.set(utility, value);
                zone.getSettings().removeKey(key);
                return;
            }
        }
        Outline.set(area, value);
    }

    /** Tells whether the plan, which is made for a whole utility, needs the setting there. */
    private boolean belongsToUtility(Setting<?> setting) {
        // A zone has a report of its own.
        boolean isOfReport = setting == ReportSettings.WORDS || setting == ReportSettings.SECTIONS;
        return setting.isUndated() && !isOfReport
                || setting.reach() == Setting.Reach.INHERITED
                        && (TableUnits.isMoney(setting.unit())
                                || setting.key().equals(Common.CURRENCY.key())
                                || isDeclared(
                                        setting, catalog.planAnalysis().stream().toList()));
    }

    private static boolean isDeclared(Setting<?> setting, List<Analysis> analyses) {
        return analyses.stream()
                .flatMap(analysis -> Catalog.settingsOf(analysis).stream())
                .anyMatch(own -> own.key().equals(setting.key()));
    }

    /** Returns a warning for each value that is not among an analysis's own settings, and changes none of its figures. */
    List<Finding> idleIn(Analysis analysis, List<Subject> subjects) {
        return settings()
                .filter(setting -> !isDeclared(setting, List.of(analysis))
                        && !setting.key().equals(Common.CURRENCY.key())
                        && isDeclared(setting, catalog.analyses()))
                .filter(setting -> subjects.stream().noneMatch(subject -> matters(setting, analysis, subject)))
                .map(setting -> noEffect(
                        setting,
                        msg(
                                "The analysis “{analysis}” does not use {setting} here.",
                                Message.deferred(analysis::title),
                                setting.quotedLabel())))
                .toList();
    }

    /** An analysis may use another's figures, and so its settings too, which only a trial shows. */
    private boolean matters(Setting<?> setting, Analysis analysis, Subject subject) {
        if (catalog.isPlan(analysis)) {
            // The plan draws on every analysis of its zones, and takes too long to be tried again.
            return setting.reach() == Setting.Reach.INHERITED;
        }
        Map<String, String> others = new HashMap<>(values);
        others.remove(setting.key());
        return !figures(analysis, subject.with(values)).equals(figures(analysis, subject.with(others)));
    }

    private static List<List<Object>> figures(Analysis analysis, Subject subject) {
        return subject.inputs().with(Scripted.MARK, "yes").summary(analysis, Cancellation.NEVER).figures().stream()
                .map(figure ->
                        List.<Object>of(figure.id(), figure.amount().isPresent() ? figure.amount() : figure.value()))
                .toList();
    }

    private static Finding noEffect(Setting<?> setting, Message reason) {
        return Finding.warning(msg("--set {key} has no effect.", setting.key()).followedBy(reason));
    }
}
