package org.nightline.core.settings;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.verbatim;

import java.util.function.UnaryOperator;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;

/**
 * Text with a form of its own, such as a time of day.
 *
 * @param tidy returns the text in its standard form, or throws a {@link Refusal}
 */
public record Words(Message formMessage, UnaryOperator<String> tidy) implements Kind<String> {
    public Words(String form, UnaryOperator<String> tidy) {
        this(verbatim(form), tidy);
    }

    public String form() {
        return formMessage.text();
    }

    public static final Words ANY = new Words(msg("text"), UnaryOperator.identity());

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
        return form();
    }
}
