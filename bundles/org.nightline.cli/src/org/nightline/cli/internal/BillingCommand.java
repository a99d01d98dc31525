package org.nightline.cli.internal;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.verbatim;

import java.nio.file.Path;
import java.time.YearMonth;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.nightline.cli.output.Format;
import org.nightline.cli.output.UsageException;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.core.results.Table;
import org.nightline.core.settings.TypedNumber;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;
import org.nightline.engine.billing.BillingEdits;
import org.nightline.engine.billing.BillingKind;
import org.nightline.engine.billing.Days;
import org.nightline.engine.billing.MeterFiles;
import org.nightline.engine.project.Outline;
import org.nightline.importer.parse.OpenQuestion;
import org.nightline.model.Area;
import org.nightline.model.BillingBatch;
import org.nightline.model.MeterFile;
import org.nightline.model.Project;
import org.nightline.model.Utility;
import org.nightline.model.Zone;
import org.nightline.workspace.internal.OpenProject;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "billing",
        description =
                "List a project's billing, or correct, move or remove it. Meter registers and meter tests are listed too, and are removed with --file and --remove. The stored bills never change. To replace bills, import the corrected file with --replace.",
        sortOptions = false)
final class BillingCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(index = "0", paramLabel = "PROJECT", description = "The project, NAME.nightline.")
    private Path path = Path.of("");

    @Option(names = "--utility", paramLabel = "NAME", description = "Only the billing of this utility.")
    private Optional<String> utility = Optional.empty();

    @Option(names = "--zone", paramLabel = "NAME", description = "Only the billing of this zone.")
    private Optional<String> zone = Optional.empty();

    @Option(
            names = "--file",
            paramLabel = "NAME",
            description = "Only the billing that was imported from the file of this name.")
    private Optional<String> file = Optional.empty();

    @Option(
            names = "--multiplier",
            paramLabel = "N",
            description =
                    "Multiply the imported volumes by this number, to correct a wrong unit. A multiplier of 1 removes the correction.")
    private Optional<String> multiplier = Optional.empty();

    @Option(
            names = "--move-to",
            paramLabel = "ZONE",
            description = "Move the billing of the zone that --zone names to this zone.")
    private Optional<String> moveTo = Optional.empty();

    @Option(
            names = "--exclude",
            paramLabel = "MONTH",
            description = "Leave a month, such as 2025-03, out of the results.")
    private List<String> excluded = new ArrayList<>();

    @Option(names = "--include", paramLabel = "MONTH", description = "Use an excluded month again.")
    private List<String> included = new ArrayList<>();

    @Option(
            names = "--remove",
            description =
                    "Remove the billing that --file or --zone names. Of a file that was imported more than once, the last import is removed.")
    private boolean remove;

    @Option(names = "--format", paramLabel = "F", description = "text (the default), json or csv.")
    private Format format = Format.TEXT;

    BillingCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        if ((remove || multiplier.isPresent()) && file.isEmpty() && zone.isEmpty()
                || moveTo.isPresent() && zone.isEmpty()) {
            throw new UsageException(
                    moveTo.isPresent()
                            ? msg("Use --zone to name the zone whose billing should be moved.")
                            : msg("Use --file or --zone to name the billing that should be changed."));
        }
        if (remove && (multiplier.isPresent() || moveTo.isPresent())) {
            throw new UsageException(msg("--remove cannot be combined with --multiplier or --move-to."));
        }
        OpenProject project = console.workspace().open(path);
        List<BillingBatch> chosen = chosen(project.model());
        List<MeterFile> meterFiles = meterFiles(project.model());
        if (chosen.isEmpty()
                && (meterFiles.isEmpty() || remove && file.isEmpty() || multiplier.isPresent() || moveTo.isPresent())
                && Stream.of(utility, zone, file).anyMatch(Optional::isPresent)) {
            throw new Refusal(msg(
                    "{project} has no billing that matches these options. To list all its billing, run this command without options.",
                    path.getFileName()));
        }
        project.history().edit(msg("Correct billing"), () -> {
            if (remove && file.isPresent()) {
                meterFiles.stream()
                        .collect(Collectors.toMap(
                                each -> List.of(each.getArea(), each.getSource()),
                                each -> each,
                                (earlier, later) -> later))
                        .values()
                        .forEach(MeterFiles::remove);
            }
            correct(chosen, project);
        });
        if (project.history().isUnsaved()) {
            project.save();
        }
        Listing.print(
                console,
                format,
                table(Stream.concat(
                                chosen.stream()
                                        .filter(batch -> batch.getZone() != null)
                                        .map(Listed::of),
                                meterFiles.stream()
                                        .filter(each -> each.getArea() != null)
                                        .map(Listed::of))
                        .toList()),
                List.of());
        return 0;
    }

    private static boolean matches(Optional<String> wanted, String name) {
        return wanted.map(text -> text.strip().equalsIgnoreCase(name)).orElse(true);
    }

    private Stream<Zone> zonesNamed(Project project, Optional<String> name) {
        return Outline.zones(project).stream()
                .filter(each -> matches(utility, each.getUtility().getName())
                        && (matches(name, each.getName()) || matches(name, each.getReference())));
    }

    private List<BillingBatch> chosen(Project project) {
        if (zone.isPresent() && zonesNamed(project, zone).count() > 1) {
            throw OpenQuestion.UTILITY.refusal(msg("Several zones are called “{name}”.", zone.get()));
        }
        return zonesNamed(project, zone)
                .flatMap(each -> each.getBilling().stream())
                .filter(batch -> isFromFile(batch.getSource()))
                .toList();
    }

    private List<MeterFile> meterFiles(Project project) {
        Stream<Utility> utilities =
                project.getUtilities().stream().filter(each -> zone.isEmpty() && matches(utility, each.getName()));
        return Stream.<Area>concat(zonesNamed(project, zone), utilities)
                .flatMap(area -> area.getMeterFiles().stream())
                .filter(each -> isFromFile(each.getSource()))
                .toList();
    }

    private boolean isFromFile(String source) {
        Optional<String> name = file.map(given -> given.replaceFirst(".*[/\\\\]", ""));
        // A worksheet's name follows that of its file.
        return matches(name, source) || matches(name, source.replaceFirst(", sheet “.*", ""));
    }

    private void correct(List<BillingBatch> chosen, OpenProject project) {
        Set<Zone> zones =
                chosen.stream().map(BillingBatch::getZone).collect(Collectors.toCollection(LinkedHashSet::new));
        excluded.forEach(month -> zones.forEach(each -> BillingEdits.setExcluded(each, monthOf(month), true)));
        included.forEach(month -> zones.forEach(each -> BillingEdits.setExcluded(each, monthOf(month), false)));
        multiplier.ifPresent(
                text -> chosen.forEach(batch -> BillingEdits.multiply(batch, TypedNumber.parse(text, false))));
        moveTo.ifPresent(name -> {
            List<Zone> targets = zonesNamed(project.model(), moveTo).toList();
            if (targets.size() != 1) {
                throw targets.isEmpty()
                        ? new Refusal(msg("There is no zone “{name}”.", name))
                        : OpenQuestion.UTILITY.refusal(msg("Several zones are called “{name}”.", name));
            }
            chosen.forEach(batch -> BillingEdits.move(batch, targets.getFirst()));
            zones.addAll(targets);
        });
        if (remove) {
            (file.isEmpty()
                            ? chosen
                            : chosen.stream()
                                    .collect(Collectors.toMap(
                                            batch -> List.of(batch.getZone(), batch.getSource()),
                                            batch -> batch,
                                            (earlier, later) -> later))
                                    .values())
                    .forEach(BillingEdits::remove);
        }
        if (remove || moveTo.isPresent() || multiplier.isPresent()) {
            zones.forEach(
                    each -> BillingEdits.storeTotals(each, project.content().blocks(), Cancellation.NEVER));
            // A zone that was made only for a misspelt name would otherwise stay for good.
            zones.stream()
                    .filter(each -> moveTo.isPresent()
                            && each.eContents().isEmpty()
                            && each.eCrossReferences().stream().allMatch(each.getUtility()::equals)
                            && each.getNotes().isEmpty()
                            && each.getReference().isEmpty())
                    .forEach(EcoreUtil::remove);
        }
    }

    private static YearMonth monthOf(String text) {
        try {
            return YearMonth.parse(text.strip());
        } catch (DateTimeParseException wrong) {
            throw new UsageException(msg("''{text}'' is not a month such as 2025-03.", text));
        }
    }

    /** A row of the listing. A meter register or a table of tests has no period and no multiplier. */
    private record Listed(
            String area, Message file, Message kind, double accounts, int rows, Optional<BillingBatch> batch) {
        static Listed of(BillingBatch batch) {
            BillingKind kind = BillingKind.of(batch);
            return new Listed(
                    batch.getZone().getName(),
                    BillingEdits.sourceOf(batch),
                    kind.label().coded(kind.id()),
                    kind == BillingKind.TOTALS ? Double.NaN : batch.getAccounts(),
                    batch.getEntries(),
                    Optional.of(batch));
        }

        static Listed of(MeterFile file) {
            boolean isRegister = file.getArea() instanceof Zone;
            return new Listed(
                    isRegister ? file.getArea().getName() : "",
                    verbatim(file.getSource()),
                    MeterFiles.kindOf(file),
                    isRegister ? file.getRows() : Double.NaN,
                    file.getRows(),
                    Optional.empty());
        }

        String text(Function<BillingBatch, Object> ofBatch) {
            return batch.map(ofBatch).map(Object::toString).orElse("");
        }
    }

    private static Table table(List<Listed> files) {
        return Table.of("billing", msg("Billing"), files)
                .text("zone", msg("Zone"), Listed::area)
                .message("file", msg("File"), Listed::file)
                .message("kind", msg("Kind"), Listed::kind)
                .number("accounts", msg("Accounts"), Unit.COUNT, Listed::accounts)
                .number("rows", msg("Rows"), Unit.COUNT, Listed::rows)
                .text("first", msg("First day"), row -> row.text(batch -> Days.date(batch.getFirstDay())))
                .text("last", msg("Last day"), row -> row.text(batch -> Days.date(batch.getLastDay())))
                .text(
                        "multiplier",
                        msg("Multiplier"),
                        row -> row.text(batch -> TypedNumber.exact(batch.getMultiplier())))
                .text(
                        "excluded",
                        msg("Excluded months"),
                        row -> row.text(batch -> batch.getZone().getExcludedBillingMonths().stream()
                                .sorted()
                                .collect(Collectors.joining(", "))))
                .whenEmpty(msg("There is no billing to list."))
                .build();
    }
}
