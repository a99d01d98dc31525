package org.nightline.importer.place;

import static org.nightline.core.text.Message.msg;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.engine.catalog.Catalog;
import org.nightline.importer.DataSource;
import org.nightline.importer.read.ReadOptions;
import org.nightline.importer.sheet.Sheet;

/** One query of a plug-in's data source. The rows are held in memory, since a sheet is read several times. */
public record SourceQuery(DataSource source, Map<String, String> values) {
    private static final int MOST_CHARACTERS = 200_000_000;

    /** @param memory the project's settings, which hold the mappings that it remembers */
    public ImportFile open(
            Catalog catalog, Map<String, String> memory, ReadOptions options, Cancellation cancellation) {
        return ImportFile.of(
                source.title(),
                List.of(Sheet.of(source.title(), fetch(cancellation))),
                catalog,
                memory,
                options,
                cancellation);
    }

    private String fetch(Cancellation cancellation) {
        var text = new StringBuilder();
        try {
            Map<String, String> all = new HashMap<>();
            source.parameters()
                    .forEach(parameter -> all.put(parameter.key(), values.getOrDefault(parameter.key(), "")));
            source.fetch(
                    all,
                    cells -> {
                        cancellation.check();
                        text.append(
                                cells.stream().map(SourceQuery::quoted).collect(Collectors.joining("\t", "", "\n")));
                        if (text.length() > MOST_CHARACTERS) {
                            throw new Refusal(
                                    msg(
                                            "The data source returned more than 200 million characters. Request less data at a time."));
                        }
                    },
                    cancellation);
        } catch (Refusal refusal) {
            throw refusal.reworded(refusal.wording().at(source.title()));
        } catch (CancellationException cancelled) {
            throw cancelled;
        } catch (IOException | RuntimeException | LinkageError fault) {
            throw new Refusal(msg("{source} could not be read: {fault}", source.title(), fault.toString()));
        }
        if (text.isEmpty()) {
            throw new Refusal(msg("{source} returned no rows.", source.title()));
        }
        return text.toString();
    }

    private static String quoted(String cell) {
        return cell.chars().anyMatch(c -> c == '"' || c < ' ') ? '"' + cell.replace("\"", "\"\"") + '"' : cell;
    }
}
