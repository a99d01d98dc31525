package org.nightline.ui.internal.imports;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.core.Role;
import org.nightline.core.series.LocalClock;
import org.nightline.core.settings.TypedNumber;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.LoggerUnit;
import org.nightline.engine.project.ChannelFiles;
import org.nightline.engine.project.Outline;
import org.nightline.engine.readings.Readings;
import org.nightline.importer.place.Placement;
import org.nightline.importer.read.LoggerFile;
import org.nightline.importer.read.ReadOptions;
import org.nightline.importer.sheet.Sheet;
import org.nightline.importer.table.TypedValue;
import org.nightline.model.Campaign;
import org.nightline.model.Zone;
import org.nightline.ui.widgets.grid.GridDialog;
import org.nightline.workspace.internal.ProjectNode;

/** Readings that are typed or pasted into a grid. A campaign's typed readings come back in it, to be corrected. */
public final class TypedReadings {
    /** Marks the stored readings that were typed, so it is not translated. */
    private static final String SOURCE = "Typed readings";

    private final ProjectNode at;
    private final List<String> headings;
    private final List<Typed> earlier = new ArrayList<>();

    private record Typed(Role role, ChannelFiles files, ChannelFiles.ListedFile entry) {}

    private TypedReadings(ProjectNode start) {
        Optional<Campaign> campaign = start.enclosing(Campaign.class)
                .or(() -> start.enclosing(Zone.class)
                        .flatMap(zone -> zone.getCampaigns().reversed().stream().findFirst()));
        campaign.stream()
                .flatMap(found -> found.getChannels().stream())
                .forEach(channel -> Stream.of(Role.values())
                        .filter(role -> channelName(role).equals(channel.getName()))
                        .forEach(role -> {
                            var files = new ChannelFiles(
                                    channel, start.project().content().blocks());
                            files.all().stream()
                                    .filter(entry -> entry.file().source().equals(SOURCE))
                                    .forEach(entry -> earlier.add(new Typed(role, files, entry)));
                        }));
        at = earlier.isEmpty() ? start : start.at(campaign.orElseThrow());
        headings = Stream.concat(
                        Stream.of(tr("Time")),
                        Stream.of(Role.values()).map(role -> at.units().heading(role.label(), role.unit())))
                .toList();
    }

    /** Returns the name that a role's typed readings are stored under and found by, whatever the role's label is. */
    private static String channelName(Role role) {
        return switch (role) {
            case INFLOW -> "Inflow";
            case INLET -> "Inlet pressure";
            case AZP -> "AZP pressure";
            case CRITICAL -> "Critical pressure";
            case UPSTREAM -> "Upstream pressure";
        };
    }

    /** Returns the header from which the importer detects a column's role and unit, which the grid may show translated. */
    private String fileHeader(int column) {
        if (column == 0) {
            return "Time";
        }
        Role role = Role.values()[column - 1];
        return channelName(role) + " (" + at.units().symbolMessage(role.unit()).english() + ")";
    }

    public static void open(ProjectNode at) {
        dialog(at).open();
    }

    public static GridDialog dialog(ProjectNode at) {
        var typing = new TypedReadings(at);
        return new GridDialog(
                tr("Enter readings"),
                tr(
                        "Each time is the start of the interval that its values cover. Leave a column empty if it was not logged. You can change the times, and pasting adds rows."),
                typing.headings,
                typing.earlier.isEmpty() ? yesterday() : typing.typedBefore(),
                typing::accept);
    }

    private static List<List<String>> yesterday() {
        LocalDateTime start = LocalDate.now(ZoneOffset.UTC).minusDays(1).atStartOfDay();
        return IntStream.range(0, 24)
                .mapToObj(hour -> List.of(LocalClock.format(LocalClock.seconds(start.plusHours(hour)))))
                .toList();
    }

    private List<List<String>> typedBefore() {
        Map<Long, List<String>> rows = new TreeMap<>();
        DisplayUnits units = at.units();
        earlier.forEach(typed -> {
            Role role = typed.role;
            Readings readings = typed.entry.file().readings();
            LocalClock clock = LocalClock.parse(typed.entry.file().clock());
            LoggerUnit unit = Outline.unit(typed.entry.batch());
            for (int i = 0; i < readings.size(); i++) {
                long time = clock.local(readings.stamp(i));
                List<String> row =
                        rows.computeIfAbsent(time, key -> new ArrayList<>(Collections.nCopies(headings.size(), "")));
                row.set(0, LocalClock.format(time));
                if (!Double.isNaN(readings.value(i))) {
                    row.set(
                            1 + role.ordinal(),
                            TypedValue.ofUser().shown(units.fromMetric(unit.toMetric(readings.value(i)), role.unit())));
                }
            }
        });
        return List.copyOf(rows.values());
    }

    private void accept(List<List<String>> rows) {
        int[] filled = IntStream.range(0, headings.size())
                .filter(column -> rows.stream().anyMatch(row -> !row.get(column).isBlank()))
                .toArray();
        if (filled.length < 2 || rows.stream().anyMatch(row -> row.getFirst().isBlank())) {
            throw new Refusal(msg("Give every row a time, and fill in at least one column of readings."));
        }
        var text = new StringBuilder(
                IntStream.of(filled).mapToObj(this::fileHeader).collect(Collectors.joining("\t")));
        rows.forEach(row -> text.append(IntStream.of(filled)
                .mapToObj(column -> column == 0 || row.get(column).isBlank() ? row.get(column) : number(row, column))
                .collect(Collectors.joining("\t", "\n", ""))));
        LoggerFile file = LoggerFile.read(Sheet.of(SOURCE, text.toString()), ReadOptions.NONE, Cancellation.NEVER);
        var placement = new Placement(at.project().content(), ImportDialogs.target(at));
        at.edit(msg("Enter readings"), () -> {
            earlier.forEach(typed -> typed.files.remove(typed.entry));
            ControlAdvice.outsideWizard(() -> {
                placement.add(file);
                return placement;
            });
        });
        ImportDialogs.tell(placement.findings());
    }

    private String number(List<String> row, int column) {
        try {
            return TypedNumber.exact(TypedValue.ofUser().number(row.get(column)));
        } catch (Refusal refusal) {
            throw new Refusal(
                    msg("{column} at {time}: {cause}", headings.get(column), row.getFirst(), refusal.wording()));
        }
    }
}
