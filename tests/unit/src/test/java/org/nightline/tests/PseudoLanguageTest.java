package org.nightline.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.nightline.core.Analysis;
import org.nightline.core.language.Language;
import org.nightline.core.results.Finding;
import org.nightline.engine.project.Outline;
import org.nightline.engine.project.ProjectContent;
import org.nightline.engine.run.Inputs;
import org.nightline.model.Area;
import org.nightline.model.Attachment;
import org.nightline.model.Project;
import org.nightline.sample.Sample;
import org.nightline.store.ProjectFile;

/** Runs the sample in a language that changes every message. Nothing but the words may change, and all of those must. */
class PseudoLanguageTest {
    /** Symbols and names that are the same in every language, and the keyword that the setting of a design day takes. */
    private static final Set<String> NOT_ENGLISH = Set.of("EPANET", "IWA", "all", "min");

    private static final Set<String> TYPED =
            Set.of("name", "notes", "reference", "source", "note", "reason", "position");
    private static final Pattern WORD = Pattern.compile("\\b[A-Za-z]{3,}\\b");

    @TempDir
    static Path folder;

    private static Path english;
    private static Path pseudo;

    /** It is the default, and not only this thread's, since analyses run on several threads. */
    private static <T> T inPseudoLanguage(Supplier<T> work) {
        Language.setDefault(PseudoLanguage.LANGUAGE);
        try {
            return work.get();
        } finally {
            Language.setDefault(Language.ENGLISH);
        }
    }

    private static Path savedSample(String name) {
        Path file = folder.resolve(name + ProjectFile.ENDING);
        ProjectFile.create(Sample.create(), file);
        return file;
    }

    @BeforeAll
    static void save() {
        english = savedSample("english");
        pseudo = inPseudoLanguage(() -> savedSample("pseudo"));
    }

    static Stream<String> analyses() {
        return Rig.CATALOG.analyses().stream().map(Analysis::id);
    }

    private static String json(String analysis, Path project) {
        Rig.Ran ran = Rig.command("run", analysis, project, "--format", "json", "--set", "systems=3");
        assertEquals(0, ran.status(), ran.err());
        return ran.out().replaceFirst("\"seconds\":[^,]*", "");
    }

    /** Returns the Latin words of a text, apart from what the project's author wrote. */
    private static Set<String> englishIn(String text, ProjectContent content) {
        List<String> authored = new ArrayList<>(textsOf(content.project(), content));
        content.project().eAllContents().forEachRemaining(object -> authored.addAll(textsOf(object, content)));
        authored.sort(Comparator.comparingInt(String::length).reversed());
        String rest = text;
        for (String own :
                authored.stream().distinct().filter(WORD.asPredicate()).toList()) {
            rest = rest.replaceAll("(?<![A-Za-z])" + Pattern.quote(own) + "(?![A-Za-z])", " ");
        }
        Set<String> words = new TreeSet<>(
                WORD.matcher(rest).results().map(MatchResult::group).toList());
        words.removeAll(NOT_ENGLISH);
        return words;
    }

    private static List<String> textsOf(EObject object, ProjectContent content) {
        Stream<String> texts = object.eClass().getEAllAttributes().stream()
                .filter(attribute -> TYPED.contains(attribute.getName()))
                .map(attribute -> String.valueOf(object.eGet(attribute)));
        Stream<String> inner = switch (object) {
            case Map.Entry<?, ?> setting ->
                Stream.of(setting.getValue().toString().split("[,:;]"));
            // The names of a network model's parts and streets.
            case Attachment model ->
                Stream.of(new String(content.blocks().block(model.getBlock()), StandardCharsets.UTF_8).split("[\\s;]+"))
                        .filter(word -> word.matches("[A-Z][a-z]+"));
            default -> Stream.empty();
        };
        return Stream.concat(texts, inner).toList();
    }

    @Test
    void theSavedProjectIsTheSame() {
        Project first = ProjectFile.open(english).content().project();
        Project second = ProjectFile.open(pseudo).content().project();
        assertTrue(EcoreUtil.equals(first, second));
    }

    @ParameterizedTest
    @MethodSource("analyses")
    void theNumbersAndThePlanAreTheSame(String analysis) {
        assertEquals(json(analysis, english), inPseudoLanguage(() -> json(analysis, pseudo)));
    }

    @Test
    void noFindingHasEnglishInIt() {
        ProjectContent sample = Sample.create();
        // They are worked out in English, and must still follow the reader.
        List<Finding> findings = Stream.<Area>concat(
                        sample.project().getUtilities().stream(), Outline.zones(sample.project()).stream())
                .map(area -> Inputs.of(area, Rig.context(sample)))
                .flatMap(inputs ->
                        Rig.CATALOG.analyses(inputs.level()).stream().map(analysis -> Rig.run(analysis.id(), inputs)))
                .flatMap(result -> result.findings().stream())
                .toList();
        assertTrue(findings.size() > 100);
        String text = PseudoLanguage.LANGUAGE.call(
                () -> String.join("\n", findings.stream().map(Finding::message).toList()));
        assertEquals(Set.of(), englishIn(text, sample));
    }

    @Test
    void noReportHasEnglishInIt() throws IOException {
        ProjectContent sample = Sample.create();
        Project project = sample.project();
        Path page = folder.resolve("report.html");
        List<List<String>> scopes = new ArrayList<>(List.of(
                List.of(), List.of("--kind", "progress"), List.of("--zone", "Riverside", "--compare", "pressure")));
        project.getUtilities().forEach(utility -> scopes.add(List.of("--utility", utility.getName())));
        Outline.zones(project)
                .forEach(zone -> scopes.add(List.of("--zone", zone.getName(), "--set", "reportSections=+details")));
        Set<String> words = new TreeSet<>();
        for (List<String> scope : scopes) {
            Rig.Ran ran = inPseudoLanguage(
                    () -> Rig.command(Stream.concat(Stream.of("report", pseudo, "-o", page), scope.stream())
                            .toArray()));
            assertEquals(0, ran.status(), ran.err());
            String text = Files.readString(page)

                    // A chart shortens a long name of a zone.
                    .replaceAll(">[A-Z][^<]*…<", "><")
                    .replaceAll("(?s)<style.*?</style>|<[^>]*>", " ")
                    .replace("&#39;", "'")
                    .replace("&quot;", "\"")
                    .replace("&amp;", "&");
            assertTrue(text.length() > 500);
            words.addAll(englishIn(text, sample));
        }
        assertEquals(Set.of(), words);
    }

    @Test
    void englishThatIsLeftIsFound() {
        assertEquals(Set.of("leaks"), englishIn("Harbour leaks", Sample.create()));
    }
}
