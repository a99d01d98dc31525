package org.nightline.core.settings;

import org.nightline.core.units.DisplayUnits;

/** What a setting holds, and how that is read from and written as text. Stored text is in metric units. */
public sealed interface Kind<T> permits Amount, Choice, Words, Rows {
    /** @throws Refusal where the text is not a value of this kind */
    T parse(String text, DisplayUnits units);

    /** The exact text that a project stores. */
    String store(T value);

    /** The text that a field shows. */
    default String show(T value, DisplayUnits units) {
        return store(value);
    }

    /** What may be entered, in a few words. */
    String describe(DisplayUnits units);
}
