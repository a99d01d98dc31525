package org.nightline.report.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.nightline.core.Analysis;
import org.nightline.core.Cancellation;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Axis;
import org.nightline.core.results.Chart;
import org.nightline.core.results.Doubles;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Ink;
import org.nightline.core.results.Result;
import org.nightline.core.results.Trace;
import org.nightline.core.settings.Amount;
import org.nightline.core.settings.Common;
import org.nightline.core.settings.Section;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.core.units.UnitSystem;
import org.nightline.engine.compare.Portfolio;
import org.nightline.engine.io.Launch;
import org.nightline.engine.project.Outline;
import org.nightline.engine.project.ProjectContent;
import org.nightline.importer.place.ImportFile;
import org.nightline.importer.place.Placement;
import org.nightline.importer.read.ReadOptions;
import org.nightline.model.Scope;
import org.nightline.model.Utility;
import org.nightline.plot.Extent;
import org.nightline.plot.Frame;
import org.nightline.report.paper.Svg;
import org.nightline.tests.Examples;
import org.nightline.tests.Rig;

class ReportTest {
    private static final String NAME = "=1+1 <b>Łódź Αθήνα Київ 水";

    @TempDir
    Path folder;

    private Path report(String name) throws IOException {
        Path output = folder.resolve(name);
        Rig.Ran ran = Rig.command(
                "report",
                Files.writeString(folder.resolve("day.csv"), Rig.example("zone-day.csv")),
                "--zone",
                NAME,
                "--firm",
                "Firm & Sons",
                "--set",
                "population=9945",
                "-o",
                output);
        assertEquals(0, ran.status(), ran.err());
        return output;
    }

    @Test
    void aPdfPrintsNamesFiguresAndItsAppendix() throws IOException {
        try (PDDocument pdf = Loader.loadPDF(report("r.pdf").toFile())) {
            String text = new PDFTextStripper().getText(pdf);
            Stream.of(
                            "Łódź Αθήνα Київ ",
                            "Firm & Sons",
                            "72.0",
                            "Page 2 of",
                            "Population 9945 entered",
                            "Data coverage",
                            "Method: Night flow",
                            "Nightline " + Launch.VERSION)
                    .forEach(words -> Examples.assertSays(words, text));
        }
    }

    @Test
    void usersTextStaysTextInHtmlAndCsv() throws IOException {
        String html = Files.readString(report("r.html"));
        Examples.assertSays("=1+1 &lt;b&gt;Łódź", html);
        Examples.assertSays("<svg", html);
        assertFalse(html.contains("<b>Łódź") || html.contains("<script") || html.matches("(?s).*href=\"[^#].*"));
        Examples.assertSays(
                "\n'=1+1",
                Rig.command(
                                "run",
                                "nightflow",
                                Files.writeString(
                                        folder.resolve("z.csv"),
                                        Rig.rows("Zone,Inflow (l/s)", 24, 60, i -> NAME + ",5")),
                                "--format",
                                "csv")
                        .out());
    }

    @Test
    void aWorkbookHasRealNumbersAndDatesAndNoFormula() throws IOException {
        try (var book = new ReadableWorkbook(report("r.xlsx").toFile())) {
            Cell title = book.getFirstSheet().read().getFirst().getCell(0);
            assertEquals(CellType.STRING + NAME, title.getType() + title.getText());
            var night =
                    book.findSheet("Nights, Night flow").orElseThrow().read().get(1);
            assertEquals(LocalDate.of(2001, 3, 14), night.getCell(0).asDate().toLocalDate());
            assertEquals(72, night.getCell(2).asNumber().doubleValue());
            var population = book.findSheet("Inputs").orElseThrow().read().stream()
                    .filter(row -> row.getCellText(0).equals("Population"))
                    .findFirst()
                    .orElseThrow();
            assertEquals(9945, population.getCell(1).asNumber().doubleValue());
        }
    }

    @ParameterizedTest
    @EnumSource(UnitSystem.class)
    void aDataRequestImportsAgainWithEveryValue(UnitSystem system) throws IOException {
        Utility asked = Outline.addUtility(ProjectContent.empty("").project(), "Utility");
        List<Scope> scopes = List.of(Outline.addAudit(asked, "2025"), Outline.addZone(asked, "Hill"));
        Rig.CATALOG.settings().stream()
                .filter(setting -> setting.kind() instanceof Amount)
                .forEach(setting -> scopes.forEach(scope -> scope.getSettings().put(setting.key(), "3")));
        Path file = Files.write(
                folder.resolve("request.xlsx"),
                DataRequest.of(Rig.CATALOG, List.of(asked), new DisplayUnits(system, "EUR")));
        ImportFile source = ImportFile.open(file, Rig.CATALOG, Map.of(), ReadOptions.NONE, Cancellation.NEVER);
        ProjectContent content = ProjectContent.empty("");
        var placement = new Placement(content, Placement.Target.ANY);
        source.tables().forEach(table -> placement.add(table, Optional.empty()));
        assertEquals(
                List.of(),
                Stream.concat(source.skipped().stream(), placement.findings().stream())
                        .toList());
        Utility back = content.project().getUtilities().getFirst();
        assertTrue(back.getAudits()
                .getFirst()
                .getSettings()
                .keySet()
                .containsAll(List.of("waterSupplied", "mainsKm", "waterCost", "soundingCostPerKm")));
        assertTrue(back.getZones()
                .getFirst()
                .getSettings()
                .keySet()
                .containsAll(List.of("population", "inletElevation", "nightPressure")));
        Stream.of(back.getAudits().getFirst(), back.getZones().getFirst())
                .flatMap(scope -> scope.getSettings().stream())
                .forEach(entry -> assertEquals(3, Double.parseDouble(entry.getValue()), 1e-9, entry.getKey()));
    }

    @ParameterizedTest
    @CsvSource({
        "Water supplied (m³/year), waterSupplied",
        "Authorised consumption (m³/year), authorisedConsumption",
        "Apparent losses (m³/year), apparentLosses",
        "Apparent share of losses (%), apparentLossPercent",
        "Length of mains (km), mainsKm",
        "Transmission mains (km), transmissionMainsKm",
        "Service connections, connections",
        "Service pipes to the meter (km), servicePipeKm",
        "Average pressure (m), averagePressure",
        "Cost of water (currency/m³), waterCost",
        "Selling price (currency/m³), sellingPrice",
        "Reservoir storage (m³), storageVolume",
        "Setting up a survey (currency), setupCost",
        "Sounding (currency/km), soundingCostPerKm",
        "Correlation (currency/km), correlationCostPerKm",
        "Repair of a main (currency), mainsRepairCost",
        "Repair of a connection (currency), connectionRepairCost",
        "Properties, properties",
        "Population, population",
        "Non-residential properties, nonResidentialProperties",
        "Measured night use (m³/h), nightUse",
        "Night pressure (m), nightPressure",
        "Hour-day factor (h), hourDayFactor",
        "Night hour (h), nightHour",
        "Head at the inlet (m), inletHead",
        "Inlet elevation (m), inletElevation",
        "AZP elevation (m), azpElevation",
        "Critical elevation (m), criticalElevation"
    })
    void aHeaderOfAReleasedDataRequestStillImports(String header, String key) throws IOException {
        Path file = Files.writeString(folder.resolve("request.csv"), "Zone," + header + ",discountRate\nHill,3,5\n");
        ProjectContent content = ProjectContent.empty("");
        var placement = new Placement(content, Placement.Target.ANY);
        ImportFile.open(file, Rig.CATALOG, Map.of(), ReadOptions.NONE, Cancellation.NEVER)
                .tables()
                .forEach(table -> placement.add(table, Optional.empty()));
        assertEquals(
                "3", Outline.zones(content.project()).getFirst().getSettings().get(key));
    }

    @Test
    void thePortfolioRecomputesOnlyWhatChangedAndTotalsOnlyWhatAddsUp() {
        var runs = new AtomicInteger();
        Analysis counted = new Analysis() {
            @Override
            public String id() {
                return "counted";
            }

            @Override
            public String title() {
                return "Counted";
            }

            @Override
            public String summary() {
                return "";
            }

            @Override
            public List<Section> sections() {
                return List.of(Section.of("", Common.POPULATION, Common.AVERAGE_PRESSURE));
            }

            @Override
            public Result run(Snapshot input, Cancellation cancellation) {
                runs.incrementAndGet();
                return Result.builder()
                        .add(Figure.of("people", "People", input.get(Common.POPULATION), Unit.COUNT)
                                .note("About " + input.get(Common.POPULATION))
                                .additive())
                        .add(Figure.of("money", "Money", 1, Unit.MONEY)
                                .note("A price.")
                                .additive())
                        .add(Figure.of("pressure", "", 50, Unit.PRESSURE))
                        .build();
            }
        };
        ProjectContent content = ProjectContent.empty("");
        Utility utility = Outline.addUtility(content.project(), "");
        Stream.of("population=1 currency=EUR", "population=2 currency=USD", "")
                .forEach(settings -> Outline.set(Outline.addZone(utility, "Zone"), Rig.settings(settings)));
        Supplier<Portfolio> filled = () -> {
            var portfolio = new Portfolio(List.of(counted));
            utility.getZones().forEach(zone -> portfolio.add(zone, Rig.context(content)));
            portfolio.fill(Cancellation.NEVER);
            return portfolio;
        };
        filled.get();
        utility.getZones().getFirst().getSettings().put("population", "10");
        utility.getSettings().put("waterSupplied", "5");
        Portfolio portfolio = filled.get();
        assertEquals(4, runs.get());
        // A column is explained only by a note that holds for every row.
        assertEquals(
                List.of("Money: A price."),
                Reports.portfolio("", portfolio, portfolio.rows(), portfolio.headings(), UnitSystem.METRIC)
                        .texts()
                        .filter(text -> text.matches("(People|Money): .*"))
                        .toList());
        assertArrayEquals(
                new double[] {12, Double.NaN, Double.NaN},
                portfolio.headings().stream()
                        .mapToDouble(heading -> portfolio.total(portfolio.rows(), heading))
                        .toArray());
        Examples.assertSays(
                "Enter “Population”", portfolio.remark(portfolio.rows().getLast()));
    }

    @Test
    void aChartOfAMillionReadingsKeepsItsOnePeakAndDip() {
        Chart chart = Chart.of("", "", Axis.of("", Unit.NONE), Axis.of("", Unit.NONE))
                .add(Trace.line(
                        "",
                        Ink.FLOW,
                        Doubles.of(1_000_000, i -> i),
                        Doubles.of(1_000_000, i -> i == 333_333 ? 10 : i == 777_777 ? 0 : 5)))
                .build();
        String svg =
                Svg.of(chart, new Frame(new Extent(0, 1e6), new Extent(0, 10), new Extent(0, 1)), DisplayUnits.METRIC);
        Matcher plot = Pattern.compile("<svg x=[^>]* height=\"([\\d.]+)\"><polygon points=\"([^\"]*)")
                .matcher(svg);
        assertTrue(plot.find());
        String[] points = plot.group(2).split(" ");
        DoubleSummaryStatistics ys = IntStream.range(0, points.length / 2)
                .mapToDouble(i -> Double.parseDouble(points[2 * i + 1]))
                .summaryStatistics();
        assertEquals(0, ys.getMin(), 1);
        assertEquals(Double.parseDouble(plot.group(1)), ys.getMax(), 1);
        assertTrue(points.length < 10_000);
    }

    @Test
    void anAxisFromZeroStartsThereWhenEveryValueIsZero() {
        Chart chart = Chart.of("", "", Axis.of("", Unit.NONE), Axis.fromZero("", Unit.NONE))
                .add(Trace.line("", Ink.FLOW, Doubles.of(24, i -> i), Doubles.of(24, i -> 0)))
                .build();
        assertEquals(new Extent(0, 1), Frame.of(chart).y());
    }
}
