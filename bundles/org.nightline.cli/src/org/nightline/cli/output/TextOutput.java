package org.nightline.cli.output;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.nightline.core.Analysis;
import org.nightline.core.results.Column;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Severity;
import org.nightline.core.results.Table;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;

/** Prints results as text, in the reader's language. */
public final class TextOutput {
    private static final int SHORT_TABLE = 30;
    private static final int FEW = 3;
    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

    private TextOutput() {}

    /** Prints each subject's result. A finding that several share is printed once, as a numbered note at the end. */
    public static void results(PrintWriter out, Analysis analysis, List<SubjectResult> results, TableChoice choice) {
        SharedFindings all = SharedFindings.of(results, finding -> true);
        List<String> notes = new ArrayList<>();
        Map<Integer, Set<Integer>> pointers = new HashMap<>();
        Set<SharedFindings.Mention> noted = new HashSet<>();
        for (List<SharedFindings.Mention> group : all.groups()) {
            if (SharedFindings.subjectsIn(group) > 1) {
                notes.add("  [" + (notes.size() + 1) + "] " + line(all, group));
                noted.addAll(group);
                group.forEach(each -> pointers.computeIfAbsent(each.subject(), key -> new TreeSet<>())
                        .add(notes.size()));
            }
        }
        for (int index = 0; index < results.size(); index++) {
            int subject = index;
            SubjectResult each = results.get(subject);
            println(
                    out,
                    pointers.containsKey(subject)
                            ? tr(
                                    "{analysis}: {subject} (see the notes {notes} at the end)",
                                    analysis.title(),
                                    each.name(),
                                    pointers.get(subject).toString())
                            : tr("{analysis}: {subject}", analysis.title(), each.name()));
            out.println();
            grid(
                    out,
                    each.result().figures().stream()
                            .map(figure -> List.of(
                                    figure.label(),
                                    figure.number(each.units()),
                                    each.units().symbol(figure.unit()),
                                    figure.caveat()))
                            .toList(),
                    column -> column == 1);
            lines(
                    out,
                    each.result().findings().stream()
                            .filter(finding ->
                                    !noted.contains(new SharedFindings.Mention(subject, each.name(), finding)))
                            .map(TextOutput::line)
                            .toList());
            for (Table table : choice.of(each.result())) {
                if (choice.isExplicit() || results.size() == 1) {
                    out.println();
                    out.println(table.title());
                    table(
                            out,
                            table,
                            each.units(),
                            choice.isExplicit() || table.rows() <= SHORT_TABLE ? table.rows() : 5);
                }
            }
            out.println();
        }
        notes.forEach(note -> println(out, note));
    }

    /** Prints a row for each subject, with its headline figures. */
    public static void overview(PrintWriter out, List<SubjectResult> results) {
        List<SubjectResult> done =
                results.stream().filter(each -> each.refusal().isEmpty()).toList();
        Table.Builder<SubjectResult> table =
                Table.of("overview", Message.EMPTY, done).message("subject", msg("Zone"), SubjectResult::name);
        done.stream()
                .limit(1)
                .flatMap(each -> each.result().figures().stream())
                .filter(Figure::isHeadline)
                .forEach(figure -> table.number(
                        figure.id(),
                        figure.labelMessage(),
                        figure.unit(),
                        each -> each.result()
                                .figure(figure.id())
                                .map(Figure::amount)
                                .orElse(OptionalDouble.empty())
                                .orElse(Double.NaN)));
        table(out, table.whenEmpty(msg("No zone has a result.")).build(), DisplayUnits.METRIC, done.size());
        SharedFindings all = SharedFindings.of(results, finding -> finding.severity() != Severity.INFO);
        lines(out, all.groups().stream().map(group -> "  " + line(all, group)).toList());
    }

    /** Prints the findings of an import. One that is the same for many files or zones is printed once, with their names. */
    public static void findings(PrintWriter out, List<Finding> findings) {
        Map<Finding, List<Finding>> alike = new LinkedHashMap<>();
        for (Finding finding : findings) {
            alike.computeIfAbsent(finding.reworded(finding.wording().withoutPlace()), key -> new ArrayList<>())
                    .add(finding);
        }
        List<String> lines = new ArrayList<>();
        alike.forEach((shared, group) -> {
            if (group.size() > FEW) {
                lines.add(repeated(shared, group));
            } else {
                group.forEach(each -> lines.add(line(each)));
            }
        });
        lines(out, lines);
    }

    private static String repeated(Finding shared, List<Finding> group) {
        List<Message> places =
                group.stream().flatMap(each -> each.wording().place().stream()).toList();

        return places.isEmpty()
                ? tr("{finding} ({count} times)", line(shared), group.size())
                : tr("{finding} ({count} times: {places})", line(shared), group.size(), SharedFindings.names(places));
    }

    private static String line(Finding finding) {
        return "  " + tr("{severity}: {finding}", severity(finding), message(finding));
    }

    private static String line(SharedFindings all, List<SharedFindings.Mention> group) {
        return tr(
                "{severity}: {subjects}: {finding}",
                severity(group.getFirst().finding()),
                all.subjectsOf(group),
                SharedFindings.wordingOf(group));
    }

    static Message severity(Finding finding) {
        return switch (finding.severity()) {
            case INFO -> msg("info");
            case WARNING -> msg("warning");
            case ERROR -> msg("error");
        };
    }

    private static void lines(PrintWriter out, List<String> lines) {
        if (!lines.isEmpty()) {
            out.println();
        }
        lines.forEach(line -> println(out, line));
    }

    /** Prints a line without control characters, so that a name from a file cannot steer the terminal. */
    static void println(PrintWriter out, String line) {
        out.println(CONTROL.matcher(line).replaceAll(" "));
    }

    /** Returns a finding's message, with the key to set where it is about a setting. */
    public static Message message(Finding given) {
        Finding finding = FlagAdvice.addTo(given);
        return finding.input()
                .filter(input -> !input.equals(Finding.READINGS))
                .map(key -> msg("{finding} [{key}]", finding.wording(), key))
                .orElse(finding.wording());
    }

    public static void table(PrintWriter out, Table table, DisplayUnits units, int rows) {
        if (table.rows() == 0) {
            out.println("  " + table.whenEmpty());
            return;
        }
        List<IntFunction<String>> texts =
                table.columns().stream().map(column -> column.texts(units)).toList();
        List<List<String>> lines = new ArrayList<>();
        lines.add(table.columns().stream().map(column -> column.heading(units)).toList());
        IntStream.range(0, rows)
                .forEach(row ->
                        lines.add(texts.stream().map(text -> text.apply(row)).toList()));
        grid(out, lines, column -> table.columns().get(column) instanceof Column.Numbers);
        if (rows < table.rows()) {
            out.println("  "
                    + tr(
                            "… and {count, number} more rows. To see them all, add --tables {id}",
                            table.rows() - rows,
                            table.id()));
        }
    }

    private static void grid(PrintWriter out, List<List<String>> lines, IntPredicate alignRight) {
        int[] widths = new int[lines.isEmpty() ? 0 : lines.getFirst().size()];
        lines.forEach(line -> Arrays.setAll(
                widths, column -> Math.max(widths[column], line.get(column).length())));
        for (List<String> line : lines) {
            var text = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                String padding = " ".repeat(widths[column] - line.get(column).length());
                text.append("  ")
                        .append(alignRight.test(column) ? padding + line.get(column) : line.get(column) + padding);
            }
            println(out, text.toString().stripTrailing());
        }
    }
}
