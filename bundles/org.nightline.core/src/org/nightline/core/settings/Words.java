package org.nightline.core.settings;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.verbatim;

import java.util.List;
import java.util.function.UnaryOperator;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;

/**
 * Text with a form of its own, such as a time of day.
 *
 * @param tidy returns the text in its standard form, or throws a {@link Refusal}
 * @param keywords values that are shown in words, and may be typed so
 */
public record Words(Message formMessage, UnaryOperator<String> tidy, List<Choice.Item> keywords)
        implements Kind<String> {
    public Words {
        keywords = List.copyOf(keywords);
    }

    public Words(Message formMessage, UnaryOperator<String> tidy) {
        this(formMessage, tidy, List.of());
    }

    public Words(String form, UnaryOperator<String> tidy) {
        this(verbatim(form), tidy);
    }

    public String form() {
        return formMessage.text();
    }

    public static final Words ANY = new Words(msg("text"), UnaryOperator.identity());

    @Override
    public String parse(String text, DisplayUnits units) {
        String typed = text.strip();
        return keywords.stream()
                .filter(keyword -> keyword.isCalled(typed))
                .map(Choice.Item::id)
                .findFirst()
                .orElseGet(() -> tidy.apply(typed));
    }

    @Override
    public String show(String value, DisplayUnits units) {
        return new Choice(keywords).show(value, units);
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
