package org.nightline.importer.place;

import static org.nightline.core.text.Message.msg;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nightline.cli.output.FlagAdvice;
import org.nightline.core.Role;
import org.nightline.core.results.Finding;
import org.nightline.core.series.Series;
import org.nightline.engine.project.BoundaryMeters;
import org.nightline.engine.project.Outline;
import org.nightline.engine.project.ProjectContent;
import org.nightline.importer.read.LoggerFile;
import org.nightline.importer.read.ReadOptions;
import org.nightline.importer.sheet.Sheet;
import org.nightline.model.BoundaryMeter;
import org.nightline.model.Element;
import org.nightline.model.Utility;
import org.nightline.model.Zone;
import org.nightline.tests.Rig;
import org.nightline.workspace.internal.OpenProject;
import org.nightline.workspace.internal.ProjectImport;
import org.nightline.workspace.internal.ProjectWorkspace;
import org.nightline.workspace.internal.WorkRunner;

/** A project that files are imported into, as the workbench does it. */
public final class Town {
    /** M1 feeds Upper, which feeds Middle, which feeds Lower; M4 feeds Lower too. */
    public static final String METERS = "Meter,Into,Out of\nM1,Upper,\nM2,Middle,Upper\nM3,Lower,Middle\nM4,Lower,\n";

    public static final String FLOWS = flows("M1 (m3/h),M2 (m3/h),M3 (m3/h),M4 (m3/h)", "50,20,5,10");

    public final OpenProject project;

    public Town() {
        this(ProjectWorkspace.headless(Rig.CATALOG));
    }

    public Town(ProjectWorkspace workspace) {
        project = workspace.add(ProjectContent.empty("Town"));
    }

    /** Two days of steady hourly readings. */
    public static String flows(String headers, String cells) {
        return Rig.rows(headers, 48, 60, i -> cells);
    }

    public static Placement.Target inZone(String zone) {
        return new Placement.Target(Optional.empty(), Optional.of(zone), Optional.empty());
    }

    /** @return its findings, a line each */
    public String add(String name, String text) {
        return add(name, text, Placement.Target.ANY);
    }

    public String add(String name, String text, Placement.Target target) {
        return add(name, text, target, file -> file);
    }

    public String add(String name, String text, Placement.Target target, UnaryOperator<LoggerFile> arrange) {
        return ProjectImport.run(
                        project,
                        msg("Import"),
                        target,
                        WorkRunner.AT_ONCE,
                        (placement, cancellation) -> placement.add(
                                ImportFile.of(
                                        name,
                                        List.of(Sheet.of(name, text)),
                                        Rig.CATALOG,
                                        Map.of(),
                                        ReadOptions.NONE,
                                        cancellation),
                                Optional.empty(),
                                file -> arrange.apply(file.read(cancellation))))
                .findings()
                .stream()
                .map(FlagAdvice::addTo)
                .map(Finding::message)
                .collect(Collectors.joining("\n"));
    }

    public Utility utility() {
        return project.model().getUtilities().getFirst();
    }

    public Zone zone(String name) {
        return Outline.named(Outline.zones(project.model()), name).orElseThrow();
    }

    public BoundaryMeter meter(String name) {
        return BoundaryMeters.named(utility(), name).orElseThrow();
    }

    public Series inflow(Element element) {
        return project.root().at(element).inputs().series(Role.INFLOW).orElseThrow();
    }

    /** The inflow in each of the first hours that have one. */
    public List<Double> hours(String zone, int count) {
        return IntStream.range(0, count).mapToObj(inflow(zone(zone))::value).toList();
    }

    /** Each zone's first inflow, by its name. */
    public Map<String, Double> inflows() {
        return Outline.zones(project.model()).stream()
                .collect(Collectors.toMap(Zone::getName, zone -> inflow(zone).value(0)));
    }
}
