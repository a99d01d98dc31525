package org.nightline.cli.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import org.nightline.core.Analysis;
import org.nightline.core.language.Language;
import org.nightline.core.results.Column;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Table;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;

/** Writes results for programs: unrounded, in metric units, and the same in every language. */
public final class JsonOutput {
    private interface Body {
        void write(JsonGenerator json) throws IOException;
    }

    private JsonOutput() {}

    public static void results(
            PrintWriter out, Analysis analysis, double seconds, List<SubjectResult> results, TableChoice choice) {
        object(out, json -> {
            json.writeStringField("analysis", analysis.id());
            json.writeNumberField("seconds", seconds);
            json.writeArrayFieldStart("results");
            for (SubjectResult each : results) {
                json.writeStartObject();
                json.writeStringField("subject", each.name().code());
                json.writeObjectFieldStart("figures");
                for (Figure figure : each.result().figures()) {
                    figure(json, figure, each.units());
                }
                json.writeEndObject();
                json.writeObjectFieldStart("tables");
                for (Table table : choice.of(each.result())) {
                    table(json, table);
                }
                json.writeEndObject();
                findings(json, each.result().findings());
                json.writeEndObject();
            }
            json.writeEndArray();
        });
    }

    public static void listing(PrintWriter out, Table table, List<Finding> findings) {
        object(out, json -> {
            table(json, table);
            findings(json, findings);
        });
    }

    private static void object(PrintWriter out, Body body) {
        Language.ENGLISH.run(() -> write(out, body));
    }

    private static void write(PrintWriter out, Body body) {
        try (JsonGenerator json = JsonFactory.builder()
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
                .build()
                .createGenerator(out)) {
            json.writeStartObject();
            body.write(json);
            json.writeEndObject();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        out.println();
    }

    private static void figure(JsonGenerator json, Figure figure, DisplayUnits units) throws IOException {
        json.writeObjectFieldStart(figure.id());
        switch (figure.value()) {
            case Figure.Phrase phrase -> json.writeStringField("value", phrase.text());
            case Figure.Quantity quantity -> {
                json.writeFieldName("value");
                number(json, quantity.amount(), quantity.unit());
                if (quantity.margin().isPresent()) {
                    json.writeNumberField("margin", quantity.margin().getAsDouble());
                }
            }
        }
        json.writeStringField("unit", units.symbol(figure.unit()));
        json.writeEndObject();
    }

    private static void table(JsonGenerator json, Table table) throws IOException {
        json.writeArrayFieldStart(table.id());
        for (int row = 0; row < table.rows(); row++) {
            json.writeStartObject();
            for (Column column : table.columns()) {
                json.writeFieldName(column.id());
                switch (column) {
                    case Column.Numbers numbers -> number(json, numbers.values().get(row), numbers.unit());
                    case Column.Dates dates ->
                        json.writeString(dates.values().get(row).toString());
                    case Column.Texts texts -> {
                        String code = texts.values().get(row);
                        json.writeString(code.isEmpty() ? null : code);
                    }
                }
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void number(JsonGenerator json, double value, Unit unit) throws IOException {
        if (Double.isNaN(value)) {
            json.writeNull();
        } else if ((unit == Unit.COUNT || unit == Unit.HOUR_OF_DAY) && value == (long) value) {
            json.writeNumber((long) value);
        } else {
            json.writeNumber(value);
        }
    }

    private static void findings(JsonGenerator json, List<Finding> findings) throws IOException {
        json.writeArrayFieldStart("findings");
        for (Finding given : findings) {
            Finding finding = FlagAdvice.addTo(given);
            json.writeStartObject();
            json.writeStringField("severity", finding.severity().id());
            json.writeStringField("message", finding.message());
            if (finding.input().filter(input -> !input.equals(Finding.READINGS)).isPresent()) {
                json.writeStringField("setting", finding.input().get());
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
