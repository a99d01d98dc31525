package org.nightline.core.settings;

import java.util.function.UnaryOperator;
import org.nightline.core.units.DisplayUnits;

/**
 * Text with a form of its own, such as a time of day.
 *
 * @param tidy returns the text in its standard form, or throws a {@link Refusal}
 */
public record Words(String form, UnaryOperator<String> tidy) implements Kind<String> {
    public static final Words ANY = new Words("text", UnaryOperator.identity());

    @Override
    public String parse(String text, DisplayUnits units) {
        return tidy.apply(text.strip());
    }

    @Override
    public String store(String value) {
        return value;
    }

    @Override
    public String describe(DisplayUnits units) {
        return form;
    }
}
