package org.nightline.importer.areas;

import static org.nightline.core.text.Message.msg;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nightline.core.Cancellation;
import org.nightline.core.Level;
import org.nightline.core.settings.Setting;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;
import org.nightline.engine.project.Outline;
import org.nightline.importer.parse.Heading;
import org.nightline.importer.parse.NumberParser;
import org.nightline.importer.parse.OpenQuestion;
import org.nightline.importer.parse.StampParser;
import org.nightline.importer.parse.Vocabulary;
import org.nightline.importer.sheet.Line;
import org.nightline.importer.sheet.Sheet;
import org.nightline.importer.table.HeaderMatcher;
import org.nightline.importer.table.TableColumn;
import org.nightline.importer.table.TableKind;
import org.nightline.importer.table.TableMapping;

/** A table with a row for each zone, or for each system's audit, and a column for each setting. */
public final class AreaKind implements TableKind {
    private static final String SYSTEMS =
            "systems?|utility|utilities|company|municipality|sistemas?|systemes?|empresa|municipio|entidade?|prestador|commune|collectivite|exploitant";

    static final TableColumn NAME = TableColumn.text("name", msg("Name"))
            .called(
                    TableColumn.ZONE_NAMES,
                    "system|system name|water system|utility|utility name|company|municipality|sistema|système|nombre|nome|nom");
    static final TableColumn REFERENCE = TableColumn.text("reference", msg("Reference"));
    static final TableColumn YEAR = TableColumn.text("year", msg("Year"))
            .called(
                    "audit year|fiscal year|financial year|calendar year|report year|reporting year|fy|ejercicio|exercício|exercice|ano de referência")
            .when(Vocabulary.YEAR::is);

    private final Level level;
    private final List<TableColumn> columns;
    private final HeaderMatcher matcher;

    private AreaKind(Level level, HeaderMatcher matcher) {
        this.level = level;
        this.matcher = matcher;
        columns = matcher.columns();
    }

    /** Returns the kinds of audits and of zones, which have the same columns. */
    public static List<TableKind> of(Collection<Setting<?>> settings) {
        var matcher = new HeaderMatcher(Stream.of(
                        Stream.of(NAME, REFERENCE, YEAR),
                        AuditPeriod.COLUMNS.stream(),
                        settings.stream().map(SettingNames::columnOf))
                .flatMap(each -> each)
                .toList());
        return List.of(new AreaKind(Level.UTILITY, matcher), new AreaKind(Level.ZONE, matcher));
    }

    @Override
    public String id() {
        return level == Level.ZONE ? "zones" : "audits";
    }

    @Override
    public Message label() {
        return level == Level.ZONE ? msg("Zones") : msg("Water audits of utilities");
    }

    @Override
    public List<TableColumn> columns() {
        return columns;
    }

    @Override
    public HeaderMatcher matcher() {
        return matcher;
    }

    @Override
    public boolean takesWideRows() {
        return true;
    }

    @Override
    public Sheet arranged(Sheet sheet, List<Line> top) {
        return top.stream().anyMatch(AreaKind::isHeaderOfTimes)
                ? sheet
                : TransposedTable.of(sheet, top, this::namesSetting).orElse(sheet);
    }

    private boolean namesSetting(String header) {
        return matcher.column(header).flatMap(TableColumn::setting).isPresent();
    }

    @Override
    public boolean recognises(TableMapping table) {
        var stamp = new StampParser();
        boolean systems = table.has(NAME)
                && Heading.of(table.header().cell(table.index(NAME))).has(SYSTEMS);
        return systems == (level == Level.UTILITY)
                && settings(table).findAny().isPresent()
                && table.header().cells().stream().noneMatch(stamp::isDate)
                && !isLogged(table);
    }

    /** Returns the columns of the file that give settings. */
    static IntStream settings(TableMapping table) {
        return IntStream.range(0, table.uses().size())
                .filter(i -> table.uses()
                        .get(i)
                        .column()
                        .flatMap(TableColumn::setting)
                        .isPresent());
    }

    static Setting<?> setting(TableMapping table, int index) {
        return table.uses().get(index).column().flatMap(TableColumn::setting).orElseThrow();
    }

    /** Returns whether the rows are logged readings. A table of zones may have a date too, but it also gives their size. */
    private static boolean isLogged(TableMapping table) {
        var stamp = new StampParser();
        Line header = table.header();
        List<Line> below = table.firstRows();
        List<Integer> unset = IntStream.range(0, header.width())
                .filter(i -> table.uses()
                        .get(i)
                        .column()
                        .filter(column -> column.setting().isPresent() && column.type() == TableColumn.Type.DATE)
                        .isEmpty())
                .boxed()
                .toList();
        boolean dated = unset.stream().anyMatch(i -> {
            String cell = header.cell(i);
            return namesTime(Heading.of(cell).name())
                    || Vocabulary.DAY.is(cell)
                    || Vocabulary.MINUTE.is(cell)
                    || (Vocabulary.TIME.isIn(cell) || Vocabulary.DATE.isIn(cell))
                            && table.uses()
                                    .get(i)
                                    .column()
                                    .filter(column -> column.type() == TableColumn.Type.NUMBER)
                                    .isEmpty()
                            && !below.isEmpty()
                            && stamp.readAny(below.getFirst().cell(i))
                    || below.stream()
                            .anyMatch(line -> !NumberParser.isNumber(line.cell(i)) && stamp.isDate(line.cell(i)));
        });
        boolean sized = settings(table).anyMatch(i -> givesSize(table, i))
                || header.cells().stream()
                        .anyMatch(cell ->
                                Heading.of(cell).has("population|connections|mains|properties|supplied|authori[sz]ed"));
        return dated && !sized || below.stream().anyMatch(AreaKind::isHeaderOfTimes);
    }

    /** A length alone does not count, since lists of repairs have that too. */
    private static boolean givesSize(TableMapping table, int index) {
        Setting<?> setting = setting(table, index);
        return setting.reach() == Setting.Reach.SUMMED
                && setting.unit() == Unit.COUNT
                && table.firstRows().stream().anyMatch(line -> NumberParser.isNumber(line.cell(index)))
                && table.free()
                        .noneMatch(
                                i -> Heading.of(table.header().cell(i)).unit().isPresent());
    }

    private static boolean isHeaderOfTimes(Line line) {
        return line.cells().stream().anyMatch(AreaKind::namesTime)
                && line.cells().stream().noneMatch(cell -> cell.matches("\\d+[-/.]\\d+[-/.]\\d+.*"));
    }

    private static boolean namesTime(String cell) {
        return cell.length() > 3
                && Stream.of(Vocabulary.DATE, Vocabulary.TIME, Vocabulary.HOUR).anyMatch(words -> words.is(cell))
                && !cell.matches("(?i)hours|data");
    }

    /** Returns whether a header is that of the zones' or systems' names. */
    static boolean namesRows(String header) {
        return Vocabulary.ZONE.isIn(header) || Heading.of(header).has(SYSTEMS + "|name|nombre|nome|nom|id");
    }

    /** Chooses the name and the reference by what the columns hold, since "DMA" may be the header of either. */
    @Override
    public TableMapping completed(TableMapping proposed) {
        boolean volumes = settings(proposed).anyMatch(i -> setting(proposed, i).unit() == Unit.ANNUAL_VOLUME);
        TableMapping table = proposed;
        for (int i = 0; i < proposed.uses().size(); i++) {
            TableMapping.Use use = proposed.uses().get(i);
            if (!use.answered()
                    && (use.is(NAME) || !volumes && AuditPeriod.COLUMNS.stream().anyMatch(use::is))) {
                table = table.with(i, Optional.empty());
            }
        }
        var names = new NameColumns(table);
        if (!table.has(NAME)) {
            table = withUse(
                    table,
                    NAME,
                    table.free()
                            .boxed()
                            .filter(names::couldName)
                            .max(Comparator.comparing(names::namesEachRow).thenComparing(names::likelihood)));
        }
        Line header = table.header();
        return table.has(REFERENCE)
                ? table
                : withUse(
                        table,
                        REFERENCE,
                        table.free()
                                .boxed()
                                .filter(i -> header.cell(i)
                                                .matches(
                                                        "(?iu)ref|r[eé]f[eé]rence|refer[eê]ncia|c[oó]digo|(zone|dma)?[ _]?(id|code|no\\.?|number|ref)")
                                        || Vocabulary.ZONE.is(header.cell(i)))
                                .filter(names::namesEachRow)
                                .findFirst());
    }

    private static TableMapping withUse(TableMapping table, TableColumn column, Optional<Integer> index) {
        return index.map(i -> table.with(i, Optional.of(column))).orElse(table);
    }

    /** Judges by the first rows which column names them. */
    private record NameColumns(TableMapping table) {
        boolean isHeadedAsNames(int column) {
            return namesRows(table.header().cell(column));
        }

        /** Numbers under "DMA" name the rows better than words under "Depot", but not as well as words under "Name". */
        int likelihood(int column) {
            String header = table.header().cell(column);
            if (holdsText(column)) {
                return isHeadedAsNames(column) ? 3 : 1;
            }
            return Vocabulary.ZONE.is(header) ? 2 : 0;
        }

        boolean couldName(int column) {
            return holdsText(column) || isHeadedAsNames(column) || column == 0;
        }

        boolean holdsText(int column) {
            return table.firstRows().stream()
                    .filter(line -> !SettingRows.isTotal(line, column))
                    .map(line -> line.cell(column))
                    .anyMatch(cell -> !NumberParser.isMissing(cell) && !NumberParser.isNumber(cell));
        }

        /** Returns whether a column tells the rows apart, as a town beside its zones does not. A few blanks or repeats may occur. */
        boolean namesEachRow(int column) {
            List<Line> lines = table.firstRows();
            var period = new AuditPeriod(table);
            List<Line> named =
                    lines.stream().filter(line -> !line.cell(column).isEmpty()).toList();
            long distinct = named.stream()
                    .map(line -> line.cell(column) + "\n" + period.audit(line))
                    .distinct()
                    .count();
            return !named.isEmpty()
                    && (distinct == named.size() && 2 * named.size() >= lines.size()
                            || distinct >= 0.9 * lines.size()
                            || holdsText(column) && isHeadedAsNames(column));
        }
    }

    @Override
    public SettingsTable read(TableMapping table, Cancellation cancellation) {
        if (settings(table).findAny().isEmpty()) {
            throw table.sheet()
                    .refusal(OpenQuestion.COLUMNS.refusal(msg(
                            "None of these columns gives a setting, such as the population or the length of mains: {columns}.",
                            Outline.listed(table.header().cells()))));
        }
        return new SettingRows(table, cancellation).table(level);
    }
}
