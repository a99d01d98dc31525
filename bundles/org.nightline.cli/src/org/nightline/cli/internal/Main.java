package org.nightline.cli.internal;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.nightline.cli.output.FlagAdvice;
import org.nightline.cli.output.StandardStreams;
import org.nightline.cli.output.TableChoice;
import org.nightline.cli.output.TextOutput;
import org.nightline.cli.output.UsageException;
import org.nightline.core.Level;
import org.nightline.core.Refusal;
import org.nightline.core.units.UnitSystem;
import org.nightline.engine.catalog.Catalog;
import org.nightline.engine.io.Launch;
import org.nightline.engine.project.Outline;
import org.nightline.engine.project.ProjectContent;
import org.nightline.engine.run.Inputs;
import org.nightline.sample.Sample;
import org.nightline.store.ProjectFile;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;

/** The command line's entry: exit status 0 with results, 1 when the input is refused or the output cannot be written, 2 for wrong usage. */
@Command(
        name = "nightline",
        description =
                "Analyses leakage and non-revenue water (NRW) from logger files. Without a command, it opens the workbench.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        version = "Nightline " + Launch.VERSION)
public final class Main implements Callable<Integer> {
    private final Console console;

    @Parameters(arity = "0..1", paramLabel = "PROJECT", description = "A project to open in the workbench.")
    private Optional<Path> project = Optional.empty();

    private Main(Console console) {
        this.console = console;
    }

    static int run(Catalog catalog, List<String> arguments) {
        var console = new Console(catalog, StandardStreams.out(), StandardStreams.err());
        // Standard output carries results alone, whatever a plug-in prints.
        System.setOut(System.err);
        return run(console, arguments.toArray(String[]::new));
    }

    public static int run(Console console, String... arguments) {
        console.catalog().faults().forEach(console::warn);
        var line = new CommandLine(new Main(console));
        List<Object> commands = List.of(
                new RunCommand(console),
                new InspectCommand(console),
                new ImportCommand(console),
                new ChannelsCommand(console),
                new BillingCommand(console),
                new LayersCommand(console),
                new ApproveCommand(console),
                new BaselineCommand(console),
                new ProfileCommand(console),
                new ReportCommand(console),
                new AnalysesCommand(console));
        // Reading the options of all the others would slow the start of the one that is named.
        List<Object> named = commands.stream()
                .filter(command -> arguments.length > 0
                        && command.getClass()
                                .getAnnotation(Command.class)
                                .name()
                                .equals(arguments[0]))
                .toList();
        (named.isEmpty() ? commands : named).forEach(line::addSubcommand);
        line.setOut(console.out())
                .setErr(console.err())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true);
        line.setParameterExceptionHandler((wrong, all) -> fail(
                console,
                wrong.getMessage()
                        + System.lineSeparator()
                        + tr(
                                "See: {command} --help",
                                wrong.getCommandLine().getCommandSpec().qualifiedName()),
                2));
        line.setExecutionExceptionHandler((failure, command, parsed) -> switch (failure) {
            case UsageException misuse -> fail(console, misuse.getMessage(), 2);
            case Refusal refusal ->
                fail(console, FlagAdvice.addTo(refusal.finding()).message(), 1);
            default ->
                fail(console, tr("This is a fault in Nightline, not in your data: {fault}", failure.toString()), 1);
        });
        try {
            int status = line.execute(arguments);
            return console.out().checkError()
                    ? fail(
                            console,
                            tr(
                                    "The results are incomplete, because Nightline cannot write to standard output. The disk may be full, or the output was closed."),
                            1)
                    : status;
        } catch (OutOfMemoryError full) {
            return fail(
                    console,
                    tr(
                            "There is not enough memory for this input. Allow more memory with NIGHTLINE_JAVA_OPTIONS=-Xmx8g, or split the file."),
                    1);
        } finally {
            console.out().flush();
            console.err().flush();
        }
    }

    private static int fail(Console console, String message, int status) {
        console.warn("nightline: " + message);
        return status;
    }

    /** Prints an overview. It is reached only where there is no display for the workbench. */
    @Override
    public Integer call() {
        if (project.filter(path -> !ProjectFile.isNamedLikeOne(path)).isPresent()) {
            throw new UsageException(
                    msg("''{word}'' is neither a command nor a project. See: nightline --help", project.get()));
        }
        ProjectContent content =
                project.map(path -> console.workspace().open(path).content()).orElseGet(Sample::create);
        var context = new Inputs.Context(content, console.catalog(), UnitSystem.METRIC);
        console.catalog().analyses(Level.ZONE).stream().findFirst().ifPresent(analysis -> {
            console.print(tr(
                            "{analysis} in {project}",
                            analysis.title(),
                            content.project().getName()) + "\n\n");
            TextOutput.overview(
                    console.out(),
                    Outline.zones(content.project()).stream()
                            .map(zone -> Subject.of(Inputs.of(zone, context))
                                    .run(analysis, new TableChoice(List.of("none"))))
                            // Some of the sample's zones are examples of other analyses.
                            .filter(each ->
                                    project.isPresent() || each.refusal().isEmpty())
                            .toList());
        });
        console.print("\n" + tr("""
                There is no display, so the workbench cannot open. You can use these commands instead:
                  nightline inspect FILE                      see how a logger file is read
                  nightline run nightflow FILE --unit l/s     analyse it
                  nightline analyses                          list the analyses
                  nightline --help                            list the commands
                """));
        return 0;
    }
}
