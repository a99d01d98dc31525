package org.nightline.cli.output;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.verbatim;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nightline.core.results.Finding;
import org.nightline.core.text.Message;
import org.nightline.tests.Rig;

class SharedFindingsTest {
    @TempDir
    Path folder;

    private static List<String> said(int subjects, IntFunction<List<Message>> warnings) {
        var all = new SharedFindings(
                subjects,
                IntStream.range(0, subjects)
                        .boxed()
                        .flatMap(index -> warnings.apply(index).stream()
                                .map(text -> new SharedFindings.Mention(
                                        index, verbatim("Z" + index), Finding.warning(text))))
                        .toList());
        return all.groups().stream()
                .map(group -> all.subjectsOf(group) + ": " + SharedFindings.wordingOf(group))
                .toList();
    }

    @Test
    void theSameWordsAreSaidOnceAndAFewWithTheirOwnNumbersEach() {
        assertEquals(
                List.of("All 3: Dry.", "Z0, Z1 (2 of 3): A burst of 4.0.", "Z2: A burst of 9.5."),
                said(
                        3,
                        index -> List.of(
                                verbatim("Dry."), msg("A burst of {flow}.", Message.decimal(index < 2 ? 4 : 9.5, 1)))));
    }

    @Test
    void manyThatDifferInTheirNumbersSayWhoseAreShown() {
        assertEquals(
                List.of("All 6: The details differ, and --format json lists them all. For Z0: 10 nights are left out."),
                said(6, index -> List.of(msg("{count} nights are left out.", 10 + index))));
    }

    @Test
    void anImportSaysWhatManyFilesShareOnce() {
        var out = new StringWriter();
        TextOutput.findings(
                new PrintWriter(out),
                Stream.concat(
                                Stream.of("a", "b", "c", "d").map(msg("In UTC.")::at),
                                Stream.of(verbatim("Empty.\u001B[2J").at("d")))
                        .map(Finding::warning)
                        .toList());
        assertEquals(
                List.of("", "  warning: In UTC. (4 times: a, b, c, d)", "  warning: d: Empty. [2J"),
                out.toString().lines().toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"text", "csv"})
    void thirtyLikeZonesTakeAFewLines(String format) throws IOException {
        String headings = IntStream.range(0, 30).mapToObj(zone -> "Z" + zone).collect(Collectors.joining(","));
        Path file = Files.writeString(
                folder.resolve("zones.csv"),
                Rig.rows(headings, 72, 60, i -> (5 + i % 24 + ",").repeat(29) + (5 + i % 24)));
        Rig.Ran ran = Rig.command("run", "nightflow", file, "--unit", "l/s", "--format", format);
        List<String> warnings = (ran.out() + ran.err())
                .lines()
                .filter(line -> line.contains("warning"))
                .toList();
        assertTrue(
                warnings.size() <= 20 && warnings.stream().allMatch(line -> line.contains("All 30")), ran.toString());
        assertEquals(
                1,
                warnings.stream()
                        .filter(line -> line.contains("The population is not known"))
                        .count());
        assertEquals(
                format.equals("text") ? 30 : 0,
                ran.out()
                        .lines()
                        .filter(line -> line.matches(".*Z\\d+ \\(see the notes \\[1, .* at the end\\)"))
                        .count());
    }
}
