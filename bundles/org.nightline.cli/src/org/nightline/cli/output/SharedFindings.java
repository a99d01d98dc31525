package org.nightline.cli.output;

import static org.nightline.core.text.Message.msg;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Severity;
import org.nightline.core.text.Message;

/** Groups the findings of many subjects, so that a finding which several share is printed once. */
final class SharedFindings {
    /** Findings that differ in their numbers are each worth a line, until there are this many of them. */
    private static final int MANY = 6;

    private static final int MOST_NAMES = 30;

    /** @param subject its place among the subjects, since two may have one name */
    record Mention(int subject, Message name, Finding finding) {}

    private record Likeness(Severity severity, Optional<String> input, Object wording) {}

    private final int subjects;
    private final List<List<Mention>> groups;

    SharedFindings(int subjects, List<Mention> mentions) {
        this.subjects = subjects;
        groups = grouped(mentions, Message::patternKey)
                .flatMap(alike -> subjectsIn(alike) >= MANY ? Stream.of(alike) : grouped(alike, message -> message))
                .toList();
    }

    static SharedFindings of(List<SubjectResult> results, Predicate<Finding> wanted) {
        return new SharedFindings(
                results.size(),
                IntStream.range(0, results.size())
                        .boxed()
                        .flatMap(index -> results.get(index).result().findings().stream()
                                .filter(wanted)
                                .map(finding ->
                                        new Mention(index, results.get(index).name(), finding)))
                        .toList());
    }

    private static Stream<List<Mention>> grouped(List<Mention> mentions, Function<Message, Object> key) {
        return mentions.stream()
                .collect(Collectors.groupingBy(
                        each -> new Likeness(
                                each.finding().severity(),
                                each.finding().input(),
                                key.apply(each.finding().wording())),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream();
    }

    static long subjectsIn(List<Mention> group) {
        return group.stream().mapToInt(Mention::subject).distinct().count();
    }

    /** Returns the groups in the order in which their findings first occur. */
    List<List<Mention>> groups() {
        return groups;
    }

    /** Names the subjects of a group, as in "Hill", "Hill, Dale (2 of 5)" or "All 5". */
    Message subjectsOf(List<Mention> group) {
        long count = subjectsIn(group);
        if (count == 1) {
            return group.getFirst().name();
        }
        return count == subjects
                ? msg("All {count}", count)
                : msg(
                        "{names} ({count} of {all})",
                        names(group.stream().map(Mention::name).toList()),
                        count,
                        subjects);
    }

    /** Lists the first few of some names, each once. */
    static Message names(List<Message> all) {
        List<Message> names = all.stream().distinct().toList();
        Message shown = Message.joined(", ", names.subList(0, Math.min(MOST_NAMES, names.size())));
        return names.size() > MOST_NAMES ? msg("{names} and more", shown) : shown;
    }

    /** Returns what a group says. One subject's numbers are never passed off as those of all. */
    static Message wordingOf(List<Mention> group) {
        Mention first = group.getFirst();
        Message example = TextOutput.message(first.finding());
        return group.stream()
                        .allMatch(each ->
                                each.finding().wording().equals(first.finding().wording()))
                ? example
                : msg(
                        "The details differ, and --format json lists them all. For {subject}: {finding}",
                        first.name(),
                        example);
    }
}
