package org.nightline.importer.table;

import static org.nightline.core.text.Message.msg;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.nightline.core.Refusal;
import org.nightline.core.language.Language;
import org.nightline.core.settings.Setting;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;

/**
 * Finds the setting that a table's header names: by its key, an alias, its English label in British or American
 * spelling, or its label in the reader's language. English takes precedence, so an English table reads alike for all.
 */
final class SettingHeaders {
    private static final Pattern BRACKETS = Pattern.compile("(.*?)\\s*[(\\[]([^()\\[\\]]*)[)\\]]\\s*");
    private static final Pattern LAST_WORD = Pattern.compile("(.*?)(?:[ _,]+in)?[ _,]+([^ _,]+)");
    private static final Pattern MEAN = Pattern.compile("(?i)\\b(mean|average|avg)\\b");

    private static final Pattern FILLERS = Pattern.compile("\\b(number|no|of|the|total)\\b");
    private static final Pattern SIGNS = Pattern.compile("[^\\p{L}\\d]");

    private final Map<String, Setting<?>> byName = new HashMap<>();

    /** A header's name and unit. The unit is empty if the header gives none. */
    record Title(String name, String unit) {
        static Title of(String header) {
            Matcher parts = BRACKETS.matcher(header.length() > 200 ? "" : header);
            return parts.matches() ? new Title(parts.group(1), parts.group(2)) : new Title(header, "");
        }
        /** Returns the factor to the metric unit. A unit is never guessed, but a setting's key implies the documented one. */
        double size(Unit metric, String key) {
            if (unit.isEmpty() && (name.equals(key) || TableUnits.isUniversal(metric))) {
                return 1;
            }
            return TableUnits.size(unit, metric).orElseThrow(() -> unreadableUnit(metric));
        }

        private Refusal unreadableUnit(Unit metric) {
            Message cause = unit.isEmpty()
                    ? msg("The column “{name}” has no unit, and Nightline does not guess units.", name)
                    : msg(
                            "The column “{name}” is in ''{unit}'', which is not a known unit for that quantity.",
                            name,
                            unit);
            Message example = Message.deferred(() -> DisplayUnits.METRIC.heading(name, metric));
            return new Refusal(cause.followedBy(
                    TableUnits.isUniversal(metric)
                            ? msg("Change its header to “{header}”, and convert its numbers to match.", example)
                            : msg("Give the unit of its numbers in the header, as in “{header}”.", example)));
        }
    }

    SettingHeaders(Collection<Setting<?>> settings) {
        settings.forEach(setting -> byName.putIfAbsent(plain(setting.key()), setting));

        addNames(settings, setting -> setting.aliases().stream());
        addNames(settings, setting -> Stream.of(setting.labelMessage().english()));
        if (Language.current() != Language.ENGLISH) {
            addNames(settings, setting -> Stream.of(setting.label()));
        }
    }

    /** Adds each name with and without its abbreviation in brackets. One that several settings share names none. */
    private void addNames(Collection<Setting<?>> settings, Function<Setting<?>, Stream<String>> namesOf) {
        Map<String, Set<Setting<?>>> owners = new HashMap<>();
        settings.forEach(setting -> namesOf.apply(setting)
                .flatMap(name -> Stream.of(name, Title.of(name).name()))
                .distinct()
                .forEach(name -> owners.computeIfAbsent(plain(name), any -> new HashSet<>())
                        .add(setting)));
        owners.forEach((name, named) -> {
            if (named.size() == 1) {
                byName.putIfAbsent(name, named.iterator().next());
            }
        });
    }

    /** Splits a header. Without brackets, its last word is the unit if the rest names a setting that can have that unit. */
    Title parse(String header) {
        Title whole = Title.of(header);
        Matcher parts = LAST_WORD.matcher(header.length() > 200 ? "" : header);
        if (whole.unit.isEmpty() && find(whole).isEmpty() && parts.matches()) {
            var split = new Title(parts.group(1), parts.group(2));
            return find(split)
                            .flatMap(setting -> TableUnits.size(split.unit, setting.unit()))
                            .isPresent()
                    ? split
                    : whole;
        }
        return whole;
    }

    Optional<Setting<?>> find(Title title) {
        return Optional.<Setting<?>>ofNullable(byName.get(plain(title.name())))
                .or(() -> Optional.<Setting<?>>ofNullable(
                                byName.get(plain(MEAN.matcher(title.name()).replaceAll(""))))
                        .filter(setting -> setting.unit() == Unit.COUNT || setting.unit() == Unit.LENGTH));
    }

    static String plain(String name) {
        String words =
                FILLERS.matcher(name.toLowerCase(Locale.ROOT).replace('_', ' ')).replaceAll("");
        return SIGNS.matcher(words.replace("iz", "is")).replaceAll("");
    }
}
