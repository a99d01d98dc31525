package org.nightline.cli.internal;

import static org.nightline.core.text.Message.msg;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nightline.cli.options.SetOptions;
import org.nightline.cli.output.ProfileOutput;
import org.nightline.cli.output.TextOutput;
import org.nightline.cli.output.UsageException;
import org.nightline.core.Cancellation;
import org.nightline.core.Document;
import org.nightline.core.language.Language;
import org.nightline.core.results.Finding;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.UnitSystem;
import org.nightline.engine.catalog.ReportSettings;
import org.nightline.engine.io.Documents;
import org.nightline.engine.language.Languages;
import org.nightline.engine.project.ProjectContent;
import org.nightline.engine.run.Inputs;
import org.nightline.importer.place.Placement;
import org.nightline.report.internal.DataRequest;
import org.nightline.report.internal.Letterhead;
import org.nightline.report.internal.Report;
import org.nightline.report.internal.ReportChoices;
import org.nightline.report.internal.ReportFormats;
import org.nightline.report.internal.ReportScope;
import org.nightline.sample.Sample;
import org.nightline.sample.SampleNames;
import org.nightline.store.ProjectFile;
import org.nightline.workspace.internal.OpenProject;
import org.nightline.workspace.internal.ProjectImport;
import org.nightline.workspace.internal.WorkRunner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "report",
        description = "Write a report on one zone or utility, on its options, or on all the zones in the inputs.",
        sortOptions = false)
final class ReportCommand implements Callable<Integer> {

    private enum Kind {
        ASSESSMENT,
        PROGRESS
    }

    private final Console console;

    @Parameters(
            arity = "0..*",
            paramLabel = "INPUT",
            description = "Projects, logger files, tables or network models. The default is the sample project.")
    private List<Path> inputs = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "The file to write: .pdf, .docx, .html or .xlsx.")
    private Path output = Path.of("");

    @Option(names = "--zone", paramLabel = "NAME", description = "Report on this zone only.")
    private Optional<String> zone = Optional.empty();

    @Option(names = "--utility", paramLabel = "NAME", description = "Report on this utility and its zones.")
    private Optional<String> utility = Optional.empty();

    @Option(
            names = "--compare",
            paramLabel = "ANALYSIS",
            description = "Compare the options of the zone or utility side by side, using this analysis.")
    private Optional<String> compare = Optional.empty();

    @Option(
            names = "--kind",
            paramLabel = "KIND",
            description = "assessment (the default), or progress for a utility's monthly progress report.")
    private Kind kind = Kind.ASSESSMENT;

    @Option(
            names = "--month",
            paramLabel = "YYYY-MM",
            description = "The month of a progress report. The default is the last whole month that has data.")
    private Optional<YearMonth> month = Optional.empty();

    @Option(
            names = "--data-request",
            description = "Write the .xlsx workbook for a utility to fill in, rather than a report.")
    private boolean request;

    @Option(
            names = "--firm",
            paramLabel = "NAME",
            description = "Your company's name, instead of the one in the project's profile or the workbench.")
    private Optional<String> firm = Optional.empty();

    @Option(names = "--logo", paramLabel = "FILE", description = "Your company's logo, as a PNG or JPEG file.")
    private Optional<Path> logo = Optional.empty();

    @Option(
            names = "--template",
            paramLabel = "FILE",
            description =
                    "Your company's Word template (.docx or .dotx). A .docx report takes its styles, page size, headers and footers.")
    private Optional<Path> template = Optional.empty();

    @Option(
            names = "--language",
            paramLabel = "TAG",
            description =
                    "The language of the report: en (the default), es, pt or fr. A region, as in es-MX, decides how numbers and dates are written.")
    private Optional<String> languageTag = Optional.empty();

    @Option(names = "--display", paramLabel = "UNITS", description = "metric (the default), litres_and_bar or us.")
    private UnitSystem display = UnitSystem.METRIC;

    @Mixin
    private SetOptions settings = new SetOptions();

    @Mixin
    private FileOptions files = new FileOptions();

    ReportCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        var formats = new ReportFormats(console.catalog());
        if (formats.endingOf(output).isEmpty() || request && !output.toString().endsWith(".xlsx")) {
            throw new UsageException(msg(
                    "The file name of a report must end in one of {endings}. The file name of a data request must end in .xlsx.",
                    String.join(", ", formats.endings())));
        }
        if (Stream.concat(inputs.stream(), template.stream()).anyMatch(input -> Documents.isSame(input, output))) {
            throw new UsageException(
                    msg("The report would overwrite one of its input files. Choose another file name."));
        }
        if (kind == Kind.PROGRESS ? zone.isPresent() || compare.isPresent() || request : month.isPresent()) {
            throw new UsageException(
                    msg(
                            "--month needs --kind progress, which is about a whole utility and cannot be combined with --zone, --compare or --data-request."));
        }
        Language language = language();
        Optional<Document> styles = template.map(Letterhead::templateFrom);
        if (styles.isPresent()
                && !ReportFormats.takesTemplate(formats.endingOf(output).orElseThrow())) {
            TextOutput.findings(
                    console.err(),
                    List.of(Finding.warning(
                            msg("The template is not used, because only a .docx report can take one."))));
        }
        List<ProjectContent> contents = contents();
        ReportScope scope = ReportScope.named(
                contents.stream()
                        .map(content -> new Inputs.Context(content, console.catalog(), display))
                        .toList(),
                utility,
                request ? Optional.empty() : zone);
        if (request) {
            Documents.write(
                    output,
                    language.call(
                            () -> DataRequest.of(console.catalog(), scope.utilities(), new DisplayUnits(display, ""))));
            return 0;
        }
        if (inputs.isEmpty()) {
            language.run(() -> SampleNames.translate(contents.getFirst().project()));
        }
        Map<String, String> values = settings.values(console.catalog());
        TextOutput.findings(console.err(), settings.doubts());
        ReportChoices choices = choices(scope, values);
        Letterhead usual = Letterhead.of(scope.profile());
        var letterhead = new Letterhead(
                firm.orElse(usual.firm()), logo.map(Letterhead::logoFrom).or(usual::logo), styles.or(usual::template));
        List<Message> warnings =
                language.call(() -> formats.write(compose(scope, choices, values), output, letterhead));
        TextOutput.findings(
                console.err(), warnings.stream().map(Finding::warning).toList());
        return 0;
    }

    private Language language() {
        if (languageTag.isEmpty()) {
            return Language.current();
        }
        String tag = languageTag.get();
        Languages languages = Languages.installed();
        return languages
                .find(Locale.forLanguageTag(tag.replace('_', '-')))
                .orElseThrow(() -> new UsageException(msg(
                        "There is no language “{tag}”. The installed languages are: {tags}.",
                        tag,
                        languages.all().stream().map(Locale::toLanguageTag).collect(Collectors.joining(", ")))));
    }

    private Report compose(ReportScope scope, ReportChoices choices, Map<String, String> values) {
        if (kind == Kind.PROGRESS) {
            return scope.progress(values).of(month, Cancellation.NEVER);
        }
        return compare.isPresent()
                ? scope.comparison(console.analysis(compare.get()), values)
                        .orElseThrow(() -> new UsageException(msg("--compare needs one --zone or --utility.")))
                : scope.composer(choices, values).apply(Cancellation.NEVER);
    }

    /**
     * Returns the report's choices. An unknown section is refused if it was typed, but a saved one may belong to an
     * absent plug-in.
     */
    private ReportChoices choices(ReportScope scope, Map<String, String> values) {
        ReportChoices choices = ReportChoices.of(scope, values);
        List<ReportChoices.Section> offered = ReportChoices.offered(console.catalog(), scope.level());
        if (values.containsKey(ReportSettings.SECTIONS.key())
                && !choices.unknownIds(offered).isEmpty()) {
            throw new UsageException(msg(
                    "This report has no section “{id}”. Its sections are: {ids}.",
                    choices.unknownIds(offered).getFirst(),
                    offered.stream().map(ReportChoices.Section::id).collect(Collectors.joining(", "))));
        }
        return choices;
    }

    /** Files that are not projects go into one project in memory, as an import would put them. */
    private List<ProjectContent> contents() {
        List<ProjectContent> contents = new ArrayList<>(inputs.stream()
                .filter(ProjectFile::isNamedLikeOne)
                .map(path -> {
                    OpenProject project = console.workspace().open(path);
                    TextOutput.findings(console.err(), ProfileOutput.news(project));
                    return project.content();
                })
                .toList());
        List<Path> loose = inputs.stream()
                .filter(path -> !ProjectFile.isNamedLikeOne(path))
                .toList();
        if (!loose.isEmpty()) {
            OpenProject project = console.workspace()
                    .add(ProjectContent.empty(String.valueOf(loose.getFirst().getFileName())));
            TextOutput.findings(
                    console.err(),
                    ProjectImport.run(
                                    project,
                                    msg("Import"),
                                    new Placement.Target(utility, zone, Optional.empty()),
                                    WorkRunner.AT_ONCE,
                                    (placement, cancellation) ->
                                            files.add(loose, console.catalog(), placement, files::read))
                            .findings());
            contents.add(project.content());
        }
        return contents.isEmpty() ? List.of(request ? ProjectContent.empty("") : Sample.create()) : contents;
    }
}
