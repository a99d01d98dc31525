package org.nightline.cli.internal;

import static org.nightline.core.text.Message.msg;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.nightline.cli.options.SetOptions;
import org.nightline.cli.output.UsageException;
import org.nightline.core.Cancellation;
import org.nightline.core.Document;
import org.nightline.core.Refusal;
import org.nightline.core.series.LocalClock;
import org.nightline.core.text.Message;
import org.nightline.core.units.LoggerUnit;
import org.nightline.engine.catalog.Catalog;
import org.nightline.geo.GisFiles;
import org.nightline.importer.areas.SettingsTable;
import org.nightline.importer.parse.DateOrder;
import org.nightline.importer.parse.WrittenUnit;
import org.nightline.importer.place.ImportFile;
import org.nightline.importer.place.Placement;
import org.nightline.importer.place.TableKinds;
import org.nightline.importer.read.ColumnCorrection;
import org.nightline.importer.read.LoggerChannel;
import org.nightline.importer.read.LoggerFile;
import org.nightline.importer.read.ReadOptions;
import org.nightline.importer.read.RoleSum;
import org.nightline.importer.read.Volumes;
import org.nightline.importer.sheet.Sheet;
import org.nightline.importer.table.TableAnswers;
import org.nightline.importer.table.TableColumn;
import org.nightline.importer.table.TableKind;
import org.nightline.importer.table.TableMapping;
import picocli.CommandLine.Option;

/** The options that say how logger files and tables are read. */
final class FileOptions {
    private static final int MOST_LISTED_KEYS = 25;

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
                    "Gives a role (inflow, upstream, inlet, azp or critical) to a channel, or to a sum of channels, as in inflow=north+south-'DMA 3'.")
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
            names = "--as",
            paramLabel = "KIND",
            description =
                    "What the file is, if its headers do not show it: readings, or a kind of table such as zones, audits, meters (between zones), jobs, bills, mains, bursts, outlines, points, background, register (of customer meters) or tests (of customer meters). A project remembers this for files with the same headers.")
    private Optional<String> kind = Optional.empty();

    @Option(
            names = "--column",
            paramLabel = "NAME=WHAT",
            description =
                    "Corrects how a column is read. NAME is its header or number. For a table, WHAT is a key (population), a key with a unit ('mainsKm (miles)'), a unit, or ignored. For readings, it is the content (flag, zone, ignored…), a unit, a multiplier (x10), a time format (hours, range…) or the valid flag (valid:OK).")
    private List<String> columns = new ArrayList<>();

    @Option(
            names = "--crs",
            paramLabel = "CODE",
            description = "The coordinate system of a layer or table that names none, such as EPSG:27700.")
    private String system = "";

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

    private final Set<String> usedColumns = new HashSet<>();
    private final Map<String, Message> unusedColumns = new HashMap<>();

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

    /** Returns what the options say about tables. */
    TableAnswers answers(Catalog catalog) {
        List<String> kinds = kind.isEmpty()
                ? List.of()
                : Stream.concat(
                                Stream.of(TableAnswers.READINGS),
                                TableKinds.all(catalog).stream().map(TableKind::id))
                        .toList();
        Optional<String> id = kind.map(given -> given.toLowerCase(Locale.ROOT));
        if (id.isPresent() && !kinds.contains(id.get())) {
            throw new UsageException(msg(
                    "''{kind}'' is not a kind of file. --as takes one of: {kinds}.",
                    kind.get(),
                    String.join(", ", kinds)));
        }
        TableAnswers answers = TableAnswers.of(options()).as(id).in(system);
        for (String column : columns) {
            answers = answers.withColumn(nameIn(column), whatIn(column));
        }
        return answers;
    }

    private static String nameIn(String column) {
        return column.substring(0, Math.max(0, column.lastIndexOf('='))).strip();
    }

    private static String whatIn(String column) {
        return column.substring(column.lastIndexOf('=') + 1).strip();
    }

    ImportFile open(Path path, Catalog catalog, Map<String, String> memory) {
        return open(path, catalog, memory, true);
    }

    /** @param alone whether it is the only file, which every --column must then suit */
    private ImportFile open(Path path, Catalog catalog, Map<String, String> memory, boolean alone) {
        TableAnswers answers = answers(catalog);
        if (!alone && kind.isEmpty()) {
            // Among several files, a column's number is that of the readings.
            Map<String, String> named = new LinkedHashMap<>(answers.columns());
            named.keySet().removeIf(name -> name.matches("\\d+"));
            answers = answers.withColumns(named);
        }
        ImportFile file = ImportFile.examine(
                String.valueOf(path.getFileName()),
                sheets(path, catalog),
                TableKinds.detector(catalog, memory),
                options(),
                answers,
                Cancellation.NEVER);
        List<TableMapping> tables = file.others().stream()
                .flatMap(other -> other.mapping().stream())
                .toList();
        for (String column : columns) {
            if (answers.columns().containsKey(nameIn(column))
                    && tables.stream().anyMatch(table -> table.accepts(nameIn(column), whatIn(column)))) {
                usedColumns.add(column);
            } else if (!tables.isEmpty()) {
                unusedColumns.putIfAbsent(column, unsuited(column, tables.getFirst()));
            }
            try {
                if (!file.plans().isEmpty()) {
                    file = file.with(ColumnCorrection.parse(column).apply(file.plans()));
                    usedColumns.add(column);
                }
            } catch (Refusal wrong) {
                unusedColumns.put(column, wrong.wording());
            }
        }
        if (alone) {
            requireColumnsUsed();
        }
        return file.checked();
    }

    private static Message unsuited(String column, TableMapping table) {
        if (TableAnswers.find(nameIn(column), table.header()).isEmpty()) {
            return msg(
                    "No column is named “{column}”. The columns are: {columns}.",
                    nameIn(column),
                    String.join(", ", table.header().cells()));
        }
        List<String> keys =
                table.kind().columns().stream().map(TableColumn::key).toList();
        return keys.size() > MOST_LISTED_KEYS
                ? msg(
                        "''{what}'' is neither a key nor a unit of that column. The nearest key is ''{nearest}''.",
                        whatIn(column),
                        SetOptions.nearest(whatIn(column), keys.stream()))
                : msg(
                        "''{what}'' is neither a key nor a unit of that column. The keys are: {keys}.",
                        whatIn(column),
                        String.join(", ", keys));
    }

    private void requireColumnsUsed() {
        columns.stream()
                .filter(column -> !usedColumns.contains(column) && unusedColumns.containsKey(column))
                .findFirst()
                .ifPresent(column -> {
                    throw new UsageException(unusedColumns.get(column));
                });
    }

    /** Reads those sheets of a file that are tables of zones or audits. */
    List<SettingsTable> tablesOfSettings(Path path, Catalog catalog) {
        TableAnswers answers = answers(catalog);
        List<Sheet> all = sheets(path, catalog);
        if (!columns.isEmpty() && all.size() == 1) {
            // This says which --column does not suit the file.
            open(path, catalog, Map.of());
        }
        return all.stream()
                .filter(sheet -> all.size() == 1 || !ImportFile.isProse(sheet))
                .flatMap(sheet -> SettingsTable.find(sheet, catalog.settings(), answers).stream())
                .toList();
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

    /** Adds files of any kind to a project, which remembers how they were read. */
    void add(List<Path> paths, Catalog catalog, Placement placement, Function<ImportFile, LoggerFile> reader) {
        // What one file teaches the project is not applied to those that come with it.
        Map<String, String> memory = placement.memory();
        for (Path file : paths) {
            if (GisFiles.isSidecar(file, paths)) {
                continue;
            }
            Optional<Document.Type> type = catalog.documentType(file);
            if (type.isPresent()) {
                placement.add(type.get(), catalog.attachable(file, type.get()));
            } else {
                placement.add(open(file, catalog, memory, paths.size() == 1), Optional.empty(), reader);
            }
        }
        requireColumnsUsed();
    }
}
