package org.nightline.report.internal;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nightline.core.Level;
import org.nightline.core.text.Message;
import org.nightline.engine.catalog.Catalog;
import org.nightline.engine.catalog.ReportSettings;
import org.nightline.report.ReportSection;

/**
 * The sections and the words that a consultant has chosen.
 *
 * @param sections as {@link ReportSettings#SECTIONS} holds them
 */
public record ReportChoices(String sections, String words) {
    public record Section(String id, Message title) {}

    static final Section RECOMMENDATION = new Section("recommendation", msg("Summary and programme"));
    static final Section EVIDENCE = new Section("evidence", msg("Evidence for each action"));
    static final Section ZONES = new Section("zones", msg("NRW and leakage by zone"));
    static final Section QUALITY = new Section("quality", msg("Data quality"));
    static final Section TERMS = new Section("terms", msg("Terms and abbreviations"));
    static final Section INPUTS = new Section("inputs", msg("Inputs"));
    static final Section METHODS = new Section("methods", msg("Methods"));
    /** This is the only section that is left out by default. */
    static final Section DETAILS = new Section("details", msg("Every figure, chart and table of each analysis"));

    /** @param overrides stored text by key, which outranks what is saved */
    public static ReportChoices of(ReportScope scope, Map<String, String> overrides) {
        Map<String, String> values =
                new HashMap<>(scope.holderOfChoices().getSettings().map());
        values.putAll(overrides);
        return new ReportChoices(
                values.getOrDefault(ReportSettings.SECTIONS.key(), ""),
                values.getOrDefault(ReportSettings.WORDS.key(), ""));
    }

    /** @param level empty for a project */
    public static List<Section> offered(Catalog catalog, Optional<Level> level) {
        List<Section> sections = new ArrayList<>(List.of(RECOMMENDATION, EVIDENCE));
        if (!level.equals(Optional.of(Level.ZONE))) {
            sections.add(ZONES);
        }
        level.ifPresent(known -> {
            catalog.analyses(known).stream()
                    .filter(analysis -> !catalog.isPlan(analysis))
                    .forEach(analysis -> sections.add(new Section(analysis.id(), Message.deferred(analysis::title))));
            catalog.services(ReportSection.class)
                    .forEach(section -> sections.add(new Section(section.id(), Message.deferred(section::title))));
        });
        sections.addAll(List.of(QUALITY, TERMS, INPUTS, METHODS));
        level.ifPresent(known -> sections.add(DETAILS));
        return sections;
    }

    public boolean has(String id) {
        if (entries().contains("-" + id)) {
            return false;
        }
        boolean isWholeList = entries().stream().anyMatch(entry -> !entry.matches("[+-].*"));
        return entries().contains(id) || entries().contains("+" + id) || !isWholeList && !id.equals(DETAILS.id());
    }

    boolean has(Section section) {
        return has(section.id());
    }

    private List<String> entries() {
        return Stream.of(sections.split("[,;\\s]+"))
                .filter(entry -> !entry.isEmpty())
                .toList();
    }

    /**
     * Returns the chosen ids that match no offered section: typing errors, or sections of plug-ins that are not
     * installed.
     */
    public List<String> unknownIds(List<Section> offered) {
        return entries().stream()
                .map(entry -> entry.replaceFirst("^[+-]", ""))
                .filter(id -> offered.stream().noneMatch(section -> section.id().equals(id)))
                .toList();
    }

    /**
     * Returns new choices. Only differences from the default are stored, so that an analysis that is started later is
     * included. Choices for absent plug-ins are kept.
     */
    public ReportChoices with(List<Section> offered, Predicate<Section> chosen, String text) {
        Stream<String> departures = offered.stream()
                .filter(section -> chosen.test(section) == section.equals(DETAILS))
                .map(section -> (chosen.test(section) ? "+" : "-") + section.id());
        Stream<String> kept =
                unknownIds(offered).stream().filter(id -> !has(id)).map(id -> "-" + id);
        return new ReportChoices(Stream.concat(departures, kept).collect(Collectors.joining(",")), text.strip());
    }
}
