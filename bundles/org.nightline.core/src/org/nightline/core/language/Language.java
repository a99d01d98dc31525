package org.nightline.core.language;

import com.ibm.icu.text.ListFormatter;
import com.ibm.icu.text.PluralRules;
import java.time.temporal.Temporal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The language in which messages are shown. The process has a default, and one thread can use another for a while, as
 * it does to write a report for a client or JSON for a script.
 */
public final class Language {
    public static final Language ENGLISH = new Language(Locale.UK, UnaryOperator.identity(), Optional.empty());

    private static final ThreadLocal<@Nullable Language> OF_THREAD = new ThreadLocal<>();
    private static volatile Language standard = ENGLISH;

    private final Locale locale;
    private final UnaryOperator<String> translation;
    private final Optional<Notation> notation;
    private final Map<String, Template> templates = new ConcurrentHashMap<>();

    /** @param translation gives this language's text for the English of a message */
    public Language(Locale locale, UnaryOperator<String> translation) {
        this(locale, translation, Optional.of(Notation.of(locale)));
    }

    private Language(Locale locale, UnaryOperator<String> translation, Optional<Notation> notation) {
        this.notation = notation;
        this.locale = locale;
        this.translation = translation;
    }

    /** Returns the language that this thread shows messages in. */
    public static Language current() {
        Language own = OF_THREAD.get();
        return own == null ? standard : own;
    }

    public static void setDefault(Language language) {
        standard = language;
    }

    /** Does some work on this thread with this as the current language. */
    public <T> T call(Supplier<T> work) {
        Language before = OF_THREAD.get();
        OF_THREAD.set(this);
        try {
            return work.get();
        } finally {
            OF_THREAD.set(before);
        }
    }

    public void run(Runnable work) {
        call(() -> {
            work.run();
            return this;
        });
    }

    public Locale locale() {
        return locale;
    }

    public char decimalMark() {
        return notation.isEmpty() ? '.' : notation.get().decimalMark();
    }

    /** Returns what stands between a number and its percent sign. */
    public String percentGap() {
        return notation.isEmpty() ? "" : notation.get().percentGap();
    }

    /** Rewrites a number such as 1,234.5 with this language's marks. */
    public String number(String english) {
        return notation.isEmpty() ? english : notation.get().number(english);
    }

    /** Writes a day or a month. English has the ISO form, which its readers in no country mistake. */
    public String date(Temporal date) {
        return notation.isEmpty() ? date.toString() : notation.get().date(date);
    }

    /** Translates text that has no arguments and no syntax, such as a paragraph of a method. */
    public String translate(String english) {
        return translation.apply(english);
    }

    /** Translates a message and fills in its arguments, which are in the order in which the English first names them. */
    public String format(String english, List<Object> arguments) {
        return template(english).format(ENGLISH.template(english).names(), arguments, this);
    }

    private Template template(String english) {
        Template known = templates.get(english);
        if (known == null) {
            known = Template.parse(translation.apply(english));
            templates.put(english, known);
        }
        return known;
    }

    // English does without ICU here and below, since loading its data would slow the start of every command.
    String pluralCategory(double count) {
        return this == ENGLISH
                ? Math.abs(count) == 1 ? "one" : "other"
                : PluralRules.forLocale(locale).select(count);
    }

    /** Writes a list as "A, B and C", or with "or" where the items are alternatives. */
    public String list(List<String> items, boolean alternatives) {
        if (this != ENGLISH) {
            ListFormatter.Type type = alternatives ? ListFormatter.Type.OR : ListFormatter.Type.AND;
            return ListFormatter.getInstance(locale, type, ListFormatter.Width.WIDE)
                    .format(items);
        }
        return items.size() < 2
                ? String.join("", items)
                : String.join(", ", items.subList(0, items.size() - 1))
                        + (alternatives ? " or " : " and ")
                        + items.getLast();
    }
}
