package org.nightline.importer.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.nightline.core.language.Language;
import org.nightline.core.units.Unit;
import org.nightline.importer.parse.Heading;
import org.nightline.importer.parse.Vocabulary;

/**
 * Finds the declared column that a header names: by its key, one of its names, its English label, or its label in the
 * reader's language. English takes precedence, so an English table reads alike for all.
 */
public final class HeaderMatcher {
    private static final int LONGEST = 240;
    private static final int BY_LABEL = 1_000;
    private static final int BY_USUAL_WORD = 2_000;
    private static final int BY_TEST = 3_000;
    private static final Pattern MEAN =
            Pattern.compile("(?iu)\\b(mean|average|avg|promedio|m[eé]di[oa]|moyen(ne)?)\\b");
    private static final String SERVICE_PIPES =
            "service|private|supply|acometidas?|conexion(es)?|rama(l|is)|branchements?";
    private static final Pattern NEGATED = Pattern.compile(".*[ai]d[oa]s?|domestic[oa]s?|residenciale?s?");
    private static final Set<String> FILLERS = Set.of(
            "number",
            "nr",
            "num",
            "of",
            "the",
            "total",
            "totale",
            "numero",
            "n",
            "nº",
            "nb",
            "cantidad",
            "quantidade",
            "de",
            "del",
            "la",
            "las",
            "los",
            "el",
            "da",
            "do",
            "das",
            "dos",
            "du",
            "des",
            "d",
            "l",
            "le",
            "les");

    /** @param rank lower for a likelier header */
    record Match(TableColumn column, int rank) {
        boolean isByName() {
            return rank < BY_TEST;
        }

        /** Tells whether two headers are named in the same way: both as a setting declares, or both in the trade's other words. */
        boolean isAsLikelyAs(Match other) {
            return isByName() && other.isByName() && rank < BY_USUAL_WORD == other.rank < BY_USUAL_WORD;
        }
    }

    private final List<TableColumn> columns;
    private final Map<String, Match> byName = new HashMap<>();
    private final Map<String, Optional<Match>> found = new HashMap<>();

    public HeaderMatcher(List<TableColumn> columns) {
        this.columns = columns;
        add(column -> List.of(column.key()));
        add(TableColumn::names);
        add(column -> List.of(column.label().english()));
        if (Language.current() != Language.ENGLISH) {
            add(column -> List.of(column.label().text()));
        }
    }

    /** Adds each name with and without its abbreviation in brackets. One that several columns share names none. */
    private void add(Function<TableColumn, List<String>> namesOf) {
        Map<String, Match> added = new HashMap<>();
        Set<String> shared = new HashSet<>();
        for (TableColumn column : columns) {
            for (String name : namesOf.apply(column)) {
                int listed = column.names().indexOf(name);
                boolean declared = column.setting()
                        .map(setting -> listed < setting.aliases().size())
                        .orElse(true);
                var match = new Match(column, listed < 0 ? BY_LABEL : declared ? listed : BY_USUAL_WORD + listed);
                for (String written :
                        name.endsWith(")") ? List.of(name, Title.of(name).name()) : List.of(name)) {
                    for (String form : forms(written)) {
                        Match first = added.computeIfAbsent(form, any -> match);
                        if (first.column != column) {
                            shared.add(form);
                        }
                    }
                }
            }
        }
        added.keySet().removeAll(shared);
        added.forEach((form, match) -> byName.merge(
                form,
                match,
                (first, next) -> next.rank < first.rank && (first.column == next.column || first.rank >= BY_USUAL_WORD)
                        ? next
                        : first));
    }

    public List<TableColumn> columns() {
        return columns;
    }

    public Optional<TableColumn> column(String header) {
        return find(header).map(Match::column);
    }

    synchronized Optional<Match> find(String header) {
        return header.length() > LONGEST || header.chars().noneMatch(c -> Character.isLetter(c) || c == '-' || c == '/')
                ? Optional.empty()
                : found.computeIfAbsent(header, this::search);
    }

    private Optional<Match> search(String header) {
        Title title = Title.of(header);
        return named(title.name())
                .or(() -> Title.unbracketed(title.unit().isEmpty() ? header : "").stream()
                        .flatMap(split -> named(split.name()).filter(match -> split.suits(match.column)).stream())
                        .findFirst())
                .or(() -> IntStream.range(0, columns.size())
                        .filter(i -> columns.get(i).test().test(header))
                        .mapToObj(i -> new Match(columns.get(i), BY_TEST))
                        .findFirst());
    }

    /** A count or a length may be given as its mean over the year. The mean length of a service pipe is that of one pipe. */
    private Optional<Match> named(String name) {
        return exactly(name)
                // A header in two languages, as a data request has them, ends in the English.
                .or(() -> name.contains("|") ? exactly(name.substring(name.lastIndexOf('|') + 1)) : Optional.empty())
                .or(() -> Optional.of(MEAN.matcher(name))
                        .filter(Matcher::find)
                        .flatMap(mean -> exactly(mean.replaceAll("")))
                        .filter(match -> match.column.unit() == Unit.COUNT
                                || match.column.unit() == Unit.LENGTH
                                        && !Heading.of(name).has(SERVICE_PIPES)));
    }

    private Optional<Match> exactly(String name) {
        return forms(name).stream().map(byName::get).filter(Objects::nonNull).findFirst();
    }

    /** Returns a name's words run together as they stand, and then in the singular and in alphabetical order. */
    static List<String> forms(String name) {
        List<String> all = words(name);
        List<String> words = new ArrayList<>(all);
        // "No" stands for "number", except where it is the Spanish for "not".
        words.removeIf(word ->
                FILLERS.contains(word) || word.equals("no") && all.stream().noneMatch(NEGATED.asMatchPredicate()));
        if (words.isEmpty()) {
            return all.isEmpty() ? List.of() : List.of(String.join("", all));
        }
        String joined = String.join("", words);
        words.replaceAll(word -> word.length() > 3 && word.endsWith("s") ? word.substring(0, word.length() - 1) : word);
        // "Not billed, metered" differs from "billed, not metered" only in its order.
        if (words.stream().noneMatch(Set.of("no", "non", "nao", "not")::contains)) {
            Collections.sort(words);
        }
        return List.of(joined, " " + String.join(" ", words));
    }

    private static List<String> words(String name) {
        List<String> words = new ArrayList<>();
        int start = 0;
        for (int at = 0; at <= name.length(); at++) {
            boolean inWord = at < name.length() && Character.isLetterOrDigit(name.charAt(at));
            if (!inWord
                    || at > start
                            && Character.isUpperCase(name.charAt(at))
                            && Character.isLowerCase(name.charAt(at - 1))) {
                if (at > start) {
                    words.add(Vocabulary.fold(name.substring(start, at)).replace("iz", "is"));
                }
                start = inWord ? at : at + 1;
            }
        }
        return words;
    }
}
