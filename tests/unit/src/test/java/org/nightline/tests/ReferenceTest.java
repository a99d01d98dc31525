package org.nightline.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.nightline.core.Analysis;
import org.nightline.core.settings.Choice;
import org.nightline.core.settings.Rows;
import org.nightline.core.settings.Setting;
import org.nightline.core.units.DisplayUnits;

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
    | Stopped meter | A flow of zero for a day or more | A sum of meters that loses under half of this one's share; a zone whose pressure is gone too |
    | Dropout | Zero or less for up to an hour, between readings above a fifth of the median; a pressure of zero while water flows as usual | A channel that is so low in 5% of its readings; a critical point that sinks to zero gradually |
    | Delayed meter total | Zeros, and then one reading that holds their water too | A standstill after which nothing catches up |

    A pressure that is hardly ever above 10 m, or mostly above 200 m, is kept, with a warning about its unit. So is a
    setting outside its usual range. A zone is in doubt where it has such a pressure, or a day of its last week is suspect.
    """ + eachAnalysis(Analysis::method));
    }

    @Test
    void settings() throws IOException {
        check(
                "settings.md",
                """
    # Settings

    Give a setting on the command line as `--set KEY=VALUE`, in the unit shown here. A value is looked up in the option,
    the zone, the utility and the project, and then the default stands. Those marked *own* are not inherited, and those
    marked *sum* default, for a utility, to the sum of its zones'. A utility's latest audit is its present state.

    `suspectReadings` (`omit` or `keep`), `currency` and `timeZone` hold for every analysis.
    `freshDays` (7) and `staleDays` (3) are the portfolio's, and count back from the project's latest reading.
    `reportSections` and `reportWords` shape [the report](plan.md#the-report).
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

    @Test
    void commands() throws IOException {
        check(
                "commands.md",
                "# Commands\n\n[The command line](command-line.md) explains inputs, output and exit status.\n"
                        + Stream.of("run", "inspect", "import", "channels", "report", "analyses")
                                .map(command -> "\n## " + command + "\n\n```\n"
                                        + Rig.command(command, "--help").out().replace("\r", "") + "```\n")
                                .collect(Collectors.joining()));
    }
}
