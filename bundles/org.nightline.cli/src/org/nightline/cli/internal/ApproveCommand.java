package org.nightline.cli.internal;

import static org.nightline.core.text.Message.msg;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nightline.cli.options.ProjectArguments;
import org.nightline.cli.options.SetOptions;
import org.nightline.cli.output.Format;
import org.nightline.core.Action;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.core.Remedy;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Recommendation;
import org.nightline.core.results.Table;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;
import org.nightline.engine.run.Approval;
import org.nightline.engine.run.Inputs;
import org.nightline.engine.run.Recommendations;
import org.nightline.model.Utility;
import org.nightline.workspace.internal.OpenProject;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "approve",
        description =
                "Store the actions of a utility's plan in the project, with their forecasts. Later plans take their cost as spent. Values given with --set apply to this plan, and are not stored.",
        sortOptions = false)
final class ApproveCommand implements Callable<Integer> {
    private record Proposed(Utility utility, Inputs inputs, Approval approval) {}

    private record Row(String zone, Action action) {}

    private final Console console;

    @Parameters(index = "0", paramLabel = "PROJECT", description = "The project, NAME.nightline.")
    private Path path = Path.of("");

    @Option(
            names = "--utility",
            paramLabel = "NAME",
            description = "The utility whose plan is approved. It is needed where several utilities have a plan.")
    private Optional<String> utility = Optional.empty();

    @Mixin
    private SetOptions settings = new SetOptions();

    @Option(names = "--format", paramLabel = "F", description = "text (the default), json or csv.")
    private Format format = Format.TEXT;

    ApproveCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        ProjectArguments.requireProject(path, "nightline approve PROJECT");
        Map<String, String> values = settings.values(console.catalog());
        OpenProject project = console.workspace().open(path);
        Proposed plan = theOne(utilities(project).stream()
                .map(each -> {
                    Inputs inputs = Inputs.of(each, project.context()).with(values);
                    return new Proposed(each, inputs, Approval.of(inputs, LocalDate.now(), Cancellation.NEVER));
                })
                .toList());
        List<Finding> findings = findings(plan);
        if (!plan.approval().isEmpty()) {
            project.history()
                    .edit(msg("Approve the plan"), () -> plan.approval().storeIn(plan.utility()));
            project.save();
        }
        Listing.print(
                console, format, table(plan), findings, plan.inputs().units().currency());
        return 0;
    }

    private List<Utility> utilities(OpenProject project) {
        List<Utility> withZones = ProjectArguments.utilities(project.model().getUtilities(), utility).stream()
                .filter(each -> !each.getZones().isEmpty())
                .toList();
        if (withZones.isEmpty()) {
            throw new Refusal(msg("There are no zones to plan for. To add zones, use: nightline import PROJECT FILE"));
        }
        return withZones;
    }

    private static Proposed theOne(List<Proposed> plans) {
        List<Proposed> withActions =
                plans.stream().filter(plan -> !plan.approval().isEmpty()).toList();
        if (withActions.size() > 1) {
            throw new Refusal(msg(
                    "{utilities} each have a plan. Choose the one to approve with --utility.",
                    Message.allOf(withActions.stream()
                            .map(plan -> plan.utility().getName())
                            .toList())));
        }
        return (withActions.isEmpty() ? plans : withActions).getFirst();
    }

    /** Repeats the plan's advice, so that nothing is approved without its caveats. */
    private static List<Finding> findings(Proposed plan) {
        Optional<Recommendation> advice = Recommendations.of(plan.inputs(), Cancellation.NEVER);
        Message headline = advice.map(Recommendation::headlineMessage).orElse(Message.EMPTY);
        return Stream.concat(
                        Stream.of(
                                plan.approval().isEmpty()
                                        ? Finding.warning(Message.sentences(msg("Nothing was approved."), headline))
                                        : Finding.info(headline)),
                        advice.stream()
                                .flatMap(each -> each.caveatMessages().stream())
                                .map(Finding::info))
                .toList();
    }

    private static Table table(Proposed plan) {
        Map<String, String> names =
                plan.inputs().parts().stream().collect(Collectors.toMap(Inputs::id, Inputs::subject));
        List<Row> rows = plan.approval().byZone().entrySet().stream()
                .flatMap(zone -> zone.getValue().stream().map(action -> new Row(names.get(zone.getKey()), action)))
                .toList();
        Unit water = Unit.DAILY_VOLUME.significant(2);
        return Table.of("actions", msg("Approved actions"), rows)
                .text("zone", msg("Zone"), Row::zone)
                .message("action", msg("Action"), row -> row.action().title())
                .number(
                        "year",
                        msg("Year"),
                        Unit.CALENDAR_YEAR,
                        row -> row.action().year().stream()
                                .asDoubleStream()
                                .findFirst()
                                .orElse(Double.NaN))
                .number(
                        "capitalCost",
                        msg("Cost"),
                        Unit.MONEY,
                        row -> row.action().committedCost())
                .number("lowDailySaving", msg("Saving, low case"), water, saving(Remedy.Range::low))
                .number("dailySaving", msg("Likely saving"), water, saving(Remedy.Range::likely))
                .number("highDailySaving", msg("Saving, high case"), water, saving(Remedy.Range::high))
                .whenEmpty(msg("The plan has no new action."))
                .build();
    }

    private static ToDoubleFunction<Row> saving(ToDoubleFunction<Remedy.Range> scenario) {
        return row -> row.action()
                .forecast()
                .map(forecast -> scenario.applyAsDouble(forecast.dailySaving()))
                .orElse(Double.NaN);
    }
}
