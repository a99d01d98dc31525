package org.nightline.cli.internal;

import static org.nightline.core.text.Message.msg;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.nightline.cli.options.SetOptions;
import org.nightline.cli.output.CsvOutput;
import org.nightline.cli.output.Format;
import org.nightline.cli.output.JsonOutput;
import org.nightline.cli.output.SubjectResult;
import org.nightline.cli.output.TableChoice;
import org.nightline.cli.output.TextOutput;
import org.nightline.cli.output.UsageException;
import org.nightline.core.Analysis;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.core.results.Finding;
import org.nightline.core.text.Message;
import org.nightline.core.units.UnitSystem;
import org.nightline.engine.io.Documents;
import org.nightline.store.ProjectFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "run",
        description = "Run an analysis on a project, on a file, or only on the values given with --set.",
        sortOptions = false)
final class RunCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(
            index = "0",
            paramLabel = "ANALYSIS",
            description = "The id of the analysis. 'nightline analyses' lists the ids.")
    private String id = "";

    @Parameters(index = "1", arity = "0..1", paramLabel = "INPUT", description = "A project, a logger file or a table.")
    private Optional<Path> input = Optional.empty();

    @Mixin
    private SetOptions settings = new SetOptions();

    @Mixin
    private FileOptions files = new FileOptions();

    @Option(names = "--zone", paramLabel = "NAME", description = "Analyse only this zone of the project or file.")
    private Optional<String> zone = Optional.empty();

    @Option(
            names = "--utility",
            paramLabel = "NAME",
            description = "Analyse only this utility of the project, or its zones.")
    private Optional<String> utility = Optional.empty();

    @Option(
            names = "--option",
            paramLabel = "NAME",
            description =
                    "Analyse this option of the project instead of the present state. 'all' analyses every option.")
    private Optional<String> option = Optional.empty();

    @Option(
            names = "--export",
            paramLabel = "FILE",
            description = "Also write the attached file, such as a network model, with the settings applied to it.")
    private Optional<Path> export = Optional.empty();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description =
                    "Write the output to this file, in UTF-8. A name that ends in .csv or .json selects that format.")
    private Optional<Path> output = Optional.empty();

    @Option(names = "--format", paramLabel = "F", description = "text (the default), json or csv.")
    private Optional<Format> chosenFormat = Optional.empty();

    @Option(
            names = "--tables",
            paramLabel = "IDS",
            split = ",",
            description = "The tables to print: all, none or their ids.")
    private List<String> tables = new ArrayList<>();

    @Option(
            names = "--display",
            paramLabel = "UNITS",
            description = "The units of text output: metric, litres_and_bar or us.")
    private UnitSystem display = UnitSystem.METRIC;

    RunCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        Analysis analysis = console.analysis(id);
        Format format = chosenFormat.or(() -> output.flatMap(Format::ofName)).orElse(Format.TEXT);
        output.ifPresent(this::checkOutput);
        Map<String, String> values = settings.values(console.catalog());
        List<Subject> subjects = new Subjects(
                        analysis,
                        console.workspace(),
                        format == Format.TEXT ? display : UnitSystem.METRIC,
                        new Subjects.Filter(utility, zone, option))
                .of(input, files);
        List<Finding> warnings = new ArrayList<>(settings.doubts());
        warnings.addAll(new GivenSettings(values, console.catalog()).idleIn(analysis, subjects));
        var choice = new TableChoice(tables);
        long start = System.nanoTime();
        List<SubjectResult> results = Subject.ranked(
                analysis,
                subjects.parallelStream()
                        .map(subject -> subject.with(values).noting(warnings).run(analysis, choice))
                        .toList());
        double seconds = (System.nanoTime() - start) / 1e9;
        if (results.stream().allMatch(result -> result.refusal().isPresent())) {
            SubjectResult first = results.getFirst();
            Message reason = TextOutput.message(first.refusal().orElseThrow());
            throw new Refusal(input.isEmpty() ? reason : msg("{subject}: {reason}", first.name(), reason));
        }
        choice.check(results);
        if (export.isPresent()) {
            if (subjects.size() > 1) {
                throw new UsageException(msg("--export writes only one file. Choose one zone with --zone."));
            }
            checkHarmless("--export", export.get());
            Documents.write(
                    export.get(),
                    console.catalog()
                            .exporter(analysis)
                            .orElseThrow(() -> new Refusal(msg(
                                    "The analysis “{analysis}” writes no file.", Message.deferred(analysis::title))))
                            .export(subjects.getFirst().with(values).inputs(), Cancellation.NEVER)
                            .bytes());
        }
        var text = new StringWriter();
        PrintWriter out = output.isPresent() ? new PrintWriter(text) : console.out();
        if (format == Format.CSV && output.flatMap(Format::ofName).equals(Optional.of(Format.CSV))) {
            // Without a byte order mark, Excel reads the file in the system's old encoding.
            out.print('\uFEFF');
        }
        switch (format) {
            case TEXT -> TextOutput.results(out, analysis, results, choice);
            case JSON -> JsonOutput.results(out, analysis, seconds, results, choice);
            case CSV -> CsvOutput.results(out, console.err(), results, choice);
        }
        output.ifPresent(file -> Documents.write(file, text.toString().getBytes(StandardCharsets.UTF_8)));
        return 0;
    }

    private void checkOutput(Path file) {
        checkHarmless("-o", file);
        if (file.toString().matches("(?is).*\\.(xlsx?|pdf|docx|html)")) {
            throw new UsageException(msg(
                    "The run command writes only text, JSON or CSV. To write {file}, use: nightline report",
                    file.getFileName()));
        }
        if (export.map(other -> other.toAbsolutePath().normalize())
                .equals(Optional.of(file.toAbsolutePath().normalize()))) {
            throw new UsageException(msg("-o and --export name the same file. Give them different file names."));
        }
    }

    private void checkHarmless(String flag, Path file) {
        if (ProjectFile.isNamedLikeOne(file)
                || input.filter(path -> Documents.isSame(path, file)).isPresent()) {
            throw new UsageException(
                    msg("{flag} would overwrite a project or the input file. Choose another file name.", flag));
        }
    }
}
