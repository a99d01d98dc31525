package org.nightline.ui.internal.manual;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Finds the sections that have all the words of a query, whatever their case and accents. The manual is small enough to need no index. */
final class ManualSearch {
    private static final int MOST_HITS = 60;

    /** @param offset of the best match in the page's text */
    record Hit(ManualPage page, ManualPage.Section section, int offset, double score) {}

    private record Entry(ManualPage page, ManualPage.Section section, String pageTitle, String title, String text) {}

    private final List<Entry> entries;

    ManualSearch(Manual manual) {
        entries = manual.pages()
                .flatMap(page -> page.sections().stream()
                        .filter(section -> !manual.repeatsAnalysis(page, section))
                        .map(section -> new Entry(
                                page,
                                section,
                                folded(page.title()),
                                folded(section.title()),
                                folded(page.text().substring(section.start(), page.end(section))))))
                .toList();
    }

    /** Returns text in lower case and without accents. Each character keeps its place. */
    static String folded(String text) {
        char[] letters = text.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            boolean accented = letters[i] >= 'À' && letters[i] <= 'ž';
            letters[i] = Character.toLowerCase(
                    accented
                            ? Normalizer.normalize(String.valueOf(letters[i]), Normalizer.Form.NFD)
                                    .charAt(0)
                            : letters[i]);
        }
        return new String(letters);
    }

    static List<String> words(String query) {
        return Stream.of(folded(query).split("[\\s\"“”]+"))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    /** Returns where a word begins in folded text. It may be the start of a longer word, so "leak" finds "leakage". */
    static List<Integer> matches(String text, String word) {
        List<Integer> found = new ArrayList<>();
        for (int at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + word.length())) {
            if (at == 0 || !Character.isLetter(text.charAt(at - 1))) {
                found.add(at);
            }
        }
        return found;
    }

    List<Hit> find(String query) {
        List<String> words = words(query);
        String phrase = String.join(" ", words);
        return entries.stream()
                .filter(entry -> !words.isEmpty()
                        && words.stream()
                                .allMatch(word -> !matches(entry.text, word).isEmpty()))
                .map(entry -> {
                    List<Integer> whole = matches(entry.text, phrase);
                    double score = 2 * Math.log1p(whole.size());
                    for (String word : words) {
                        score += Math.log1p(matches(entry.text, word).size())
                                + (matches(entry.title, word).isEmpty() ? 0 : 8)
                                + (matches(entry.pageTitle, word).isEmpty() ? 0 : 2);
                    }
                    int offset = (whole.isEmpty() ? matches(entry.text, words.getFirst()) : whole).getFirst();
                    return new Hit(entry.page, entry.section, entry.section.start() + offset, score);
                })
                .sorted(Comparator.comparingDouble(hit -> -hit.score))
                .limit(MOST_HITS)
                .toList();
    }
}
