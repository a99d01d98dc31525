package org.nightline.importer.billing;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.nightline.core.Cancellation;
import org.nightline.core.CustomerMeters;
import org.nightline.core.Refusal;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Table;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.engine.billing.MeterFiles;
import org.nightline.importer.parse.OpenQuestion;
import org.nightline.importer.sheet.Sheet;
import org.nightline.importer.table.Destination;
import org.nightline.importer.table.ImportTable;
import org.nightline.importer.table.TableColumn;
import org.nightline.importer.table.TableKind;
import org.nightline.importer.table.TableMapping;
import org.nightline.importer.table.TableRow;
import org.nightline.model.Utility;
import org.nightline.model.Zone;

/** Tests of customers' meters: each meter's age, and how much of the true volume it recorded. */
public final class MeterTestKind implements TableKind {
    private static final TableColumn TESTED = TableColumn.date("tested", msg("Date of the test"))
            .called(
                    "test date|date tested|tested|test year|fecha de ensayo|fecha de prueba|fecha de verificación|data do ensaio|data do teste|data de aferição|date d'essai|date du test|date de contrôle|date|fecha|data");
    private static final TableColumn UNDER = TableColumn.number(
                    "underRegistration", msg("Under-registration"), Unit.PERCENT)
            .called(
                    "under-registration|under-reading|under-read|subcontaje|submedición|subregistro|submedição|subcontagem|sous-comptage");
    private static final TableColumn ERROR = TableColumn.number(
                    "error", msg("Error, negative where the meter under-reads"), Unit.PERCENT)
            .called(
                    "error|meter error|weighted error|test error|error ponderado|error de medición|error global|erro|erro ponderado|erro de medição|erreur|erreur pondérée|erreur de mesure");
    private static final TableColumn ACCURACY = TableColumn.number(
                    "accuracy", msg("Accuracy, as a share of the true volume"), Unit.PERCENT)
            .called(
                    "accuracy|meter accuracy|weighted accuracy|registration|exactitud|precisión|exatidão|precisão|idm|exactitude|rendement du compteur");
    private static final List<TableColumn> RESULTS = List.of(UNDER, ERROR, ACCURACY);
    private static final int MOST_TESTS = 100_000;

    @Override
    public String id() {
        return "tests";
    }

    @Override
    public Message label() {
        return msg("Tests of customer meters");
    }

    @Override
    public List<TableColumn> columns() {
        return List.of(MeterAges.AGE, MeterAges.INSTALLED, TESTED, UNDER, ERROR, ACCURACY);
    }

    @Override
    public boolean recognises(TableMapping table) {
        return MeterAges.areIn(table) && RESULTS.stream().anyMatch(table::has);
    }

    @Override
    public ImportTable read(TableMapping table, Cancellation cancellation) {
        if (!recognises(table) || !table.has(MeterAges.AGE) && !table.has(TESTED)) {
            throw table.sheet()
                    .refusal(
                            OpenQuestion.COLUMNS.refusal(
                                    msg(
                                            "Meter tests need each meter's under-registration, error or accuracy, with either its age or the dates of its installation and its test.")));
        }
        TableColumn result = RESULTS.stream().filter(table::has).findFirst().orElseThrow();
        int column = table.index(result);
        int tested = table.index(TESTED);
        var ages = new MeterAges(table);
        List<CustomerMeters.MeterTest> tests = new ArrayList<>();
        List<Finding> findings = table.scan(cancellation, row -> {
            double value = row.number(column);
            double under = result == UNDER ? value : (result == ERROR ? 0 : 100) - value;
            if (Math.abs(under) <= 100) {
                ageIn(row, ages, tested).ifPresent(age -> tests.add(new CustomerMeters.MeterTest(age, under)));
            } else {
                row.leaveOut(msg("The row has no test result within 100% of the true volume."));
            }
            if (tests.size() > MOST_TESTS) {
                throw new Refusal(msg("A table of meter tests can have at most {most, number} rows.", MOST_TESTS));
            }
        });
        MeterAges.requireRows(table, tests.isEmpty(), findings);
        if (!tests.isEmpty() && !table.uses().get(column).answered()) {
            requireClear(table, result, tests);
        }
        return new MeterTestTable(table.sheet(), tests, findings);
    }

    /** The age that counts is the one on the day of the test. */
    private static Optional<Double> ageIn(TableRow row, MeterAges ages, int tested) {
        if (ages.hasAge(row) || tested < 0) {
            return ages.agedIn(row, false).map(CustomerMeters.Meter::statedAge);
        }
        Optional<LocalDate> day = MeterAges.dateIn(row, tested);
        return ages.meterIn(row).flatMap(meter -> {
            if (day.isEmpty()
                    || meter.installed()
                            .filter(since -> since.getYear() > day.get().getYear())
                            .isPresent()) {
                row.leaveOut(msg("The row has no test date after the date of installation."));
                return Optional.empty();
            }
            return day.map(meter::ageOn);
        });
    }

    /** Neither the sign nor the scale of the results is guessed. */
    private static void requireClear(TableMapping table, TableColumn result, List<CustomerMeters.MeterTest> tests) {
        int column = table.index(result);
        String header = table.header().cell(column);
        boolean saysPercent = header.contains("%")
                || table.firstRows().stream().anyMatch(line -> line.cell(column).endsWith("%"));
        double mean = tests.stream()
                .mapToDouble(CustomerMeters.MeterTest::underRegistration)
                .average()
                .orElseThrow();
        if (result == ACCURACY
                ? mean > 50
                : !saysPercent && tests.stream().allMatch(test -> Math.abs(test.underRegistration()) <= 1)) {
            throw table.sheet()
                    .refusal(OpenQuestion.COLUMNS.refusal(msg(
                            "The numbers under “{header}” are too small to be taken as percentages without doubt. Give percentages, as in 97 for the accuracy or 3 for the under-registration, with “(%)” in the header.",
                            header)));
        }
        if (result != ACCURACY && mean < 0) {
            throw table.sheet()
                    .refusal(OpenQuestion.COLUMNS.refusal(msg(
                            "By the signs under “{header}”, the meters would record too much on average. Say whether this column is “underRegistration”, which is positive where a meter records too little, or “error”, which is then negative.",
                            header)));
        }
    }

    private record MeterTestTable(Sheet sheet, List<CustomerMeters.MeterTest> tests, List<Finding> remarks)
            implements ImportTable {
        @Override
        public Message label() {
            return sheet.label();
        }

        @Override
        public String summary() {
            return tr(
                    "This table lists {count, plural, one {# meter test} other {# meter tests}}. The tests apply to all the zones of the utility.",
                    tests.size());
        }

        @Override
        public Table preview(DisplayUnits units) {
            return Table.of("tests", msg("Meter tests"), tests)
                    .number("age", msg("Meter age"), Unit.YEARS, CustomerMeters.MeterTest::age)
                    .number(
                            "underRegistration",
                            msg("Under-registration"),
                            Unit.PERCENT,
                            CustomerMeters.MeterTest::underRegistration)
                    .build();
        }

        @Override
        public void addTo(Destination project) {
            if (tests.isEmpty()) {
                return;
            }
            Utility utility = project.givenZone()
                    .flatMap(project::findZone)
                    .map(Zone::getUtility)
                    .orElseGet(project::owner);
            if (!MeterFiles.addTests(
                    utility, tests, sheet.name(), project.content().blocks())) {
                project.report(Finding.warning(
                        msg("These meter tests have already been imported, so they are not added again.")
                                .at(label())));
                return;
            }
            project.changed(this, utility);
            if (utility.getMeterFiles().size() > 1) {
                project.report(Finding.warning(msg(
                                "These meter tests are added to those that {utility} already has. If this file repeats them, remove the earlier file, so that no test counts twice.",
                                utility.getName())
                        .at(label())));
            }
        }
    }
}
