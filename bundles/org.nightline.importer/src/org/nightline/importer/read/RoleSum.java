package org.nightline.importer.read;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nightline.core.Refusal;
import org.nightline.core.Role;
import org.nightline.core.text.Message;
import org.nightline.importer.parse.Heading;

/** A role as one channel or a signed sum of them: {@code inflow=north+south-'DMA 3'}. Critical points are listed with +. */
public record RoleSum(Role role, List<Term> terms) {
    private static final Pattern TERM = Pattern.compile("\\G\\s*([-+]?)\\s*(?:'([^']*)'|\"([^\"]*)\"|([^-+'\"]+))\\s*");

    public record Term(String channel, boolean subtracted) {}

    public static RoleSum parse(String text) {
        String[] sides = text.split("=", 2);
        Role role = Role.byId(sides[0].strip())
                .filter(found -> sides.length == 2)
                .orElseThrow(() -> new Refusal(msg(
                        "''{text}'' is not in the form ROLE=CHANNEL, where ROLE is {roles}.",
                        text,
                        Message.anyOf(Stream.of(Role.values()).map(Role::id).toList()))));
        List<Term> terms = new ArrayList<>();
        int end = 0;
        for (Matcher term = TERM.matcher(sides[1]); term.find(); end = term.end()) {
            String name = Stream.of(term.group(2), term.group(3), term.group(4))
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElseThrow();
            terms.add(new Term(name.strip(), term.group(1).equals("-")));
        }
        if (terms.isEmpty() || end < sides[1].length()) {
            throw new Refusal(msg(
                    "''{text}'' is not a sum of channels. If a channel's name contains + or -, put the name in quotes.",
                    sides[1]));
        }
        boolean listsPoints = role == Role.CRITICAL && terms.stream().noneMatch(Term::subtracted);
        if (terms.size() > 1 && role != Role.INFLOW && !listsPoints) {
            throw new Refusal(
                    msg("Pressures cannot be added up, so the role {role} takes only one channel.", role.id()));
        }
        return new RoleSum(role, List.copyOf(terms));
    }

    /** Gives the role to these channels, and takes it from all others. */
    public List<LoggerChannel> apply(List<LoggerChannel> channels) {
        List<LoggerChannel> result = new ArrayList<>(channels.stream()
                .map(channel ->
                        channel.role().equals(Optional.of(role)) ? channel.as(Optional.empty(), false) : channel)
                .toList());
        for (Term term : terms) {
            int[] named = IntStream.range(0, channels.size())
                    .filter(i -> isNamed(channels.get(i).name(), term))
                    .toArray();
            if (named.length != 1) {
                throw unknown(term, named.length, channels.stream().map(LoggerChannel::name));
            }
            LoggerChannel channel = result.get(named[0]);
            if (channel.role().equals(Optional.of(role))) {
                throw new Refusal(msg("The channel “{channel}” appears twice in the sum.", channel.name()));
            }
            if (channel.unit().isPresent() && !channel.suits(role)) {
                throw new Refusal(msg(
                        "The channel “{channel}” is in {unit}, so it cannot have the role {role}.",
                        channel.name(),
                        channel.unit().get().symbol(),
                        role.id()));
            }
            result.set(named[0], channel.as(Optional.of(role), term.subtracted()));
        }
        return result;
    }

    private static boolean isNamed(String name, Term term) {
        return name.equalsIgnoreCase(term.channel())
                || name.equalsIgnoreCase(Heading.of(term.channel()).name());
    }

    private static Refusal unknown(Term term, int matches, Stream<String> names) {
        String known = names.limit(30).collect(Collectors.joining(", "));
        return new Refusal(
                matches == 0
                        ? msg("No channel is named “{channel}”. The channels are: {channels}.", term.channel(), known)
                        : msg(
                                "Several channels are named “{channel}”. The channels are: {channels}.",
                                term.channel(),
                                known));
    }
}
