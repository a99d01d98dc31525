package org.nightline.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.ibm.icu.text.MessageFormat;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.nightline.core.Refusal;
import org.nightline.core.language.Language;
import org.nightline.core.language.Template;
import org.nightline.core.text.Message;
import org.nightline.engine.language.Languages;
import org.nightline.engine.language.PoFile;

/** Fails the build on a message that is missing from a language, is no longer used, or has changed its arguments. */
class TranslationsTest {
    private static final Pattern ENGLISH_OR_DOUBLED_QUOTES = Pattern.compile(
            "(?U)(\\b([Tt]he|and|with|from|of|is|are|synthetic|[Ll]eakage|[Ii]nflow)\\b|[«“]\\h?[«“]).{0,30}");

    private static Set<String> messages;
    private static Set<String> texts;

    @TempDir
    Path folder;

    static Stream<String> shipped() {
        return Stream.of("es", "pt", "fr");
    }

    @BeforeAll
    static void readTheSource() throws IOException {
        List<Path> files;
        try (Stream<Path> all =
                Stream.concat(Files.walk(Path.of("bundles")), Files.walk(Path.of("examples/org.nightline.sample")))) {
            files = all.filter(file -> file.toString().replace('\\', '/').matches("[^/]+/[^/]+/src/.*"))
                    .sorted()
                    .toList();
        }
        var source = new MessageSourceTest();
        source.faultsIn(
                files.stream().filter(file -> file.toString().endsWith(".java")).toList());
        messages = source.found;
        texts = new LinkedHashSet<>(messages);
        for (Path method :
                files.stream().filter(file -> file.toString().endsWith(".md")).toList()) {
            Stream.of(Files.readString(method).split("\n\n"))
                    .filter(text -> !text.isBlank())
                    .forEach(texts::add);
        }
    }

    private static List<PoFile.Entry> entries(String tag) throws IOException {
        return PoFile.read(Files.readString(Path.of("bundles/org.nightline.nl." + tag, "languages", tag + ".po")));
    }

    private static Set<String> without(Set<String> all, Set<String> others) {
        Set<String> rest = new LinkedHashSet<>(all);
        rest.removeAll(others);
        return rest;
    }

    @ParameterizedTest
    @MethodSource("shipped")
    void everyMessageIsTranslatedOnce(String tag) throws IOException {
        Map<String, String> translated =
                entries(tag).stream().collect(Collectors.toMap(PoFile.Entry::english, PoFile.Entry::translation));
        assertTrue(texts.size() > 3000);
        assertEquals(Set.of(), without(texts, translated.keySet()), "Missing from " + tag + ".po");
        assertEquals(Set.of(), without(translated.keySet(), texts), "No longer used, in " + tag + ".po");
    }

    @ParameterizedTest
    @MethodSource("shipped")
    void everyTranslationKeepsItsArgumentsAndReadsAsInIcu(String tag) throws IOException {
        Language language = new Languages(folder).find(Locale.of(tag)).orElseThrow();
        List<String> faults = new ArrayList<>();
        for (PoFile.Entry entry : entries(tag)) {
            try {
                Languages.check(entry);
            } catch (Refusal changed) {
                faults.add(changed.getMessage());
                continue;
            }
            if (messages.contains(entry.english())) {
                List<String> names = Template.parse(entry.english()).names();
                var icu = new MessageFormat(entry.translation(), language.locale());
                for (Object count : List.of(0, 1, 2)) {
                    String ours = language.format(entry.english(), Collections.nCopies(names.size(), count));
                    if (!ours.equals(
                            icu.format(names.stream().collect(Collectors.toMap(name -> name, name -> count))))) {
                        faults.add("ICU reads line " + entry.line() + " otherwise.");
                    }
                }
            }
        }
        assertEquals(List.of(), faults);
    }

    @ParameterizedTest
    @MethodSource("shipped")
    void everyMenuIsTranslated(String tag) throws IOException {
        assertEquals(
                keys("bundles/org.nightline.ui/OSGI-INF/l10n/bundle.properties"),
                keys("bundles/org.nightline.nl.ui/OSGI-INF/l10n/bundle_" + tag + ".properties"));
    }

    private static Set<String> keys(String file) throws IOException {
        var labels = new Properties();
        try (Reader in = Files.newBufferedReader(Path.of(file))) {
            labels.load(in);
        }
        return labels.stringPropertyNames();
    }

    @ParameterizedTest
    @MethodSource("shipped")
    void theSamplesReportsHaveNoEnglishLeft(String tag) throws IOException {
        Path page = folder.resolve("report.html");
        for (String kind : List.of("assessment", "progress")) {
            Rig.Ran ran = Rig.command("report", "--kind", kind, "--language", tag, "-o", page);
            assertEquals(0, ran.status(), ran.err());
            String text = Files.readString(page).replaceAll("(?s)<style.*?</style>|<[^>]*>", " ");
            assertTrue(text.length() > 3000);
            assertEquals(
                    List.of(),
                    ENGLISH_OR_DOUBLED_QUOTES
                            .matcher(text)
                            .results()
                            .map(MatchResult::group)
                            .distinct()
                            .toList());
        }
    }

    @Test
    void aUsersFileCorrectsOneMessageAndKeepsTheOthers() throws IOException {
        Files.writeString(folder.resolve("es.po"), "msgid \"Zone\"\nmsgstr \"Distrito\"\n");
        var languages = new Languages(folder);
        assertEquals(
                List.of("en", "es", "fr", "pt"),
                languages.all().stream().map(Locale::getLanguage).toList());
        languages.find(Locale.of("es")).orElseThrow().run(() -> {
            assertEquals("Distrito", Message.tr("Zone"));
            assertEquals("Pérdidas reales", Message.tr("Real losses"));
        });
    }
}
