package org.nightline.importer.layers;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nightline.core.Cancellation;
import org.nightline.core.map.Main;
import org.nightline.core.map.Shape;
import org.nightline.core.results.Finding;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;
import org.nightline.engine.map.LayerKind;
import org.nightline.importer.parse.NumberParser;
import org.nightline.importer.parse.OpenQuestion;
import org.nightline.importer.table.ImportTable;
import org.nightline.importer.table.TableColumn;
import org.nightline.importer.table.TableKind;
import org.nightline.importer.table.TableMapping;
import org.nightline.importer.table.TableRow;

/** Reads a register of mains, from a layer of lines or from a table with their lengths. */
public final class MainsKind implements TableKind {
    static final String PIPE_NAMES =
            "pipe|pipe id|main id|water main id|watmainid|pipe ref|asset id|facility id|tubería|id tubería|tramo|trecho|tronçon|conduite";

    /** Pressure zones and areas are seldom the zones that are metered. */
    static final TableColumn ZONE =
            TableColumn.text("zone", msg("Zone")).called(TableColumn.ZONE_NAMES.replace("|pressure zone|area", ""));

    static final TableColumn STATUS =
            TableColumn.text("status", msg("Status")).called("state|lifecycle status|estado|situação|état|statut");

    private static final TableColumn ID =
            TableColumn.text("pipe", msg("Pipe")).called(PIPE_NAMES, "id|ref|reference|code|código|name");
    private static final TableColumn MATERIAL =
            TableColumn.text("material", msg("Material")).called("pipe material|mat|matériau|materiale");
    private static final TableColumn DIAMETER = TableColumn.number("diameter", msg("Diameter"), Main.MILLIMETRES)
            .called("diam|dia|dn|pipe size|size|nominal diameter|pipe diameter|diámetro|diamètre");
    private static final TableColumn LAID = TableColumn.text("laid", msg("Year laid"))
            .called(
                    "date laid|year installed|install year|installation year|installation date|install date|date installed|installed|inst year|year|año de instalación|ano de instalação|année de pose|date de pose|año|ano");
    private static final TableColumn LENGTH = TableColumn.number("length", msg("Length"), Unit.LENGTH)
            .called("pipe length|shape length|shape leng|len|longitud|comprimento|extensão|longueur");
    private static final Pattern YEAR = Pattern.compile("(?<!\\d)(1[789]\\d\\d|20\\d\\d)(?:[01]\\d[0-3]\\d)?(?!\\d)");
    private static final Pattern UNUSED = Pattern.compile(
            "(?iu)(abandon|removed|proposed|planned|decommission|retired|disused|out of service|fuera de servicio|desativad|hors service).*");

    @Override
    public String id() {
        return "mains";
    }

    @Override
    public Message label() {
        return LayerKind.MAINS.label();
    }

    @Override
    public List<TableColumn> columns() {
        return List.of(ID, MATERIAL, DIAMETER, LAID, LENGTH, ZONE, STATUS);
    }

    @Override
    public boolean takesLayers() {
        return true;
    }

    @Override
    public boolean recognises(TableMapping table) {
        boolean described = table.has(MATERIAL) || table.has(DIAMETER);
        return switch (Places.form(table)) {
            case LINE ->
                described
                        || Places.mentions(
                                Places.name(table),
                                "(water)?mains?|pipes?|pipelines?|tuberias?|redes?|conduites?|canalisations?");
            case NONE -> described && table.has(ID) && table.has(LENGTH);
            default -> false;
        };
    }

    /** A line gives its own length. */
    @Override
    public TableMapping completed(TableMapping proposed) {
        TableMapping table = proposed;
        for (int index : proposed.indexes(LENGTH).toArray()) {
            if (Places.form(proposed) == Shape.Form.LINE
                    && !proposed.uses().get(index).answered()) {
                table = table.with(index, Optional.empty());
            }
        }
        return table;
    }

    @Override
    public ImportTable read(TableMapping table, Cancellation cancellation) {
        boolean lines = Places.form(table) == Shape.Form.LINE;
        if (!lines && !(table.has(ID) && table.has(LENGTH))) {
            throw table.sheet()
                    .refusal(
                            OpenQuestion.COLUMNS.refusal(
                                    msg(
                                            "Mains that are not drawn as lines need the columns “Pipe” (pipe) and “Length” (length).")));
        }
        var places = new Places(table);
        int[] at = columns().stream().mapToInt(table::index).toArray();
        String name = Places.name(table);
        List<Main> mains = new ArrayList<>();
        List<Finding> remarks = table.scan(cancellation, row -> {
            Shape line = lines ? places.of(row) : Shape.NONE;
            double km = line.isEmpty() ? row.number(at[4]) : line.km();
            String id = row.name(at[0]);
            if (UNUSED.matcher(row.text(at[6])).matches()) {
                row.leaveOut(msg("The main is not in use: its status is ''{status}''.", row.text(at[6])));
            } else if (!(km > 0)) {
                row.leaveOut(msg("The main has no length."));
            } else if (!lines && row.line().isTotal()) {
                row.leaveOut(msg("The row is a total."));
            } else {
                double diameter = row.number(at[2]);
                String zone = row.name(at[5]);
                mains.add(new Main(
                        id.isEmpty() ? name + " " + (row.raw().number() - 1) : id,
                        row.text(at[1]).intern(),
                        diameter > 0 ? OptionalDouble.of(diameter) : OptionalDouble.empty(),
                        year(row, at[3]),
                        km,
                        line,
                        zone.isEmpty() ? List.of() : List.of(new Main.Share(zone, km))));
            }
        });
        if (mains.isEmpty()) {
            throw table.sheet().refusal(msg("There is no main in use that has a length."));
        }
        return new MainsTable(table.sheet().label(), name, mains, places.withRemarks(remarks));
    }

    private static OptionalInt year(TableRow row, int index) {
        String cell = row.text(index);
        // A GIS that takes the year for a number may write it as 1,962.
        Matcher year = YEAR.matcher(cell.replaceFirst("^([12])[,.' \\u00a0\\u202f](\\d{3})$", "$1$2"));
        if (year.find()) {
            return OptionalInt.of(Integer.parseInt(year.group(1)));
        }
        if (!cell.equals("0") && !NumberParser.isMissing(cell)) {
            row.reject(index, () -> msg("''{cell}'' has no year of four digits.", cell));
        }
        return OptionalInt.empty();
    }
}
