package org.nightline.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nightline.core.Analysis;
import org.nightline.core.Cancellation;
import org.nightline.core.Level;
import org.nightline.core.units.UnitSystem;
import org.nightline.engine.catalog.Catalog;
import org.nightline.engine.project.Outline;
import org.nightline.engine.project.ProjectContent;
import org.nightline.engine.run.Inputs;
import org.nightline.engine.run.Outcome;
import org.nightline.model.Element;
import org.nightline.sample.Sample;

/** The rules of docs/architecture.md, read from the bundles' manifests and sources. */
class BundleRulesTest {
    private static final List<String> ANALYSES = List.of(
            "nightflow",
            "hdf",
            "pressure",
            "benchmark",
            "economics",
            "nrw",
            "plan",
            "programme",
            "renewal",
            "network",
            "locate");

    private static Stream<Path> bundles() throws IOException {
        return Stream.concat(Files.list(Path.of("bundles")), Stream.of(Path.of("examples/org.nightline.sample")))
                .filter(folder -> Files.exists(folder.resolve("META-INF")));
    }

    private static String name(Path bundle) {
        return bundle.getFileName().toString().replace("org.nightline.", "");
    }

    private static List<String> header(Path bundle, String name) throws IOException {
        try (InputStream in = Files.newInputStream(bundle.resolve("META-INF/MANIFEST.MF"))) {
            return List.of(Objects.requireNonNullElse(
                            new Manifest(in).getMainAttributes().getValue(name), "")
                    .replaceAll("\"[^\"]*\"", "")
                    .split(","));
        }
    }

    private static Set<String> mayUse(String name) {
        return switch (name) {
            case "model", "core", "collections", "launcher" -> Set.of();
            case "plot", "geo" -> Set.of("core");
            case "network" -> Set.of("core", "hydraulics");
            case "locate" -> Set.of("core", "geo", "hydraulics");
            case "engine" -> Set.of("model", "core");
            case "store" -> Set.of("model", "core", "engine");
            case "importer" -> Set.of("model", "core", "engine", "geo");
            case "report" -> Set.of("model", "core", "engine", "plot", "geo");
            case "sample" -> Set.of("model", "core", "engine", "importer");
            case "workspace" -> Set.of("model", "core", "engine", "store", "importer");
            case "cli", "ui" ->
                Set.of("model", "core", "engine", "plot", "store", "importer", "workspace", "report", "sample", "geo");
            default -> name.endsWith(".ui") ? Set.of("core", "plot", "ui", name.replace(".ui", "")) : Set.of("core");
        };
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void eachBundleKeepsToItsLayer(Path bundle) throws IOException {
        for (String used : Stream.concat(
                        header(bundle, "Require-Bundle").stream(), header(bundle, "Import-Package").stream())
                .toList()) {
            assertTrue(
                    !used.startsWith("org.nightline.")
                            || mayUse(name(bundle)).contains(used.replace("org.nightline.", "")),
                    used);
            assertTrue(name(bundle).endsWith("ui") || !used.matches("org.eclipse.(swt|jface|ui|e4|nebula).*"), used);
        }
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void onlyThePromisedApiIsExportedToAll(Path bundle) throws IOException {
        assertEquals(
                (switch (name(bundle)) {
                            case "core" ->
                                Stream.of(
                                        "",
                                        ".results",
                                        ".series",
                                        ".services",
                                        ".settings",
                                        ".testing",
                                        ".text",
                                        ".units");
                            case "engine", "workspace", "importer", "report" -> Stream.of("");
                            case "ui" -> Stream.of(".pages");
                            default -> Stream.<String>empty();
                        })
                        .map(end -> bundle.getFileName() + end)
                        .toList(),
                header(bundle, "Export-Package").stream()
                        .filter(export -> !export.isEmpty() && !export.contains(";x-"))
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "core",
                "ui",
                "cli",
                "report",
                "store",
                "importer",
                "engine",
                "workspace",
                "plot",
                "geo",
                "hydraulics"
            })
    void sharedBundlesNameNoAnalysis(String bundle) throws IOException {
        Pattern named = Pattern.compile(
                "\"(" + Rig.CATALOG.analyses().stream().map(Analysis::id).collect(Collectors.joining("|"))
                        + ")\"|org\\.nightline\\.(" + String.join("|", ANALYSES) + ")");
        try (Stream<Path> files = Files.walk(Path.of("bundles/org.nightline." + bundle, "src"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                assertFalse(named.matcher(Files.readString(file)).find(), file.toString());
            }
        }
    }

    @Test
    void eachAnalysisRunsWithoutTheOthersAndEachSettingHasHelp() {
        assertEquals(List.of(), Rig.CATALOG.faults());
        Rig.CATALOG.settings().forEach(setting -> assertTrue(setting.help().endsWith("."), setting.key()));
        ProjectContent sample = Sample.create();
        for (Analysis analysis : Rig.CATALOG.analyses()) {
            // The sample's model has no leaks of its own, and valves can only be sited with some.
            Map<String, String> leaks = analysis.id().equals("siting")
                    ? Map.of("leaks", "nightflow", "nightLeakage", "5", "valveCount", "1")
                    : Map.of("leaks", "model", "systems", "3");
            var alone = new Inputs.Context(sample, new Catalog(List.of(analysis), List.of()), UnitSystem.US);
            List<Outcome> outcomes = Stream.<Element>concat(
                            Outline.zones(sample.project()).stream(),
                            sample.project().getUtilities().stream()
                                    .filter(utility -> !analysis.levels().contains(Level.ZONE)))
                    .map(area -> Outcome.of(analysis, Inputs.of(area, alone).with(leaks), Cancellation.NEVER))
                    .toList();
            assertTrue(
                    outcomes.stream().anyMatch(Outcome.Done.class::isInstance)
                            && outcomes.stream().noneMatch(Outcome.Failed.class::isInstance),
                    analysis.id());
        }
    }

    @Test
    void theTestsUseTheLibrariesThatTheProductShips() throws IOException {
        String target = Files.readString(Path.of("targetplatform/nightline.target"));
        Pattern.compile("(<artifactId>[^<]*</artifactId>)<version>[^<]*</version>")
                .matcher(Files.readString(Path.of("tests/unit/pom.xml")))
                .results()
                .filter(pin -> target.contains(pin.group(1)))
                .forEach(pin -> assertTrue(target.contains(pin.group()), pin.group()));
    }
}
