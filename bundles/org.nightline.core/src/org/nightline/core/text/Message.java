package org.nightline.core.text;

import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.nightline.core.language.Language;
import org.nightline.core.language.Template;

/**
 * Something to be said to the user: a whole sentence or label with its arguments. It becomes text only where it is
 * shown, in the reader's language, so one result can serve a window in one language and a report in another.
 *
 * <pre>{@code
 * msg("{zone} has {count, plural, one {# burst} other {# bursts}}, of {flow} in all.",
 *         zone.subject(), bursts.size(), units.quantity(flow, Unit.FLOW))
 * }</pre>
 *
 * <p>Two messages are equal when they have the same English and equal arguments.
 */
public final class Message {
    public static final Message EMPTY = verbatim("");

    private sealed interface Form {
        String text();
    }

    private record Verbatim(String text) implements Form {}

    private record Pattern(String english, List<Object> arguments) implements Form {
        @Override
        public String text() {
            return Language.current().format(english, arguments);
        }
    }

    private record Listed(List<Object> items, boolean alternatives) implements Form {
        @Override
        public String text() {
            return Language.current().list(texts(items), alternatives);
        }
    }

    private record Joined(List<Object> items, String separator) implements Form {
        @Override
        public String text() {
            return String.join(separator, texts(items));
        }
    }

    private record Placed(Message place, Message message) implements Form {
        @Override
        public String text() {
            return tr("{place}: {message}", place, message);
        }
    }

    private record ByReader(Message forUser, Message forReport) implements Form {
        @Override
        public String text() {
            return forUser.text();
        }
    }

    /** Is known by its English, which it keeps, since a finding is compared as well as shown. */
    private static final class Deferred implements Form {
        private final Supplier<String> source;
        private @Nullable String english;

        Deferred(Supplier<String> source) {
            this.source = source;
        }

        private String english() {
            String known = english;
            if (known == null) {
                known = Language.ENGLISH.call(source);
                english = known;
            }
            return known;
        }

        @Override
        public String text() {
            return Language.current() == Language.ENGLISH ? english() : source.get();
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Deferred that && english().equals(that.english());
        }

        @Override
        public int hashCode() {
            return english().hashCode();
        }
    }

    private final Form form;
    private final Optional<String> code;
    private final Optional<Message> brief;
    private int hash;

    private Message(Form form, Optional<String> code, Optional<Message> brief) {
        this.form = form;
        this.code = code;
        this.brief = brief;
    }

    private Message(Form form) {
        this(form, Optional.empty(), Optional.empty());
    }

    /**
     * Makes a message that can be translated.
     *
     * @param english a literal in ICU's message syntax, with named arguments. {@code {row}} writes a number as it is,
     *     {@code {count, number}} and a plural's {@code #} group its thousands, and {@code select} takes a boolean, or an
     *     enum by its name in lower case.
     * @param arguments one for each name, in the order in which the names first appear. Each is a number, a date, a
     *     path, another message, or a string that the user wrote. None may change afterwards.
     */
    public static Message msg(String english, Object... arguments) {
        return new Message(new Pattern(english, List.of(arguments)));
    }

    /** Returns the text of a message at once, for the place where it is shown. See {@link #msg}. */
    public static String tr(String english, Object... arguments) {
        return Language.current().format(english, List.of(arguments));
    }

    /** Wraps text that is never translated, such as a name that the user typed. */
    public static Message verbatim(String text) {
        return new Message(new Verbatim(Objects.requireNonNull(text)));
    }

    /** Wraps a source that words itself in the reader's language, such as {@code analysis::title}. */
    public static Message deferred(Supplier<String> text) {
        return new Message(new Deferred(text));
    }

    /** Makes an argument of a number that has no unit, with a fixed count of decimals. */
    public static Message decimal(double value, int decimals) {
        return deferred(() -> Language.current().number(String.format(Locale.ROOT, "%." + decimals + "f", value)));
    }

    /** Makes a cell or a figure of a day, a month, or a day with its time. Programs get its ISO form. */
    public static Message date(Temporal date) {
        return new Message(new Joined(List.of(date), ""));
    }

    /** Lists arguments as "A, B and C". */
    public static Message allOf(Collection<?> items) {
        return new Message(new Listed(List.copyOf(items), false));
    }

    /** Lists arguments as "A, B or C". */
    public static Message anyOf(Collection<?> items) {
        return new Message(new Listed(List.copyOf(items), true));
    }

    /** Puts punctuation between arguments, and leaves out empty messages. The separator must hold no words. */
    public static Message joined(String separator, Collection<?> items) {
        List<Object> said = new ArrayList<>(items);
        said.removeIf(item -> item instanceof Message message && message.isEmpty());
        return said.isEmpty()
                ? EMPTY
                : said.size() == 1 && said.getFirst() instanceof Message only
                        ? only
                        : new Message(new Joined(List.copyOf(said), separator));
    }

    /** Makes a paragraph of whole sentences, and leaves out those that are empty. */
    public static Message sentences(List<Message> sentences) {
        return joined(" ", sentences);
    }

    public static Message sentences(Message... sentences) {
        return sentences(List.of(sentences));
    }

    /** Gives this message the value that JSON, CSV and plug-ins know it by, whatever its wording and language. */
    public Message coded(String value) {
        return new Message(form, Optional.of(value), brief);
    }

    /** Returns the value for programs: the one given to {@link #coded}, or else the English. */
    public String code() {
        return code.orElseGet(this::english);
    }

    /** Gives this message a short form, for places with little room. */
    public Message withBrief(Message shortForm) {
        return new Message(form, code, Optional.of(shortForm));
    }

    /** Adds a sentence, such as what to do about this one. The short form of the two is that of the first. */
    public Message followedBy(Message more) {
        return sentences(this, more).withBrief(brief());
    }

    /** Adds a sentence that tells the user what to do in Nightline. A report leaves that sentence out. */
    public Message followedByInstruction(Message instruction) {
        return followedBy(instruction.inReports(EMPTY));
    }

    /** Gives this message the wording that a report uses instead, for a client who does not have the software. */
    public Message inReports(Message wording) {
        return new Message(new ByReader(this, wording), code, brief);
    }

    /** Returns this message as a report words it: without any instruction for the software, however deep that lies. */
    public Message forReport() {
        Message worded = switch (form) {
            case ByReader either -> either.forReport.forReport();
            case Pattern pattern -> new Message(new Pattern(pattern.english, forReport(pattern.arguments)));
            case Listed listed -> new Message(new Listed(forReport(listed.items), listed.alternatives));
            case Joined joined -> joined(joined.separator, forReport(joined.items));
            case Placed placed ->
                placed.message.forReport().isEmpty()
                        ? EMPTY
                        : placed.message.forReport().at(placed.place);
            case Verbatim verbatim -> this;
            case Deferred deferred -> this;
        };
        return new Message(worded.form, code, brief.map(Message::forReport));
    }

    private static List<Object> forReport(List<Object> arguments) {
        return arguments.stream()
                .map(argument -> argument instanceof Message message ? message.forReport() : argument)
                .toList();
    }

    /** Returns the short form, or this message where it has none. */
    public Message brief() {
        return brief.orElse(this);
    }

    /** Puts the name of a file, sheet or zone in front of this message, as in "flows.csv: It is empty." */
    public Message at(String place) {
        return at(verbatim(place));
    }

    public Message at(Message place) {
        return new Message(new Placed(place, this));
    }

    /** Returns the name that {@link #at} put in front of this message. */
    public Optional<Message> place() {
        return form instanceof Placed placed ? Optional.of(placed.place) : Optional.empty();
    }

    /** Returns this message without the name that {@link #at} put in front of it. */
    public Message withoutPlace() {
        return form instanceof Placed placed ? placed.message : this;
    }

    /** Returns a key that is equal for messages which say the same thing of different numbers, dates or names. */
    public Object patternKey() {
        return switch (form) {
            case Pattern pattern ->
                List.of(
                        pattern.english,
                        pattern.arguments.stream().map(Message::patternKeyOf).toList());
            case Listed listed ->
                listed.items.stream().map(Message::patternKeyOf).distinct().toList();
            case Joined joined ->
                joined.items.stream().map(Message::patternKeyOf).distinct().toList();
            case Placed placed -> placed.message.patternKey();
            case ByReader either -> either.forUser.patternKey();
            case Verbatim verbatim -> verbatim;
            case Deferred deferred -> deferred;
        };
    }

    /** Keeps the arguments that choose words, and drops those that are only filled in. */
    private static Object patternKeyOf(Object argument) {
        return argument instanceof Message message && !(message.form instanceof Deferred)
                ? message.patternKey()
                : argument instanceof Boolean || argument instanceof Enum<?> ? argument : "";
    }

    /** Returns whether {@link #date} made this message, whose {@link #code} then sorts as its text may not. */
    public boolean isDate() {
        return form instanceof Joined joined && joined.items.size() == 1 && joined.items.getFirst() instanceof Temporal;
    }

    public boolean isEmpty() {
        return form instanceof Verbatim(String text) && text.isEmpty();
    }

    /** Returns the text in the reader's language. Call it only where the text is shown. */
    public String text() {
        return form.text();
    }

    /** Returns the text in English, for what is stored or logged. */
    public String english() {
        return Language.current() == Language.ENGLISH ? text() : Language.ENGLISH.call(this::text);
    }

    private static List<String> texts(List<Object> items) {
        return items.stream().map(item -> Template.show(item, false)).toList();
    }

    @Override
    public boolean equals(Object other) {
        return this == other || other instanceof Message that && form.equals(that.form) && code.equals(that.code);
    }

    @Override
    public int hashCode() {
        if (hash == 0) {
            hash = form.hashCode();
        }
        return hash;
    }

    /** Returns {@link #text}. */
    @Override
    public String toString() {
        return text();
    }
}
