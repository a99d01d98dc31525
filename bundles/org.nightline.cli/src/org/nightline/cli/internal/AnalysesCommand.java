package org.nightline.cli.internal;

import static org.nightline.core.text.Message.msg;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.nightline.cli.output.Format;
import org.nightline.core.Analysis;
import org.nightline.core.results.Table;
import org.nightline.core.settings.Amount;
import org.nightline.core.settings.Setting;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.engine.catalog.Catalog;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "analyses",
        description = "List the analyses, or the settings of one analysis with their units, defaults and meanings.")
final class AnalysesCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(
            arity = "0..1",
            paramLabel = "ANALYSIS",
            description = "The id of the analysis whose settings are listed.")
    private Optional<String> id = Optional.empty();

    @Option(names = "--format", paramLabel = "F", description = "text (the default), json or csv.")
    private Format format = Format.TEXT;

    AnalysesCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        if (id.isEmpty()) {
            Listing.print(
                    console,
                    format,
                    Table.of("analyses", msg("Analyses"), console.catalog().analyses())
                            .text("id", msg("Id"), Analysis::id)
                            .message("title", msg("Analysis"), analysis -> Message.deferred(analysis::title))
                            .message("summary", msg("Purpose"), analysis -> Message.deferred(analysis::summary))
                            .build(),
                    List.of());
            return 0;
        }
        DisplayUnits units = DisplayUnits.METRIC;
        Table.Builder<Setting<?>> table = Table.of(
                        "settings", msg("Settings"), Catalog.settingsOf(console.analysis(id.get())))
                .text("key", msg("Key"), Setting::key)
                .message("unit", msg("Unit"), setting -> units.symbolMessage(setting.unit()))
                .text("default", msg("Default"), AnalysesCommand::standard);
        if (format == Format.TEXT) {
            table.message(
                    "meaning",
                    msg("Meaning"),
                    setting -> setting.kind() instanceof Amount
                            ? msg("{label}. {help}", setting.labelMessage(), setting.helpMessage())
                            : msg(
                                    "{label}. {help} Format: {form}",
                                    setting.labelMessage(),
                                    setting.helpMessage(),
                                    allowed(setting)));
        } else {
            table.message("label", msg("Label"), Setting::labelMessage)
                    .message("meaning", msg("Meaning"), Setting::helpMessage)
                    .message("allowed", msg("Allowed values"), AnalysesCommand::allowed);
        }
        Listing.print(console, format, table.build(), List.of());
        return 0;
    }

    private static <T> String standard(Setting<T> setting) {
        return setting.defaultValue().map(setting.kind()::store).orElse("");
    }

    private static Message allowed(Setting<?> setting) {
        return Message.deferred(() -> setting.kind().describe(DisplayUnits.METRIC));
    }
}
