package org.nightline.importer.place;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;
import static org.nightline.core.text.Message.verbatim;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nightline.core.text.Message;
import org.nightline.engine.project.BoundaryMeters;
import org.nightline.engine.project.Corrections;
import org.nightline.engine.project.Outline;
import org.nightline.importer.parse.Vocabulary;
import org.nightline.importer.read.LoggerChannel;
import org.nightline.importer.read.LoggerFile;
import org.nightline.importer.table.ImportTable;
import org.nightline.importer.table.MeterTable;
import org.nightline.model.BoundaryMeter;
import org.nightline.model.Channel;
import org.nightline.model.Project;
import org.nightline.model.Utility;
import org.nightline.model.Zone;

/**
 * Asks what the flows of some files are, when a file has several and none is a known boundary meter. It holds the
 * answer, with what the user has said of each flow, and says what each answer would make.
 */
public final class FlowQuestion {
    public enum Answer {
        ZONE_EACH,
        ONE_ZONE,
        BETWEEN_ZONES
    }

    /** One flow, in however many files, with its place under each of the answers. */
    public static final class Flow {
        private final String name;
        private final double mean;
        private String zone;
        private int sign;
        private String into = "";
        private String outOf = "";

        private Flow(LoggerChannel logged, boolean total) {
            name = logged.name();
            mean = logged.unit()
                    .orElseThrow()
                    .toMetric(logged.readings().statistics().getAverage());
            zone = total ? "" : name;
            sign = total ? 0 : logged.subtracted() || Flows.isOutflow(name) ? -1 : 1;
        }

        public String name() {
            return name;
        }

        /** Returns the mean flow in the first file that has it, in m³/h. */
        public double mean() {
            return mean;
        }

        /** Returns the flow's zone under {@link Answer#ZONE_EACH}, or empty text to leave the flow out. */
        public String zone() {
            return zone;
        }

        public void setZone(String other) {
            zone = other.strip();
        }

        /** Returns, under {@link Answer#ONE_ZONE}, 1 to add the flow, −1 to subtract it, or 0 only to store it. */
        public int sign() {
            return sign;
        }

        public void setSign(int other) {
            sign = other;
        }

        /** Returns the zone that it feeds under {@link Answer#BETWEEN_ZONES}, or empty text for the outside. */
        public String into() {
            return into;
        }

        public void setInto(String side) {
            into = MeterTable.zone(side.strip());
        }

        public String outOf() {
            return outOf;
        }

        public void setOutOf(String side) {
            outOf = MeterTable.zone(side.strip());
        }
    }

    private final List<LoggerFile> files;
    private final Map<String, Flow> flows = new LinkedHashMap<>();
    private final List<Zone> zones;
    private Optional<Answer> answer = Optional.empty();
    private boolean remembered;

    private FlowQuestion(List<LoggerFile> files, List<Zone> zones) {
        this.files = files;
        this.zones = zones;
        for (LoggerFile file : files) {
            List<LoggerChannel> own = Flows.of(file.channels());
            own.forEach(logged -> flows.computeIfAbsent(
                    logged.name(), name -> new Flow(logged, own.size() > 2 && Vocabulary.namesTotal(name))));
        }
    }

    /**
     * Returns the question for these files, or nothing if their flows need none.
     *
     * @param tables that are imported with the files
     */
    public static Optional<FlowQuestion> of(
            List<LoggerFile> files, List<ImportTable> tables, Project project, Placement.Target target) {
        List<Utility> utilities = ZoneFinder.utilities(project, target.utility());
        Set<String> meters = Stream.concat(
                        utilities.stream()
                                .flatMap(utility -> utility.getMeters().stream())
                                .map(BoundaryMeter::getName),
                        tables.stream()
                                .flatMap(table ->
                                        table instanceof MeterTable list ? list.entries().stream() : Stream.empty())
                                .map(MeterTable.Meter::meter))
                .map(BoundaryMeters::key)
                .collect(Collectors.toSet());
        List<LoggerFile> open = files.stream()
                .filter(file -> file.byZone().keySet().equals(Set.of(""))
                        && Flows.of(file.channels()).size() > 1
                        && Flows.of(file.channels()).stream()
                                .noneMatch(flow -> meters.contains(BoundaryMeters.key(flow.name()))))
                .toList();
        if (open.isEmpty()) {
            return Optional.empty();
        }
        var question = new FlowQuestion(
                open,
                utilities.stream()
                        .flatMap(utility -> utility.getZones().stream())
                        .toList());
        question.suggest(target.zone());
        return Optional.of(question);
    }

    /** Suggests an answer from how these flows were imported before, or else from their names, if either gives a hint. */
    private void suggest(Optional<String> wanted) {
        Map<String, List<Channel>> stored = zones.stream()
                .flatMap(zone -> zone.getCampaigns().stream())
                .filter(campaign -> !campaign.isSetAside())
                .flatMap(campaign -> campaign.getChannels().stream())
                .filter(Corrections::isFlow)
                .collect(Collectors.groupingBy(channel -> BoundaryMeters.key(channel.getName())));
        Map<Flow, Channel> known = new HashMap<>();
        Map<Flow, Channel> inTarget = new HashMap<>();
        String target = BoundaryMeters.key(wanted.orElse(files.getFirst().title()));
        for (Flow flow : flows.values()) {
            List<Channel> found = stored.getOrDefault(BoundaryMeters.key(flow.name), List.of());
            found.stream()
                    .filter(channel -> BoundaryMeters.key(zoneOf(channel)).equals(target))
                    .forEach(channel -> inTarget.put(flow, channel));
            if (found.stream().map(FlowQuestion::zoneOf).distinct().count() == 1
                    && !found.getLast().getRole().isEmpty()) {
                known.put(flow, found.getLast());
            }
        }
        if (inTarget.size() == flows.size()
                && inTarget.values().stream()
                        .anyMatch(channel -> !channel.getRole().isEmpty())) {
            inTarget.forEach(
                    (flow, channel) -> flow.sign = channel.getRole().isEmpty() ? 0 : channel.isSubtracted() ? -1 : 1);
            answer = Optional.of(Answer.ONE_ZONE);
            remembered = true;
        } else if (known.size() > 1
                && known.values().stream().map(FlowQuestion::zoneOf).distinct().count() == known.size()) {
            known.forEach((flow, channel) -> flow.zone = zoneOf(channel));
            answer = Optional.of(Answer.ZONE_EACH);
            remembered = flows.values().stream().allMatch(flow -> known.containsKey(flow) || flow.zone.isEmpty());
        } else if (flows.values().stream().anyMatch(flow -> flow.sign < 0)) {
            answer = Optional.of(Answer.ONE_ZONE);
        } else {
            Set<String> names = zoneNames();
            answer = Optional.of(Answer.ZONE_EACH)
                    .filter(each -> flows.values().stream()
                            .allMatch(flow -> flow.zone.isEmpty()
                                    || Vocabulary.ZONE.isIn(flow.name)
                                    || names.contains(BoundaryMeters.key(flow.name))));
        }
    }

    private static String zoneOf(Channel channel) {
        return channel.getCampaign().getZone().getName();
    }

    private Set<String> zoneNames() {
        return zones.stream()
                .flatMap(zone -> Stream.of(zone.getName(), zone.getReference()))
                .map(BoundaryMeters::key)
                .collect(Collectors.toSet());
    }

    public List<Flow> flows() {
        return List.copyOf(flows.values());
    }

    public Optional<Answer> answer() {
        return answer;
    }

    public void choose(Answer chosen) {
        answer = Optional.of(chosen);
    }

    /** Returns whether an earlier import settled all of these flows, so that there is no need to ask again. */
    public boolean isRemembered() {
        return remembered;
    }

    /**
     * Returns each flow with the zones on its two sides, as an answer would place it.
     *
     * @param zone the one that the user has named
     */
    public List<MeterTable.Meter> feeds(Answer given, Optional<String> zone) {
        return switch (given) {
            case ZONE_EACH ->
                flows.values().stream()
                        .map(flow -> new MeterTable.Meter(flow.name, flow.zone, ""))
                        .toList();
            case BETWEEN_ZONES ->
                flows.values().stream()
                        .map(flow -> new MeterTable.Meter(flow.name, flow.into, flow.outOf))
                        .toList();
            case ONE_ZONE ->
                files.stream()
                        .flatMap(file -> Flows.of(file.channels()).stream().map(logged -> {
                            int sign = flows.get(logged.name()).sign;
                            String home = zone.orElse(file.title());
                            return new MeterTable.Meter(logged.name(), sign > 0 ? home : "", sign < 0 ? home : "");
                        }))
                        .distinct()
                        .toList();
        };
    }

    /** Says what an answer would make, in the reader's language. */
    public String outcome(Answer given, Optional<String> zone) {
        List<MeterTable.Meter> feeds = feeds(given, zone);
        List<String> made = feeds.stream()
                .flatMap(feed -> Stream.of(feed.into(), feed.outOf()))
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
        if (given == Answer.BETWEEN_ZONES) {
            return made.isEmpty()
                    ? tr(
                            "{count} boundary meters, each stored once. You name the zone on each side of every meter.",
                            flows.size())
                    : tr("{count} boundary meters, each stored once. {zones}.", flows.size(), describe(made));
        }
        if (made.isEmpty()) {
            return tr("No zone is created, because every flow is left out.");
        }
        if (given == Answer.ZONE_EACH) {
            return tr("{zones}.", describe(made));
        }
        double sum = flows.values().stream()
                .mapToDouble(flow -> flow.sign * flow.mean)
                .sum();
        long subtracted = feeds.stream().filter(feed -> !feed.outOf().isEmpty()).count();
        long added = feeds.stream().filter(feed -> !feed.into().isEmpty()).count();
        return Message.sentences(
                        subtracted == 0
                                ? msg(
                                        "{zones}, with {added, plural, one {# flow} other {# flows}} added.",
                                        describe(made),
                                        added)
                                : msg(
                                        "{zones}, with {added, plural, one {# flow} other {# flows}} added and {subtracted} subtracted.",
                                        describe(made),
                                        added,
                                        subtracted),
                        sum < 0 ? msg("More water would leave the zone than enters it.") : Message.EMPTY)
                .text();
    }

    private Message describe(List<String> made) {
        Set<String> names = zoneNames();
        long fresh = made.stream()
                .filter(name -> !names.contains(BoundaryMeters.key(name)))
                .count();
        Message listed = Outline.listed(made);
        if (fresh == made.size()) {
            return msg("{count, plural, one {One zone} other {# zones}}: {names}", made.size(), listed);
        }
        return fresh == 0
                ? msg("{count, plural, one {One existing zone} other {# existing zones}}: {names}", made.size(), listed)
                : msg("{count} zones ({fresh} new): {names}", made.size(), fresh, listed);
    }

    /** Says why the files cannot be imported with the present answer, in the reader's language. */
    public Optional<String> fault() {
        return answer.flatMap(given -> switch (given) {
            case ZONE_EACH ->
                Optional.of(tr("Name a zone for at least one flow."))
                        .filter(text -> flows.values().stream().allMatch(flow -> flow.zone.isEmpty()));
            case ONE_ZONE ->
                Optional.of(tr("At least one flow must be added to the zone's inflow."))
                        .filter(text -> flows.values().stream().noneMatch(flow -> flow.sign > 0));
            case BETWEEN_ZONES ->
                flows.values().stream()
                        .filter(flow -> !flow.into.isEmpty()
                                && BoundaryMeters.key(flow.into).equals(BoundaryMeters.key(flow.outOf)))
                        .findFirst()
                        .map(flow -> tr("“{meter}” cannot flow both into and out of “{zone}”.", flow.name, flow.into));
        });
    }

    /** Returns the table of meters that the answer amounts to, if any. Add it before the files. */
    public Optional<MeterTable> table() {
        return answer.filter(Answer.BETWEEN_ZONES::equals)
                .map(given ->
                        new MeterTable(verbatim(files.getFirst().source()), feeds(given, Optional.empty()), List.of()));
    }

    /** Arranges a file's flows as the answer says. A file that was not asked about is returned unchanged. */
    public LoggerFile apply(LoggerFile file) {
        if (files.stream().noneMatch(asked -> asked == file)) {
            return file;
        }
        return switch (answer.orElseThrow()) {
            case ZONE_EACH -> Flows.zoneEach(file, name -> flows.get(name).zone);
            case ONE_ZONE -> Flows.oneZone(file, name -> flows.get(name).sign);
            case BETWEEN_ZONES -> file;
        };
    }
}
