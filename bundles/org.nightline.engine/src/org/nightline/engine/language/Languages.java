package org.nightline.engine.language;

import static org.nightline.core.text.Message.msg;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.nightline.core.Refusal;
import org.nightline.core.language.Language;
import org.nightline.core.language.Template;
import org.nightline.engine.io.Documents;
import org.nightline.engine.io.Launch;

/**
 * The languages that Nightline can speak. Each is a PO file in a fragment of the core bundle, or in the user's own
 * folder, where it adds a language or corrects one.
 *
 * @param folder the user's files, which are named like es.po
 */
public record Languages(Path folder) {
    private static final String ENDING = ".po";
    private static final String CHOICE = "chosen.txt";
    private static final int MOST_MEGABYTES = 20;

    public static Languages installed() {
        return new Languages(Launch.home().resolve("languages"));
    }

    /** Returns English, the languages that are shipped, and then the user's own. */
    public List<Locale> all() {
        List<String> tags = new ArrayList<>();
        try {
            // A class loader cannot list a folder, so each fragment names its language in a file of this name.
            for (URL index : Collections.list(Language.class.getClassLoader().getResources("languages/tag.txt"))) {
                tags.add(read(index).strip());
            }
            Collections.sort(tags);
            if (Files.isDirectory(folder)) {
                try (Stream<Path> files = Files.list(folder)) {
                    files.map(file -> file.getFileName().toString())
                            .filter(name -> name.matches("[a-z]{2,3}\\" + ENDING))
                            .sorted()
                            .forEach(name -> tags.add(name.substring(0, name.length() - ENDING.length())));
                }
            }
        } catch (IOException unreadable) {
            throw new Refusal(msg("The folder of languages, {folder}, cannot be read.", folder));
        }
        return Stream.concat(Stream.of("en"), tags.stream())
                .distinct()
                .map(Locale::forLanguageTag)
                .toList();
    }

    /** Loads every language that can be read. A faulty one is refused, with its cause, only where it is asked for. */
    public List<Language> usable() {
        List<Language> loaded = new ArrayList<>();
        for (Locale locale : orNone(this::all)) {
            loaded.addAll(orNone(() -> find(locale).stream().toList()));
        }
        return loaded;
    }

    private static <T> List<T> orNone(Supplier<List<T>> read) {
        try {
            return read.get();
        } catch (Refusal faulty) {
            return List.of();
        }
    }

    /** Returns the language that the user chose for the window, or nothing where it follows the system's. */
    public Optional<Locale> chosen() {
        try {
            return Optional.of(Locale.forLanguageTag(
                            Files.readString(folder.resolve(CHOICE)).strip()))
                    .filter(locale -> !locale.getLanguage().isEmpty());
        } catch (IOException none) {
            return Optional.empty();
        }
    }

    /** Keeps the choice in a file of its own, which the launcher reads before there are any preferences. */
    public void choose(Optional<Locale> locale) {
        try {
            Files.createDirectories(folder);
        } catch (IOException readOnly) {
            throw new Refusal(msg("The folder of languages, {folder}, cannot be made.", folder));
        }
        Documents.write(
                folder.resolve(CHOICE),
                locale.map(Locale::toLanguageTag).orElse("").getBytes(StandardCharsets.UTF_8));
    }

    /** Returns a language's name as its own speakers write it. */
    public static String nameOf(Locale locale) {
        String name = locale.getDisplayLanguage(locale);
        return name.substring(0, 1).toUpperCase(locale) + name.substring(1);
    }

    /**
     * Loads a language, where it is installed. A region, as in es-MX, decides how numbers and dates are written.
     *
     * @throws Refusal with the place, where the user's file is faulty
     */
    public Optional<Language> find(Locale locale) {
        if (locale.getLanguage().equals("en")) {
            return Optional.of(Language.ENGLISH);
        }
        String name = locale.getLanguage() + ENDING;
        Map<String, String> texts = new HashMap<>();
        Optional.ofNullable(Language.class.getResource("/languages/" + name))
                .ifPresent(shipped ->
                        PoFile.read(read(shipped)).forEach(entry -> texts.put(entry.english(), entry.translation())));
        Path own = folder.resolve(name);
        if (Files.isRegularFile(own)) {
            try {
                for (PoFile.Entry entry : PoFile.read(read(own))) {
                    check(entry);
                    texts.put(entry.english(), entry.translation());
                }
            } catch (Refusal faulty) {
                throw new Refusal(faulty.wording().at(own.toString()));
            }
        }
        return texts.isEmpty()
                ? Optional.empty()
                : Optional.of(new Language(locale, english -> texts.getOrDefault(english, english)));
    }

    /** Refuses a translation that would lose a figure, or could not be filled in. */
    public static void check(PoFile.Entry entry) {
        Optional<Set<String>> wanted = arguments(entry.english());
        if (wanted.isPresent() && !wanted.equals(arguments(entry.translation()))) {
            throw new Refusal(msg(
                    "The translation in line {line} does not have the same arguments in braces as its English text.",
                    entry.line()));
        }
    }

    /** It is empty for text that is no message, such as a method's paragraph with braces in a formula. */
    private static Optional<Set<String>> arguments(String pattern) {
        try {
            return Optional.of(Template.parse(pattern).signature());
        } catch (IllegalArgumentException malformed) {
            return Optional.empty();
        }
    }

    private static String read(Path file) {
        try {
            if (Files.size(file) > MOST_MEGABYTES << 20) {
                throw new Refusal(msg("A file of translations may have at most {size} MB.", MOST_MEGABYTES));
            }
            return Files.readString(file);
        } catch (CharacterCodingException other) {
            throw new Refusal(msg("A file of translations must be saved in the encoding UTF-8."));
        } catch (IOException unreadable) {
            throw new Refusal(msg("The file of translations cannot be read."));
        }
    }

    private static String read(URL resource) {
        try (InputStream in = resource.openStream()) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException damaged) {
            throw new UncheckedIOException(damaged);
        }
    }
}
