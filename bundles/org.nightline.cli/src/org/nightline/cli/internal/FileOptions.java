package org.nightline.cli.internal;

import static org.nightline.core.text.Message.msg;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.nightline.cli.output.UsageException;
import org.nightline.core.Cancellation;
import org.nightline.core.Document;
import org.nightline.core.Refusal;
import org.nightline.core.series.LocalClock;
import org.nightline.core.units.LoggerUnit;
import org.nightline.engine.catalog.Catalog;
import org.nightline.importer.parse.DateOrder;
import org.nightline.importer.parse.WrittenUnit;
import org.nightline.importer.place.ImportFile;
import org.nightline.importer.place.Placement;
import org.nightline.importer.read.ColumnCorrection;
import org.nightline.importer.read.LoggerChannel;
import org.nightline.importer.read.LoggerFile;
import org.nightline.importer.read.ReadOptions;
import org.nightline.importer.read.RoleSum;
import org.nightline.importer.read.Volumes;
import org.nightline.importer.sheet.Sheet;
import picocli.CommandLine.Option;

/** The options that say how logger files are read. */
final class FileOptions {
    enum Mark {
        POINT,
        COMMA
    }

    @Option(
            names = "--unit",
            paramLabel = "U",
            description =
                    "The unit of channels whose header gives none, such as l/s, or '10 L' for pulses. Repeat the option to give one unit for flows and one for pressures.")
    private List<String> units = new ArrayList<>();

    @Option(
            names = "--timezone",
            paramLabel = "TZ",
            description = "The time zone of timestamps that have no UTC offset, such as Europe/Rome.")
    private Optional<String> timeZone = Optional.empty();

    @Option(
            names = "--channel",
            paramLabel = "ROLE=EXPR",
            description =
                    "Gives a role (inflow, inlet, azp or critical) to a channel, or to a sum of channels, as in inflow=north+south-'DMA 3'.")
    private List<String> channels = new ArrayList<>();

    @Option(
            names = "--date-order",
            paramLabel = "ORDER",
            description = "The order of day, month and year, if the dates are ambiguous: dmy, mdy or ymd.")
    private Optional<DateOrder> dateOrder = Optional.empty();

    @Option(
            names = "--decimal",
            paramLabel = "MARK",
            description = "The decimal mark, if the numbers are ambiguous: point or comma.")
    private Optional<Mark> decimal = Optional.empty();

    @Option(
            names = "--end-stamped",
            description = "Each timestamp marks the end of its logging interval, not the start.")
    private boolean endStamped;

    @Option(
            names = "--text-as-missing",
            description = "Treat a reading that is not a number as missing, instead of refusing the file.")
    private boolean textAsMissing;

    @Option(
            names = "--volumes",
            paramLabel = "KIND",
            description = "What readings of volume are, if that cannot be detected: interval or cumulative.")
    private Optional<Volumes> volumes = Optional.empty();

    @Option(
            names = "--column",
            paramLabel = "NAME=WHAT",
            description =
                    "Corrects how a column is read. NAME is its header or number. WHAT is its content (flag, zone, ignored…), its unit, a multiplier (x10), its time format (hours, range…) or its valid flag (valid:OK).")
    private List<String> columns = new ArrayList<>();

    @Option(
            names = "--keep-totals",
            description =
                    "Keep a zone or channel that seems to be the total of the others, and a meter's cumulative total that matches a flow.")
    private boolean keepTotals;

    @Option(
            names = "--sheets",
            paramLabel = "KIND",
            description =
                    "Whether a workbook's sheets are successive periods or separate channels, if that cannot be detected: periods or channels.")
    private Optional<ReadOptions.Sheets> sheets = Optional.empty();

    @Option(
            names = "--skip-sheet",
            paramLabel = "NAME",
            description = "Leave out a workbook's sheet, such as its summary.")
    private List<String> skippedSheets = new ArrayList<>();

    boolean hasChannels() {
        return !channels.isEmpty();
    }

    ReadOptions options() {
        try {
            List<WrittenUnit> parsed = units.stream()
                    .map(unit -> WrittenUnit.parse(unit)
                            .or(() -> LoggerUnit.parse(unit).map(WrittenUnit::of))
                            .orElseThrow(() -> new Refusal(msg(
                                    "''{text}'' is not a known unit. The known units are: {units}.",
                                    unit,
                                    LoggerUnit.symbols()))))
                    .toList();
            return new ReadOptions(
                    parsed,
                    timeZone.map(LocalClock::zone),
                    dateOrder,
                    decimal.map(mark -> mark == Mark.POINT ? '.' : ','),
                    endStamped,
                    textAsMissing,
                    volumes,
                    keepTotals,
                    sheets);
        } catch (Refusal wrong) {
            throw new UsageException(wrong.wording());
        }
    }

    ImportFile open(Path path, Catalog catalog, Map<String, String> memory) {
        ImportFile file = ImportFile.of(
                String.valueOf(path.getFileName()),
                sheets(path, catalog),
                catalog,
                memory,
                options(),
                Cancellation.NEVER);
        try {
            for (String column : file.plans().isEmpty() ? List.<String>of() : columns) {
                file = file.with(ColumnCorrection.parse(column).apply(file.plans()));
            }
        } catch (Refusal wrong) {
            throw new UsageException(wrong.wording());
        }
        return file;
    }

    List<Sheet> sheets(Path path, Catalog catalog) {
        List<Sheet> all = Sheet.open(path, catalog.formats());
        List<String> tabs = all.stream().map(Sheet::tab).toList();
        List<Sheet> kept = all.stream()
                .filter(sheet -> skippedSheets.stream().noneMatch(sheet.tab()::equalsIgnoreCase))
                .toList();
        if (!tabs.equals(List.of(""))
                && (kept.isEmpty()
                        || !skippedSheets.stream()
                                .allMatch(name -> tabs.stream().anyMatch(name::equalsIgnoreCase)))) {
            throw new UsageException(msg(
                    "--skip-sheet must name an existing sheet, and leave at least one sheet to read. The sheets of {file} are: {sheets}.",
                    path.getFileName(),
                    String.join(", ", tabs)));
        }
        return kept;
    }

    LoggerFile read(ImportFile source) {
        List<RoleSum> sums;
        try {
            sums = channels.stream().map(RoleSum::parse).toList();
        } catch (Refusal wrong) {
            throw new UsageException(wrong.wording());
        }
        LoggerFile file = source.read(Cancellation.NEVER);
        List<LoggerChannel> tracks = new ArrayList<>();
        for (List<LoggerChannel> ofZone : file.byZone().values()) {
            List<LoggerChannel> assigned = ofZone;
            for (RoleSum sum : sums) {
                assigned = sum.apply(assigned);
            }
            tracks.addAll(assigned);
        }
        return file.with(tracks);
    }

    /** Adds a file of any kind to a project, which remembers how it was read. */
    void add(Path file, Catalog catalog, Placement placement, Function<ImportFile, LoggerFile> reader) {
        Optional<Document.Type> type = catalog.documentType(file);
        if (type.isPresent()) {
            placement.add(type.get(), catalog.attachable(file, type.get()));
            return;
        }
        placement.add(open(file, catalog, placement.memory()), Optional.empty(), reader);
    }
}
