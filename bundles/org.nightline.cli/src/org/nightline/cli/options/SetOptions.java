package org.nightline.cli.options;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nightline.cli.output.UsageException;
import org.nightline.core.Refusal;
import org.nightline.core.results.Finding;
import org.nightline.core.settings.Setting;
import org.nightline.engine.catalog.Catalog;
import org.nightline.importer.table.TypedValue;
import picocli.CommandLine.Option;

/** The settings that a command is given. */
public final class SetOptions {
    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "The value of a setting, in metric units. 'nightline analyses ANALYSIS' lists the settings.")
    private List<String> pairs = new ArrayList<>();

    private final List<Finding> doubts = new ArrayList<>();

    /** Checks the settings, and returns them as a project stores them. */
    public Map<String, String> values(Catalog catalog) {
        Map<String, String> values = new LinkedHashMap<>();
        doubts.clear();
        for (String pair : pairs) {
            String[] sides = pair.split("=", 2);
            if (sides.length < 2) {
                throw new UsageException(msg("--set takes KEY=VALUE, not ''{text}''.", pair));
            }
            String key = sides[0].strip();
            Setting<?> setting = catalog.setting(key)
                    .orElseThrow(() -> new Refusal(msg(
                            "There is no setting ''{key}''. The nearest is ''{nearest}''.",
                            key,
                            nearest(key, catalog.settings().stream().map(Setting::key)))));
            try {
                values.put(key, TypedValue.storedUnasked(setting, sides[1]));
                TypedValue.doubt(setting, sides[1])
                        .ifPresent(doubt -> doubts.add(Finding.warning(doubt.at("--set " + key))));
            } catch (Refusal refusal) {
                throw new Refusal(refusal.wording().at("--set " + key));
            }
        }
        return values;
    }

    /** Returns warnings about the {@link #values} that may not be read as they were meant. */
    public List<Finding> doubts() {
        return List.copyOf(doubts);
    }

    public static String nearest(String key, Stream<String> keys) {
        String typed = key.toLowerCase(Locale.ROOT);
        return keys.min(Comparator.comparingInt(known -> distance(typed, known.toLowerCase(Locale.ROOT))))
                .orElse("");
    }

    /** Returns the Levenshtein distance: the number of letters to add, drop or change. */
    private static int distance(String a, String b) {
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 1; j <= b.length(); j++) {
                int changed = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(changed, 1 + Math.min(row[j], row[j - 1]));
            }
        }
        return row[b.length()];
    }
}
