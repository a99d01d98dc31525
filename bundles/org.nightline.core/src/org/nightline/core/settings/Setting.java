package org.nightline.core.settings;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.verbatim;

import java.util.List;
import java.util.Optional;
import org.nightline.core.Refusal;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;

/** One input, declared once. Forms, the command line, validation and the reference pages all come from it. */
public final class Setting<T> {
    /** Where a value comes from when a zone or utility has none of its own. */
    public enum Reach {
        /** From the utility, then the project: rates and prices. */
        INHERITED,
        /** A zone's is its own, and a utility's is the sum of its zones': sizes and counts. */
        SUMMED,
        /** From nowhere else: elevations, valve settings. */
        OWN
    }

    private final String key;
    private final Message label;
    private final Kind<T> kind;
    private final Message help;
    private final Optional<T> standard;
    private final Reach reach;
    private final List<String> aliases;
    private final Optional<Amount> usual;
    // Set only on a fresh copy, before anyone else sees it.
    private boolean undated;

    private Setting(
            String key,
            Message label,
            Kind<T> kind,
            Message help,
            Optional<T> standard,
            Reach reach,
            List<String> aliases,
            Optional<Amount> usual) {
        this.usual = usual;
        this.aliases = aliases;
        this.key = key;
        this.label = label;
        this.kind = kind;
        this.help = help;
        this.standard = standard;
        this.reach = reach;
    }

    /**
     * An inherited setting with no default.
     *
     * @param key its name in project files and on the command line, shared by all analyses
     */
    public static <T> Setting<T> of(String key, Message label, Kind<T> kind, Message help) {
        return new Setting<>(key, label, kind, help, Optional.empty(), Reach.INHERITED, List.of(), Optional.empty());
    }

    public static <T> Setting<T> of(String key, String label, Kind<T> kind, String help) {
        return of(key, verbatim(label), kind, verbatim(help));
    }

    public static Setting<Double> number(String key, Message label, Unit unit, double min, double max, Message help) {
        return of(key, label, Amount.of(unit, min, max), help);
    }

    public static Setting<Double> number(String key, String label, Unit unit, double min, double max, String help) {
        return number(key, verbatim(label), unit, min, max, verbatim(help));
    }

    private Setting<T> copy(Optional<T> value, Reach from, List<String> names, Optional<Amount> range) {
        var copy = new Setting<>(key, label, kind, help, value, from, names, range);
        copy.undated = undated;
        return copy;
    }

    public Setting<T> byDefault(T value) {
        return copy(Optional.of(value), reach, aliases, usual);
    }

    /** See {@link Reach#SUMMED}. */
    public Setting<T> summed() {
        return copy(standard, Reach.SUMMED, aliases, usual);
    }

    /** See {@link Reach#OWN}. */
    public Setting<T> own() {
        return copy(standard, Reach.OWN, aliases, usual);
    }
    /** A decision, such as a budget. It is its subject's {@link #own}, and stays with a utility rather than with one year's audit. */
    public Setting<T> undated() {
        Setting<T> copy = own();
        copy.undated = true;
        return copy;
    }

    public boolean isUndated() {
        return undated;
    }

    /** Other headers that a table's column of it may have, besides its key and label. Keep a released label among them. */
    public Setting<T> alsoCalled(String... names) {
        return copy(standard, reach, List.of(names), usual);
    }

    /** An amount outside this range is legal, but probably a slip, so a result that reads it gets a warning. */
    public Setting<T> usually(double least, double most) {
        return copy(standard, reach, aliases, Optional.of(Amount.of(unit(), least, most)));
    }

    public Optional<Amount> usualRange() {
        return usual;
    }

    public List<String> aliases() {
        return aliases;
    }

    public String key() {
        return key;
    }

    public String label() {
        return label.text();
    }

    public Message labelMessage() {
        return label;
    }

    public Kind<T> kind() {
        return kind;
    }

    public String help() {
        return help.text();
    }

    public Message helpMessage() {
        return help;
    }

    public Optional<T> defaultValue() {
        return standard;
    }

    public Reach reach() {
        return reach;
    }

    /** The unit of an amount, or of a list of named amounts. */
    public Unit unit() {
        return switch (kind) {
            case Amount amount -> amount.unit();
            case Rows rows ->
                rows.fields().size() == 1 ? rows.fields().getFirst().amount().unit() : Unit.NONE;
            case Choice choice -> Unit.NONE;
            case Words words -> Unit.NONE;
        };
    }

    /** How a message names it. */
    public String mention() {
        return quotedLabel().text();
    }

    /** Returns its label in quotation marks, as the argument of a message. */
    public Message quotedLabel() {
        return msg("“{label}”", label);
    }

    /** @throws Refusal that names this setting */
    public T parse(String text, DisplayUnits units) {
        try {
            return kind.parse(text, units);
        } catch (Refusal refusal) {
            throw new Refusal(msg("{setting}: {reason}", label, refusal.wording()), this);
        }
    }

    /** Checks typed text, and returns it as a project stores it. */
    public String toStored(String typed, DisplayUnits units) {
        return kind.store(parse(typed, units));
    }

    /** Stored text as a field shows it. Text that cannot be read is shown as it is, so that it can be mended. */
    public String toShown(String stored, DisplayUnits units) {
        try {
            return kind.show(kind.parse(stored, DisplayUnits.METRIC), units);
        } catch (Refusal unreadable) {
            return stored;
        }
    }

    @Override
    public String toString() {
        return key;
    }
}
