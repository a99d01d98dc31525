package org.nightline.importer.parse;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.nightline.core.Role;
import org.nightline.core.units.LoggerUnit;
import org.nightline.core.units.Unit;

/**
 * A column's or sensor's name, taken apart. Brackets are a unit only where they hold a known one.
 *
 * @param factor what a reading is multiplied by, to be in the unit
 */
public record Heading(String name, Optional<LoggerUnit> unit, double factor) {
    private static final Pattern BRACKETS = Pattern.compile("[(\\[{]([^()\\[\\]{}]*)[)\\]}]");
    private static final Pattern TRAILING = Pattern.compile("(.*?)(?:[ _,]+(?:in|en|em))?[ _,]+([^ _,]+)");
    private static final Pattern GAP = Pattern.compile("[ _,]+(?=[^ _,])");
    private static final Pattern THOUSAND = Pattern.compile("(.*\\p{L})[ _,]+(?:in )?1[,. ]?000");
    private static final Map<String, Pattern> PATTERNS = new ConcurrentHashMap<>();
    private static final int LONGEST = 200;

    public Heading(String name, Optional<LoggerUnit> unit) {
        this(name, unit, 1);
    }

    public static Heading of(String text) {
        if (text.length() > LONGEST) {
            return new Heading(text, Optional.empty());
        }
        Heading found = bracketed(text).or(() -> trailing(text)).orElseGet(() -> bare(text));
        if (Multiplier.hasDivisor(found.name)) {
            return new Heading(text, Optional.empty());
        }
        return Multiplier.in(found.name)
                .map(multiplier -> {
                    Heading rest = found.unit.isPresent()
                            ? new Heading(multiplier.rest(), found.unit, found.factor)
                            : trailing(multiplier.rest()).orElseGet(() -> bare(multiplier.rest()));
                    // "Flow x10 (10 L)" says one thing twice.
                    return new Heading(
                            rest.name,
                            rest.unit,
                            rest.factor == multiplier.factor() ? rest.factor : rest.factor * multiplier.factor());
                })
                .orElse(found);
    }

    private static Heading bare(String text) {
        return WrittenUnit.parse(text.contains("/") ? text : "")
                .map(unit -> new Heading(
                        text, Optional.of(unit.unit()), Multiplier.in(text).isPresent() ? 1 : unit.factor()))
                .orElse(new Heading(text, Optional.empty()));
    }

    /** Finds a unit in brackets. "Tank (500 m3)" gives a size and no unit, but "Pulses (25 L)" and "Volume (100 L)" give one. */
    private static Optional<Heading> bracketed(String text) {
        Optional<Heading> scaled = Optional.empty();
        for (Matcher brackets = BRACKETS.matcher(text); brackets.find(); ) {
            String inside = brackets.group(1).strip();
            Optional<WrittenUnit> unit = WrittenUnit.parse(inside);
            if (unit.isEmpty()) {
                continue;
            }
            var heading = new Heading(
                    (text.substring(0, brackets.start()).strip() + " "
                                    + text.substring(brackets.end()).strip())
                            .strip(),
                    Optional.of(unit.get().unit()),
                    unit.get().factor());
            boolean pulses = Vocabulary.PULSE.isIn(text);
            if (pulses && !Vocabulary.PULSE.isIn(inside) && heading.factor == 1 && brackets.hitEnd()) {
                return scaled.or(() -> Optional.of(heading));
            }
            if (!Character.isDigit(inside.charAt(0))) {
                return Optional.of(heading);
            }
            if (pulses || Multiplier.beside(inside).stream().anyMatch(by -> Multiplier.isPowerOfTen(by.factor()))) {
                scaled = Optional.of(heading);
            }
        }
        return scaled;
    }

    /** Finds a unit at the end of a name. Without brackets, "Zone M" and "Temple Bar" are names, but "Pressure m" has a unit. */
    private static Optional<Heading> trailing(String text) {
        Matcher parts = TRAILING.matcher(text);
        if (!parts.matches()) {
            return Optional.empty();
        }
        String name = parts.group(1);
        boolean pulses = Vocabulary.PULSE.isIn(text);
        Optional<Heading> worded = pulses ? Optional.empty() : worded(text, name);
        if (worded.isPresent()) {
            return worded;
        }
        Matcher weight = (pulses ? Pattern.compile("(.*\\p{L})[ _,:=@]+([\\d.,]+)") : THOUSAND).matcher(name);
        boolean weighed = weight.matches() && (pulses || Vocabulary.FLOW.isIn(name) || Vocabulary.VOLUME.isIn(name));
        return WrittenUnit.parse((!weighed ? "" : pulses ? weight.group(2) + " " : "1000 ") + parts.group(2))
                .filter(unit -> pulses
                        || !Character.isDigit(parts.group(2).charAt(0))
                        || Multiplier.isPowerOfTen(unit.factor()))
                .filter(unit -> unit.unit().isVolume()
                        ? pulses
                                || Stream.of(Vocabulary.VOLUME, Vocabulary.TOTAL, Vocabulary.REGISTER)
                                        .anyMatch(words -> words.isIn(name))
                        : unit.unit().quantity() == Unit.FLOW || Vocabulary.PRESSURE.isIn(name))
                .map(unit -> new Heading(weighed ? weight.group(1) : name, Optional.of(unit.unit()), unit.factor()));
    }

    /** Finds a unit that has a multiplier in words. "Flow, thousand m3/d" has its multiplier in words before the unit. With a capital, as in "Ten Miles l/s", they may be a name's. */
    private static Optional<Heading> worded(String text, String name) {
        return GAP.matcher(name)
                .results()
                .filter(gap -> Character.isLowerCase(text.charAt(gap.end()))
                        || Character.isLetter(text.charAt(gap.end()))
                                && Vocabulary.FLOW.is(text.substring(0, gap.start()))
                                && name.length() - gap.end() > 5)
                .flatMap(gap -> WrittenUnit.parse(text.substring(gap.end()).replace('_', ' '))
                        .filter(unit -> unit.unit().quantity() == Unit.FLOW && unit.factor() != 1)
                        .map(unit ->
                                new Heading(text.substring(0, gap.start()), Optional.of(unit.unit()), unit.factor()))
                        .stream())
                .findFirst();
    }

    public Optional<WrittenUnit> writtenUnit() {
        return unit.map(known -> new WrittenUnit(known, factor));
    }

    public Heading named(String other) {
        return new Heading(other, unit, factor);
    }

    public boolean has(Vocabulary words) {
        return words.isIn(name);
    }

    /** Tells whether one of the name's words matches a pattern. Words are in lower case, and have no accents. */
    public boolean has(String words) {
        Pattern pattern = PATTERNS.computeIfAbsent(words, Pattern::compile);
        for (String word : Vocabulary.words(name)) {
            if (pattern.matcher(word).matches()) {
                return true;
            }
        }
        return false;
    }

    /** Returns the name's other words and numbers. */
    public String without(Predicate<String> words) {
        var rest = new StringBuilder();
        Vocabulary.words(name).stream().filter(words.negate()).forEach(rest::append);
        name.chars().filter(Character::isDigit).forEach(rest::appendCodePoint);
        return rest.toString();
    }

    public boolean isBlank() {
        return name.isEmpty() || has("unnamed");
    }

    /** Tells whether readings under this name could be of a quantity. */
    public boolean suits(Unit quantity) {
        if (unit.isPresent()) {
            return unit.get().quantity() == quantity;
        }
        return !has(quantity == Unit.FLOW ? Vocabulary.PRESSURE : Vocabulary.FLOW);
    }

    /** Returns the role that the name suggests. A unit outranks a name: "inlet (l/s)" is an inflow. */
    public Optional<Role> role() {
        if (suits(Unit.FLOW) && (has("inflow") || has("inlet") && !suits(Unit.PRESSURE))) {
            return Optional.of(Role.INFLOW);
        }
        if (!suits(Unit.PRESSURE)) {
            return Optional.empty();
        }
        if (has("azp|aznp") || has("average|avg") && has("zone")) {
            return Optional.of(Role.AZP);
        }
        if (has("critical|crit|cp")) {
            return Optional.of(Role.CRITICAL);
        }
        return unit.isPresent() || has(Vocabulary.PRESSURE)
                ? ValveSide.roleOf(name).or(() -> has("inlet") ? Optional.of(Role.INLET) : Optional.empty())
                : Optional.empty();
    }
}
