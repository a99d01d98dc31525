package org.nightline.cli.options;

import static org.nightline.core.text.Message.msg;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.nightline.cli.output.UsageException;
import org.nightline.core.text.Message;
import org.nightline.engine.catalog.Catalog;
import org.nightline.importer.DataSource;
import org.nightline.importer.place.SourceQuery;
import picocli.CommandLine.Option;

/** The options that import from a plug-in's data source. */
public final class SourceOptions {
    @Option(
            names = "--source",
            paramLabel = "ID",
            description = "A plug-in's data source to import from, in addition to any files.")
    private Optional<String> id = Optional.empty();

    @Option(names = "--with", paramLabel = "KEY=VALUE", description = "A parameter of the data source.")
    private Map<String, String> values = new LinkedHashMap<>();

    public Optional<SourceQuery> query(Catalog catalog) {
        if (id.isEmpty()) {
            if (!values.isEmpty()) {
                throw new UsageException(msg("--with needs a --source."));
            }
            return Optional.empty();
        }
        List<DataSource> installed = catalog.services(DataSource.class);
        DataSource source = installed.stream()
                .filter(each -> each.id().equals(id.get()))
                .findFirst()
                .orElseThrow(() -> new UsageException(msg("There is no data source ''{id}''.", id.get())
                        .followedBy(
                                installed.isEmpty()
                                        ? msg("No data source is installed.")
                                        : msg(
                                                "The installed data sources are: {ids}.",
                                                Message.joined(
                                                        ", ",
                                                        installed.stream()
                                                                .map(DataSource::id)
                                                                .toList())))));
        if (!source.parameters().stream()
                .map(DataSource.Parameter::key)
                .toList()
                .containsAll(values.keySet())) {
            String parameters = source.parameters().stream()
                    .map(each -> "\n  --with " + each.key() + "=…  " + each.help())
                    .collect(Collectors.joining());
            throw new UsageException(
                    msg("{source} takes only these parameters:{parameters}", source.title(), parameters));
        }
        return Optional.of(new SourceQuery(source, values));
    }
}
