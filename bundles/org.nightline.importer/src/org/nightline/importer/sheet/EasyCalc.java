package org.nightline.importer.sheet;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.verbatim;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.nightline.core.Refusal;
import org.nightline.core.text.Message;

/**
 * Turns a workbook of WB-EasyCalc 5, Liemberger and Partners' water balance, into a table of one audit. Its labels
 * change with its language, so it is read by sheet and cell, and its own totals are the check that the cells are right.
 */
final class EasyCalc {
    private static final String START = "Start";
    private static final String INPUT = "Sys. Input";
    private static final String BILLED = "Billed Cons";
    private static final String UNBILLED = "Unb. Cons.";
    private static final String UNAUTHORISED = "Unauth. Cons.";
    private static final String ERRORS = "Meter Errors";
    private static final String NETWORK = "Network";
    private static final String PRESSURE = "Pressure";
    private static final String SUPPLY = "Intermittent Supply";
    private static final String PRICES = "Financial Data";
    private static final List<String> TABS =
            List.of(START, INPUT, BILLED, UNBILLED, UNAUTHORISED, ERRORS, NETWORK, PRESSURE, SUPPLY, PRICES);
    private static final Pattern VERSION = Pattern.compile("(?<![\\d.])(\\d{1,2})\\.\\d{1,2}(?![\\d.])");
    private static final int ROWS = 100;

    private final List<Sheet> sheets;
    /** The audit's cells by their headers. */
    private final Map<String, String> audit = new LinkedHashMap<>();

    private EasyCalc(List<Sheet> sheets) {
        this.sheets = sheets;
    }

    /**
     * Returns the audit's table in place of a WB-EasyCalc workbook's sheets, and any other sheets as they are.
     *
     * @throws Refusal where it is another version, or its totals do not add up
     */
    static List<Sheet> asAudit(List<Sheet> sheets, String file) {
        var book = new EasyCalc(sheets);
        List<String> missing =
                TABS.stream().filter(tab -> book.sheet(tab).isEmpty()).toList();
        boolean titled =
                book.sheet(START).isPresent() && book.cells(START).text('B', 2).contains("EasyCalc");
        if (!titled && 2 * missing.size() >= TABS.size()) {
            return sheets;
        }
        if (!missing.isEmpty()) {
            throw unreadable(msg(
                    "It lacks {count, plural, one {the sheet} other {the sheets}} {sheets}.",
                    missing.size(),
                    Message.allOf(
                            missing.stream().map(tab -> msg("“{name}”", tab)).toList())));
        }
        Matcher version = VERSION.matcher(book.cells(START).text('B', 7));
        if (version.find() && !version.group(1).equals("5")) {
            throw unreadable(msg("It is version {version}.", version.group()));
        }
        book.readPeriod(file);
        book.readVolumes();
        book.readNetwork();
        book.readSupply();
        book.readPrices();
        return List.of(new HeldSheet(
                verbatim(file),
                "",
                '\t',
                List.of(new Line(1, List.copyOf(book.audit.keySet())), new Line(2, List.copyOf(book.audit.values())))));
    }

    private static Refusal unreadable(Message cause) {
        return new Refusal(
                Message.sentences(
                        msg("this WB-EasyCalc workbook cannot be read."),
                        cause,
                        msg(
                                "Nightline reads the layout of version 5.16. Copy the inputs into that version, or enter them as an audit.")));
    }

    private void readPeriod(String file) {
        Cells start = cells(START);
        String name = start.text('H', 17);
        audit.put("Utility", name.isEmpty() ? file.replaceFirst("\\.\\w+$", "") : name);
        if (!start.text('P', 17).isEmpty()) {
            audit.put("Year", start.text('P', 17));
        }
        if (start.number('M', 21) < 1) {
            throw new Refusal(
                    msg(
                            "this WB-EasyCalc workbook does not say how many days its volumes cover. Enter them in cell M21 of the sheet “Start”."));
        }
        put("Days", start.number('M', 21));
    }

    private void readVolumes() {
        Cells input = cells(INPUT);
        double supplied = input.total('D', 6, 70, 79);
        if (supplied <= 0) {
            throw new Refusal(
                    msg("this WB-EasyCalc workbook has no system input volume. Enter it on the sheet “Sys. Input”."));
        }
        // The sources' errors are independent, so their squares add up.
        double error = Math.sqrt(sum(6, 70, row -> Math.pow(input.number('D', row) * input.number('F', row), 2)));
        put("waterSupplied", "m3", supplied, error / supplied);
        Cells billed = cells(BILLED);
        Cells unbilled = cells(UNBILLED);
        put("billedMetered", "m3", billed.total('D', 6, 25, 28), 0);
        put("billedUnmetered", "m3", billed.total('H', 6, 25, 28), 0);
        put("unbilledMetered", "m3", unbilled.total('D', 6, 23, 32), 0);
        put("unbilledUnmetered", "m3", unbilled.total('H', 6, 23, 32), unbilled.number('J', 25));
        Cells theft = cells(UNAUTHORISED);
        put("theft", "m3", theft.required('L', 31), theft.number('F', 24));
        Cells errors = cells(ERRORS);
        put("meterUnderRegistration", "m3", errors.required('L', 49), errors.number('N', 42));
        // These are stored as the user's own notes are, so they are not translated.
        audit.put(
                "waterSuppliedSource",
                msg("System input volume from WB-EasyCalc, which counts bulk exports as consumption")
                        .english());
        audit.put(
                "meterUnderRegistrationSource",
                msg("From WB-EasyCalc, including data handling errors").english());
    }

    private void readNetwork() {
        Cells network = cells(NETWORK);
        double mains = sum(6, 26, row -> network.number('D', row));
        network.check('D', 28, mains);
        // The true length lies between that on record and that with the whole underestimate.
        double raise = network.number('D', 30) / 2;
        double connections = network.number('H', 10) + network.number('H', 18) + network.number('H', 21);
        network.check('H', 30, connections);
        if (mains > 0) {
            put("mainsKm", "km", mains * (1 + raise), raise / (1 + raise));
        }
        if (connections > 0) {
            put("connections", "", Math.rint(connections), network.number('J', 24));
            put("servicePipeKm", "km", connections * network.number('H', 32) / 1000, network.number('J', 39));
        }
    }

    private void readSupply() {
        Cells pressure = cells(PRESSURE);
        weighted(pressure, row -> pressure.number('F', row)).ifPresent(mean -> {
            pressure.check('F', 33, mean);
            put("averagePressure", "m", mean, pressure.number('F', 26));
        });
        Cells supply = cells(SUPPLY);
        weighted(supply, row -> supply.number('F', row) * supply.number('H', row) / 7)
                .ifPresent(mean -> {
                    supply.check('H', 33, mean);
                    put("supplyHours", "h", mean, supply.number('H', 26));
                });
    }

    /** Returns the mean of a sheet's areas, weighted by their connections, or nothing where none has a value. */
    private static Optional<Double> weighted(Cells areas, IntToDoubleFunction value) {
        double connections = sum(7, 24, row -> areas.number('D', row));
        return Optional.of(sum(7, 24, row -> areas.number('D', row) * value.applyAsDouble(row)) / connections)
                .filter(mean -> mean > 0);
    }

    private void readPrices() {
        Cells prices = cells(PRICES);
        // A price that is left blank is unknown, not zero.
        if (prices.number('G', 6) > 0) {
            put("sellingPrice", prices.number('G', 6));
        }
        if (prices.number('G', 8) > 0) {
            put("waterCost", prices.number('G', 8));
        }
        if (!prices.text('K', 6).isEmpty()) {
            audit.put("currency", prices.text('K', 6));
        }
    }

    /** @param margin a fraction, or 0 where none is given */
    private void put(String key, String unit, double value, double margin) {
        put(unit.isEmpty() ? key : key + " (" + unit + ")", value);
        if (margin > 0) {
            put(key + "Margin", 100 * margin);
        }
    }

    /** A fourth decimal keeps a number such as 1.250 from being taken for thousands. */
    private void put(String header, double value) {
        BigDecimal number = new BigDecimal(value, new MathContext(12)).stripTrailingZeros();
        audit.put(header, (number.scale() == 3 ? number.setScale(4) : number).toPlainString());
    }

    private static double sum(int firstRow, int lastRow, IntToDoubleFunction value) {
        return IntStream.rangeClosed(firstRow, lastRow).mapToDouble(value).sum();
    }

    private Optional<Sheet> sheet(String tab) {
        return sheets.stream()
                .filter(sheet -> sheet.tab().strip().equalsIgnoreCase(tab))
                .findFirst();
    }

    private Cells cells(String tab) {
        return new Cells(tab, sheet(tab).orElseThrow().top(ROWS));
    }

    /** A sheet's cells by their addresses. */
    private record Cells(String tab, List<Line> lines) {
        String text(char column, int row) {
            return lines.stream()
                    .filter(line -> line.number() == row)
                    .findFirst()
                    .map(line -> line.cell(column - 'A'))
                    .orElse("");
        }

        /** A blank is 0, as it is in the workbook's own formulas. */
        double number(char column, int row) {
            String text = text(column, row);
            if (!text.matches("(-?\\d{1,20}(\\.\\d+)?([eE]-\\d{1,3})?%?)?")) {
                throw new Refusal(msg(
                        "cell {cell} of the sheet “{sheet}” in this WB-EasyCalc workbook holds ''{text}'', where a number is needed.",
                        column + String.valueOf(row),
                        tab,
                        text));
            }
            return text.isEmpty() ? 0 : Double.parseDouble(text.replace("%", "")) / (text.endsWith("%") ? 100 : 1);
        }

        double required(char column, int row) {
            if (text(column, row).isEmpty()) {
                throw unreadable(
                        msg("The sheet “{sheet}” has no total in cell {cell}.", tab, column + String.valueOf(row)));
            }
            return number(column, row);
        }

        double total(char column, int firstRow, int lastRow, int totalRow) {
            double sum = sum(firstRow, lastRow, row -> number(column, row));
            if (sum != 0) {
                required(column, totalRow);
            }
            check(column, totalRow, sum);
            return sum;
        }

        /** Refuses the workbook where its own result in a cell is not what its inputs give. */
        void check(char column, int row, double expected) {
            if (!text(column, row).isEmpty() && Math.abs(number(column, row) - expected) > 1e-6 * Math.abs(expected)) {
                throw unreadable(msg(
                        "Cell {cell} of the sheet “{sheet}” is {found}, but the inputs above it give {expected}.",
                        column + String.valueOf(row),
                        tab,
                        Message.decimal(number(column, row), 2),
                        Message.decimal(expected, 2)));
            }
        }
    }
}
