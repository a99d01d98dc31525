package org.nightline.cli.internal;

import static org.nightline.core.text.Message.msg;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.nightline.cli.output.Format;
import org.nightline.cli.output.UsageException;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.core.results.Table;
import org.nightline.core.units.Unit;
import org.nightline.core.units.UnitSystem;
import org.nightline.engine.io.Documents;
import org.nightline.engine.map.LayerKind;
import org.nightline.engine.run.Inputs;
import org.nightline.importer.layers.LayerExport;
import org.nightline.importer.layers.MapEdits;
import org.nightline.model.MapLayer;
import org.nightline.model.Utility;
import org.nightline.workspace.internal.OpenProject;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "layers",
        description = "List or remove a project's map layers, or export its zones and mains as GeoJSON.",
        sortOptions = false)
final class LayersCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(index = "0", paramLabel = "PROJECT", description = "The project, NAME.nightline.")
    private Path path = Path.of("");

    @Option(names = "--utility", paramLabel = "NAME", description = "Only this utility's layers.")
    private Optional<String> utility = Optional.empty();

    @Option(
            names = "--remove",
            paramLabel = "LAYER",
            description = "Remove the layer of this name. The zones that it made stay.")
    private Optional<String> remove = Optional.empty();

    @Option(names = "--zones", paramLabel = "FILE", description = "Write the zones' outlines to this .geojson file.")
    private Optional<Path> zones = Optional.empty();

    @Option(names = "--mains", paramLabel = "FILE", description = "Write the mains to this .geojson file.")
    private Optional<Path> mains = Optional.empty();

    @Option(
            names = "--with",
            paramLabel = "ANALYSES",
            split = ",",
            description = "The ids of the analyses whose figures are exported with the zones or mains.")
    private List<String> analyses = new ArrayList<>();

    @Option(names = "--format", paramLabel = "F", description = "text (the default), json or csv.")
    private Format format = Format.TEXT;

    LayersCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        if (Stream.concat(zones.stream(), mains.stream())
                        .anyMatch(file -> !file.toString().matches("(?is).*\\.(geo)?json"))
                || zones.isPresent() && zones.equals(mains)) {
            throw new UsageException(
                    msg("--zones and --mains each need a file of their own, whose name ends in .geojson."));
        }
        OpenProject project = console.workspace().open(path);
        List<Utility> mapped = project.model().getUtilities().stream()
                .filter(each -> !each.getMapLayers().isEmpty()
                        && utility.map(each.getName()::equalsIgnoreCase).orElse(true))
                .toList();
        if (zones.isPresent() || mains.isPresent()) {
            var export = new LayerExport(
                    only(mapped),
                    new Inputs.Context(project.content(), console.catalog(), UnitSystem.METRIC),
                    analyses.stream().map(console::analysis).toList(),
                    Cancellation.NEVER);
            zones.ifPresent(file -> Documents.write(file, export.zones()));
            mains.ifPresent(file -> Documents.write(file, export.mains()));
        }
        remove.ifPresent(name -> remove(project, only(mapped), name));
        Listing.print(
                console,
                format,
                Table.of(
                                "layers",
                                msg("Layers"),
                                mapped.stream()
                                        .flatMap(each -> each.getMapLayers().stream())
                                        .toList())
                        .text(
                                "utility",
                                msg("Utility"),
                                layer -> layer.getUtility().getName())
                        .text("layer", msg("Layer"), MapLayer::getName)
                        .message(
                                "kind",
                                msg("Kind"),
                                layer -> LayerKind.of(layer)
                                        .label()
                                        .coded(layer.getKind().toLowerCase(Locale.ROOT)))
                        .number("features", msg("Features"), Unit.COUNT, MapLayer::getFeatures)
                        .build(),
                List.of());
        return 0;
    }

    private static Utility only(List<Utility> mapped) {
        if (mapped.size() != 1) {
            throw new Refusal(
                    mapped.isEmpty()
                            ? msg("No layers were found.")
                            : msg("Several utilities have layers. Name one with --utility."));
        }
        return mapped.getFirst();
    }

    private static void remove(OpenProject project, Utility owner, String name) {
        List<MapLayer> layers = owner.getMapLayers().stream()
                .filter(layer -> layer.getName().equalsIgnoreCase(name))
                .toList();
        if (layers.isEmpty()) {
            throw new Refusal(msg("No layer is named “{name}”.", name));
        }
        project.history()
                .edit(msg("Remove layer"), () -> new MapEdits(project.content().blocks(), owner).remove(layers));
        project.save();
    }
}
