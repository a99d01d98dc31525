package org.nightline.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.nightline.core.Analysis;
import org.nightline.core.results.Result;
import org.nightline.core.settings.Choice;
import org.nightline.core.settings.Rows;
import org.nightline.core.settings.Setting;
import org.nightline.core.units.DisplayUnits;
import org.nightline.engine.project.ProjectContent;
import org.nightline.engine.run.Inputs;
import org.nightline.model.Scope;
import org.nightline.sample.Sample;

/** The reference pages are made from the product. Build with -Ddocs.write=true to write them again. */
class ReferenceTest {
    private static final String MADE =
            "<!-- Made by ReferenceTest. Change the product, then build with -Ddocs.write=true. -->\n\n";

    private static void check(String name, String text) throws IOException {
        Path page = Path.of("docs", name);
        if (Boolean.getBoolean("docs.write")) {
            Files.writeString(page, MADE + text);
        }
        assertEquals(MADE + text, Files.readString(page));
    }

    private static String eachAnalysis(Function<Analysis, String> body) {
        return Rig.CATALOG.analyses().stream()
                .map(analysis -> "\n## " + analysis.title() + " (`" + analysis.id() + "`)\n\n" + body.apply(analysis))
                .collect(Collectors.joining());
    }

    @Test
    void methods() throws IOException {
        check("methods.md", """
    # Methods

    Flows are in m³/h and pressures in m of water. A year has 365 days, and g is 9.81 m/s². A zone's inflow is the signed
    sum of its meters, and is missing whenever one of them is. Missing readings are never filled or taken as zero.

    ## Suspect readings

    A failed meter looks like a burst or a repair, so every analysis gets its readings with these left out, and a warning
    that names the channel and the period. Faults are found in each channel before meters are summed. Stored readings
    never change: accept a period on the campaign's page, or set `suspectReadings=keep`. Spikes count, since a fire is real water.

    | Fault | Sign | What is not taken for it |
    |---|---|---|
    | Stuck | One value, not zero, for a day or more, where most other days have four values or more over 5% of the flow or 1 m | A value that is held for 40% of the other days too; an inlet that goes level while the other pressures move with it |
    | Stopped meter | A flow of zero for a day or more | A sum of meters that loses under half of this one's share; a zone whose pressure is gone too; the routine stops of an intermittent supply |
    | Dropout | Zero or less for up to an hour, between readings above a fifth of the median; a pressure of zero while water flows as usual | A channel that is so low in 5% of its readings; a critical point that sinks to zero gradually |
    | Delayed meter total | Zeros, and then one reading that holds their water too | A standstill after which nothing catches up |

    A pressure that is hardly ever above 10 m, or mostly above 200 m, is kept, with a warning about its unit. So is a
    setting outside its usual range. A zone fails a data check if it has such a pressure, or a suspect day in its last week.
    """ + eachAnalysis(Analysis::method));
    }

    @Test
    void settings() throws IOException {
        check(
                "settings.md",
                """
    # Settings

    Give a setting on the command line as `--set KEY=VALUE`, in the unit shown here. A value is looked up in the option,
    the zone, the utility, the project and its [firm's profile](profile.md), and then the default stands. Settings marked *own* are not inherited. For
    a utility, settings marked *sum* default to the sum over its zones. A utility's latest audit is its present state.

    `suspectReadings` (`omit` or `keep`), `currency` and `timeZone` hold for every analysis.
    `freshDays` (7) and `staleDays` (3) apply to the portfolio, and count back from the project's latest reading.
    `reportSections` and `reportWords` shape [the report](report.md).
    """
                        + eachAnalysis(analysis -> "| Key | Unit | Default | Meaning |\n|---|---|---|---|\n"
                                + analysis.sections().stream()
                                        .flatMap(section -> section.settings().stream()
                                                .map(setting -> row(setting, section.details(setting))))
                                        .collect(Collectors.joining())));
    }

    private static <T> String row(Setting<T> setting, List<Setting<?>> details) {
        return "| `" + setting.key() + "`"
                + Map.of(Setting.Reach.OWN, " *own*", Setting.Reach.SUMMED, " *sum*")
                        .getOrDefault(setting.reach(), "") + " | " + DisplayUnits.METRIC.symbol(setting.unit()) + " | "
                + setting.defaultValue().map(setting.kind()::store).orElse("") + " | " + setting.label() + ". "
                + setting.help()
                + (setting.kind() instanceof Choice || setting.kind() instanceof Rows
                        ? " Form: `" + setting.kind().describe(DisplayUnits.METRIC) + "`."
                        : "")
                + details.stream().map(detail -> " `" + detail.key() + "`").collect(Collectors.joining(",")) + " |\n";
    }

    /** Lists what the sample's zones, utilities, options and audits give. */
    @Test
    void figures() throws IOException {
        ProjectContent sample = Sample.create();
        List<Inputs> subjects = new ArrayList<>();
        sample.project().eAllContents().forEachRemaining(object -> {
            if (object instanceof Scope scope) {
                subjects.add(Inputs.of(scope, Rig.context(sample)));
            }
        });
        check("figures.md", """
    # Figures and tables

    These are the ids that scripts find in JSON and CSV, and that plug-ins read with a `FigureKey`. Ids never change, though names may.
    A figure that cannot be known is left out, and some appear only with other data than the sample's. The [glossary](glossary.md) explains the terms.
    """ + eachAnalysis(analysis -> figuresOf(analysis, subjects)));
    }

    private static String figuresOf(Analysis analysis, List<Inputs> subjects) {
        Map<String, String> rows = new LinkedHashMap<>();
        Map<String, Set<String>> tables = new LinkedHashMap<>();
        for (Inputs subject : subjects.stream()
                .filter(each -> analysis.levels().contains(each.level()))
                .toList()) {
            Result result = Rig.run(analysis.id(), subject);
            result.figures()
                    .forEach(figure -> rows.putIfAbsent(
                            figure.id(),
                            "| `%s` | %s | %s |\n"
                                    .formatted(
                                            figure.id(),
                                            figure.label(),
                                            figure.amount().isPresent()
                                                    ? DisplayUnits.METRIC.symbol(figure.unit())
                                                    : "text")));
            result.tables()
                    .forEach(table -> table.columns()
                            .forEach(column -> tables.computeIfAbsent(table.id(), id -> new LinkedHashSet<>())
                                    .add("`" + column.id() + "`")));
        }
        return "| Figure | Name | Unit |\n|---|---|---|\n" + String.join("", rows.values())
                + (tables.isEmpty() ? "" : "\n| Table | Columns |\n|---|---|\n")
                + tables.entrySet().stream()
                        .map(table -> "| `" + table.getKey() + "` | " + String.join(", ", table.getValue()) + " |\n")
                        .collect(Collectors.joining());
    }

    @Test
    void commands() throws IOException {
        check(
                "commands.md",
                "# Commands\n\n[The command line](command-line.md) explains inputs, output and exit status.\n"
                        + Stream.of("run", "inspect", "import", "channels", "billing", "report", "analyses")
                                .map(command -> "\n## " + command + "\n\n```\n"
                                        + Rig.command(command, "--help").out().replace("\r", "") + "```\n")
                                .collect(Collectors.joining()));
    }
}
