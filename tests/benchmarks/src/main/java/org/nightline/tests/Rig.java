package org.nightline.tests;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nightline.benchmark.internal.BenchmarkAnalysis;
import org.nightline.cli.internal.Console;
import org.nightline.cli.internal.Main;
import org.nightline.core.Cancellation;
import org.nightline.core.Document;
import org.nightline.core.results.Column;
import org.nightline.core.results.Result;
import org.nightline.core.results.Severity;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.UnitSystem;
import org.nightline.economics.internal.EconomicsAnalysis;
import org.nightline.engine.catalog.Catalog;
import org.nightline.engine.project.Outline;
import org.nightline.engine.project.ProjectContent;
import org.nightline.engine.run.Inputs;
import org.nightline.engine.run.Outcome;
import org.nightline.hdf.internal.HourDayAnalysis;
import org.nightline.importer.place.ChannelImport;
import org.nightline.importer.read.LoggerFile;
import org.nightline.importer.read.ReadOptions;
import org.nightline.importer.sheet.Sheet;
import org.nightline.locate.internal.LocateAnalysis;
import org.nightline.locate.leaklist.LeakSearchAnalysis;
import org.nightline.model.Zone;
import org.nightline.network.internal.NetworkAnalysis;
import org.nightline.network.siting.SitingAnalysis;
import org.nightline.network.study.LeakStudy;
import org.nightline.nightflow.internal.NightFlowAnalysis;
import org.nightline.nrw.commercial.CommercialAnalysis;
import org.nightline.nrw.internal.NrwAnalysis;
import org.nightline.plan.internal.PlanAnalysis;
import org.nightline.pressure.internal.PressureAnalysis;
import org.nightline.pressure.steptest.StepTestAnalysis;
import org.nightline.programme.progress.MonthlyReport;
import org.nightline.programme.progress.ProgressAnalysis;
import org.nightline.programme.savings.SavingsAnalysis;
import org.nightline.renewal.internal.RenewalAnalysis;

/** The product without OSGi, for tests and benchmarks. */
public final class Rig {
    public static final Catalog CATALOG = Catalog.of(List.of(
            new NightFlowAnalysis(),
            new HourDayAnalysis(),
            new StepTestAnalysis(),
            new PressureAnalysis(),
            new BenchmarkAnalysis(),
            new EconomicsAnalysis(),
            new NrwAnalysis(),
            new CommercialAnalysis(),
            new PlanAnalysis(),
            new SavingsAnalysis(),
            new ProgressAnalysis(),
            new MonthlyReport(),
            new RenewalAnalysis(),
            new NetworkAnalysis(),
            new SitingAnalysis(),
            new LocateAnalysis(),
            new LeakSearchAnalysis(),
            new LeakStudy()));

    public record Ran(int status, String out, String err) {}

    private Rig() {}

    public static Ran command(Object... arguments) {
        var out = new StringWriter();
        var err = new StringWriter();
        int status = Main.run(
                new Console(CATALOG, new PrintWriter(out), new PrintWriter(err)),
                Stream.of(arguments).map(Object::toString).toArray(String[]::new));
        return new Ran(status, out.toString(), err.toString());
    }

    public static LoggerFile read(String text) {
        return LoggerFile.read(Sheet.of("test.csv", text), ReadOptions.NONE, Cancellation.NEVER);
    }
    /** @param settings KEY=VALUE, with spaces between */
    public static Inputs zone(String settings, String readings) {
        return zone(settings, (content, zone) -> {
            if (!readings.isEmpty()) {
                new ChannelImport(content, "test.csv")
                        .add(
                                Outline.addCampaign(zone, "Campaign"),
                                read(readings).channels());
            }
        });
    }

    public static Inputs network(String settings, byte[] model) {
        return zone(
                settings,
                (content, zone) -> Outline.attach(
                        content, zone, new Document.Type("Model", ".inp"), new Document("test.inp", model)));
    }

    public static Inputs network(String settings, byte[] model, String readings) {
        return zone(settings, (content, zone) -> {
            Outline.attach(content, zone, new Document.Type("Model", ".inp"), new Document("test.inp", model));
            new ChannelImport(content, "test.csv")
                    .add(Outline.addCampaign(zone, "Campaign"), read(readings).channels());
        });
    }

    private static Inputs zone(String settings, BiConsumer<ProjectContent, Zone> fill) {
        ProjectContent content = ProjectContent.empty("Project");
        Zone zone = Outline.addZone(Outline.addUtility(content.project(), "Utility"), "Zone");
        Outline.set(zone, settings(settings));
        fill.accept(content, zone);
        return Inputs.of(zone, context(content));
    }

    public static Inputs.Context context(ProjectContent content) {
        return new Inputs.Context(content, CATALOG, UnitSystem.METRIC);
    }

    public static Map<String, String> settings(String pairs) {
        Map<String, String> values = new LinkedHashMap<>();
        Stream.of(pairs.split(" "))
                .filter(pair -> !pair.isEmpty())
                .map(pair -> pair.split("=", 2))
                .forEach(sides -> values.put(
                        sides[0], CATALOG.setting(sides[0]).orElseThrow().toStored(sides[1], DisplayUnits.METRIC)));
        return values;
    }
    /** A refusal comes back as a finding, and a fault in the analysis is thrown. */
    public static Result run(String analysis, Inputs inputs) {
        Outcome outcome = Outcome.of(CATALOG.find(analysis).orElseThrow(), inputs, Cancellation.NEVER);
        if (outcome instanceof Outcome.Failed failed) {
            throw new AssertionError(failed.cause());
        }
        return outcome.asResult();
    }

    public static double figure(Result result, String id) {
        return result.figure(id)
                .orElseThrow(() -> new AssertionError("No " + id + ": " + result.findings()))
                .amount()
                .orElseThrow();
    }

    public static Column column(Result result, String table, String id) {
        return result
                .table(table)
                .orElseThrow(() -> new AssertionError("No " + table + ": " + result.findings()))
                .columns()
                .stream()
                .filter(column -> column.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    public static double[] numbers(Result result, String table, String id) {
        return ((Column.Numbers) column(result, table, id)).values().stream().toArray();
    }

    public static boolean warns(Result result, String words) {
        return result.findings().stream()
                .anyMatch(finding ->
                        finding.severity() != Severity.INFO && finding.message().contains(words));
    }
    /** Rows from 2025-01-01, each with the cells that its number gives. */
    public static String rows(String headers, int count, int minutes, IntFunction<Object> cells) {
        return IntStream.range(0, count)
                .mapToObj(
                        i -> LocalDateTime.of(2025, 1, 1, 0, 0).plusMinutes((long) i * minutes) + "," + cells.apply(i))
                .collect(Collectors.joining("\n", "Time," + headers + "\n", "\n"));
    }
    /** One of the guides' worked examples. */
    public static String example(String name) {
        try {
            return Files.readString(Path.of("examples/org.nightline.sample/data", name));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
