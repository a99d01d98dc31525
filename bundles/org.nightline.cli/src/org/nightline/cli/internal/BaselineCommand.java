package org.nightline.cli.internal;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.verbatim;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nightline.cli.options.ProjectArguments;
import org.nightline.cli.options.SetOptions;
import org.nightline.cli.output.Format;
import org.nightline.core.Baseline;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Table;
import org.nightline.core.savings.BaselineSource;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;
import org.nightline.engine.project.Baselines;
import org.nightline.engine.run.Inputs;
import org.nightline.model.Utility;
import org.nightline.workspace.internal.OpenProject;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "baseline",
        description =
                "Show the baseline against which a utility's progress is measured, or agree it. Give its period with --set baselineFrom=DATE --set baselineTo=DATE.",
        sortOptions = false)
final class BaselineCommand implements Callable<Integer> {
    private record Row(String zone, Message months, double losses) {}

    private final Console console;

    @Parameters(index = "0", paramLabel = "PROJECT", description = "The project, NAME.nightline.")
    private Path path = Path.of("");

    @Option(
            names = "--utility",
            paramLabel = "NAME",
            description = "The utility. It is needed where the project has several.")
    private Optional<String> name = Optional.empty();

    @Option(
            names = "--agree",
            description = "Store the baseline's values, so that later readings and settings do not change them.")
    private boolean agree;

    @Option(names = "--withdraw", description = "Remove the agreed baseline. With --agree, replace it.")
    private boolean withdraw;

    @Mixin
    private SetOptions settings = new SetOptions();

    @Option(names = "--format", paramLabel = "F", description = "text (the default), json or csv.")
    private Format format = Format.TEXT;

    BaselineCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        ProjectArguments.requireProject(path, "nightline baseline PROJECT");
        Map<String, String> values = settings.values(console.catalog());
        OpenProject project = console.workspace().open(path);
        Utility utility = utility(project.model().getUtilities());
        Optional<Baseline.Agreed> agreed = Baselines.read(utility);
        if (agreed.isPresent() && !withdraw && (agree || !values.isEmpty())) {
            throw new Refusal(msg(
                    "A baseline was agreed on {date}. To replace it, use both --withdraw and --agree.",
                    agreed.get().date()));
        }
        if (agreed.isEmpty() && withdraw && !agree) {
            throw new Refusal(msg("{utility} has no agreed baseline to withdraw.", utility.getName()));
        }
        Baseline baseline = agreed.filter(kept -> !agree)
                .map(Baseline.Agreed::baseline)
                .orElseGet(() -> console.catalog().services(BaselineSource.class).stream()
                        .findFirst()
                        .orElseThrow(
                                () -> new Refusal(msg("No installed analysis measures progress against a baseline.")))
                        .baseline(Inputs.of(utility, project.context()).with(values), Cancellation.NEVER));
        if (agree || withdraw) {
            project.history().edit(agree ? msg("Agree the baseline") : msg("Withdraw the baseline"), () -> {
                if (agree) {
                    Baselines.agree(utility, baseline, LocalDate.now());
                } else {
                    Baselines.withdraw(utility);
                }
            });
            project.save();
        }
        Message state = Baselines.read(utility)
                .map(stored -> msg(
                        "The baseline from {from} to {to} was agreed on {date}.",
                        baseline.from(),
                        baseline.to(),
                        stored.date()))
                .orElse(msg(
                        "The baseline from {from} to {to} is not agreed. To store its values, use --agree.",
                        baseline.from(),
                        baseline.to()));
        Listing.print(
                console,
                format,
                table(baseline),
                Stream.concat(
                                Stream.of(Finding.info(state)),
                                Baselines.doubts(baseline, utility).stream().map(Finding::warning))
                        .toList());
        return 0;
    }

    private Utility utility(List<Utility> all) {
        List<Utility> chosen = ProjectArguments.utilities(all, name);
        if (chosen.size() != 1) {
            throw new Refusal(msg("The project has {count} utilities. Name one with --utility.", all.size()));
        }
        return chosen.getFirst();
    }

    private static Table table(Baseline baseline) {
        List<Row> rows = baseline.zones().stream()
                .flatMap(zone -> IntStream.range(0, zone.losses().size())
                        .mapToObj(month -> new Row(
                                zone.name(),
                                zone.losses().size() == 1 ? msg("All") : verbatim(String.valueOf(month + 1)),
                                zone.losses().get(month))))
                .toList();
        return Table.of("baseline", msg("Baseline"), rows)
                .text("zone", msg("Zone"), Row::zone)
                .message("calendarMonth", msg("Calendar month"), Row::months)
                .number("baseline", msg("Baseline losses"), Unit.DAILY_VOLUME, Row::losses)
                .build();
    }
}
