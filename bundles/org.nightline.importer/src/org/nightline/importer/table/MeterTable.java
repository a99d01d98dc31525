package org.nightline.importer.table;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;
import static org.nightline.core.text.Message.verbatim;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Table;
import org.nightline.core.settings.TypedNumber;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;

/** A list of meters, each with the zone that it flows into and the one that it flows out of. */
public record MeterTable(Message label, List<Meter> entries, List<Finding> remarks) implements ImportTable {
    private static final Pattern OUTSIDE =
            Pattern.compile("(?i)\\(?(?:the )?(?:outside|external|none)\\)?|[-–—]*|#?n/a");

    /** @param into empty for the outside, and likewise the other side */
    public record Meter(String meter, String into, String outOf, OptionalDouble multiplier) {
        public Meter(String meter, String into, String outOf) {
            this(meter, into, outOf, OptionalDouble.empty());
        }
    }

    /** Returns the zone that a cell names, or empty text if the cell stands for the outside. */
    public static String zone(String cell) {
        return OUTSIDE.matcher(cell).matches() ? "" : cell;
    }

    @Override
    public String summary() {
        return tr(
                "This table lists {count, plural, one {# boundary meter} other {# boundary meters}}. A meter's flow is added to one zone and subtracted from another. Its readings come from the flow of the same name in any imported file.",
                entries.size());
    }

    @Override
    public Table preview(DisplayUnits units) {
        Function<String, Message> side = zone -> zone.isEmpty() ? msg("(outside)") : verbatim(zone);
        Table.Builder<Meter> table = Table.of("meters", label, entries)
                .text("meter", msg("Meter"), Meter::meter)
                .message("into", msg("Into"), entry -> side.apply(entry.into()))
                .message("outOf", msg("Out of"), entry -> side.apply(entry.outOf()));
        if (entries.stream().anyMatch(entry -> entry.multiplier().isPresent())) {
            table.text(
                    "multiplier",
                    msg("Multiplier"),
                    entry -> entry.multiplier().isPresent()
                            ? TypedNumber.editable(entry.multiplier().getAsDouble())
                            : "");
        }
        return table.build();
    }

    @Override
    public void addTo(Destination project) {
        project.addMeters(this);
    }
}
