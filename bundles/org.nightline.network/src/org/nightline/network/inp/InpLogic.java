package org.nightline.network.inp;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.nightline.core.series.LocalClock;

/**
 * Reads what opens, closes and sets links: [STATUS], [CONTROLS] and [RULES].
 *
 * @param idle collects the actions of rules that do nothing
 */
record InpLogic(
        Options options,
        List<Node> nodes,
        Map<String, Integer> nodeIds,
        List<Link> links,
        Map<String, Integer> linkIds,
        List<Entry> idle) {
    private static final Map<String, Rule.Relation> RELATIONS = Map.of(
            "=",
            Rule.Relation.EQUAL,
            "IS",
            Rule.Relation.EQUAL,
            "<>",
            Rule.Relation.UNEQUAL,
            "NOT",
            Rule.Relation.UNEQUAL,
            "<",
            Rule.Relation.BELOW,
            "BELOW",
            Rule.Relation.BELOW,
            "<=",
            Rule.Relation.AT_MOST,
            ">",
            Rule.Relation.ABOVE,
            "ABOVE",
            Rule.Relation.ABOVE,
            ">=",
            Rule.Relation.AT_LEAST);

    private Action action(Entry entry, int at, Link link) {
        if (link.kind == Link.Kind.CHECK_VALVE) {
            throw entry.fault(msg("a check valve cannot be opened or closed."));
        }
        boolean pump = link.kind == Link.Kind.PUMP;
        if (entry.is(at, "OPEN") || entry.is(at, "CLOS")) {
            return entry.is(at, "OPEN")
                    ? new Action(Status.OPEN, pump ? 1 : Double.NaN)
                    : new Action(Status.CLOSED, pump ? 0 : Double.NaN);
        }
        if (entry.is(at, "ACTI")) {
            return link.start;
        }
        if (link.kind == Link.Kind.GPV) {
            throw entry.fault(msg("a general-purpose valve can only be opened or closed."));
        }
        if (pump || link.kind.isPipe()) {
            return new Action(
                    entry.number(at) <= 0 ? Status.CLOSED : Status.OPEN,
                    pump ? entry.unsigned(at, msg("A speed cannot be negative.")) : Double.NaN);
        }
        return new Action(Status.ACTIVE, entry.number(at) / options.settingScale(link));
    }

    void status(Entry entry) {
        if (entry.size() > 3) {
            throw entry.fault(msg("give one link, or the first and last of a range, and then the status."));
        }
        if (entry.size() < 3) {
            Link link = links.get(entry.find(linkIds, 0, Entry.Target.LINK));
            link.start = action(entry, 1, link);
            return;
        }
        List<Link> range = links.stream()
                .filter(link -> link.kind != Link.Kind.CHECK_VALVE && isBetween(link.id, entry.word(0), entry.word(1)))
                .toList();
        if (range.isEmpty()) {
            throw entry.fault(
                    msg("no link lies in the range from ''{first}'' to ''{last}''.", entry.word(0), entry.word(1)));
        }
        range.forEach(link -> link.start = action(entry, 2, link));
    }

    /** As in EPANET: by number where both ends start with one, and else in the order of the alphabet. */
    private static boolean isBetween(String id, String first, String last) {
        return leadingNumber(first) > 0 && leadingNumber(last) > 0
                ? leadingNumber(id) >= leadingNumber(first) && leadingNumber(id) <= leadingNumber(last)
                : id.compareTo(first) >= 0 && id.compareTo(last) <= 0;
    }

    private static long leadingNumber(String id) {
        int digits = 0;
        while (digits < Math.min(18, id.length()) && id.charAt(digits) >= '0' && id.charAt(digits) <= '9') {
            digits++;
        }
        return digits == 0 ? 0 : Long.parseLong(id, 0, digits, 10);
    }

    Control control(Entry whole) {
        boolean disabled = whole.is(whole.size() - 1, "DISABLED");
        var entry =
                new Entry(whole.number(), whole.section(), whole.words().subList(0, whole.size() - (disabled ? 1 : 0)));
        int link = entry.find(linkIds, 1, Entry.Target.LINK);
        Action action = action(entry, 2, links.get(link));
        if (disabled) {
            return new Control(link, action, Control.Trigger.TIME, -1, -1);
        }
        if (entry.is(4, "TIME")) {
            return new Control(link, action, Control.Trigger.TIME, -1, entry.time(5));
        }
        if (entry.is(4, "CLOCK")) {
            return new Control(link, action, Control.Trigger.CLOCK, -1, entry.time(5) % LocalClock.DAY);
        }
        int index = entry.find(nodeIds, 5, Entry.Target.NODE);
        Node node = nodes.get(index);
        if (!entry.is(6, "ABOVE") && !entry.is(6, "BELOW")) {
            throw entry.fault(msg("''{text}'' is not ABOVE or BELOW.", entry.word(6)));
        }
        return new Control(
                link,
                action,
                entry.is(6, "ABOVE") ? Control.Trigger.ABOVE : Control.Trigger.BELOW,
                index,
                node.elevation + entry.number(7) / (node.tank.isPresent() ? options.length : options.pressure));
    }

    List<Rule> rules(List<Entry> entries) {
        List<Rule> rules = new ArrayList<>();
        for (int start = 0, end = 1; start < entries.size(); start = end++) {
            while (end < entries.size() && !entries.get(end).is(0, "RULE")) {
                end++;
            }
            rule(entries.subList(start, end)).ifPresent(rules::add);
        }
        return List.copyOf(rules);
    }
    /** Empty where it is disabled. */
    private Optional<Rule> rule(List<Entry> entries) {
        List<Rule.Premise> premises = new ArrayList<>();
        List<Rule.Step> actions = new ArrayList<>();
        List<Rule.Step> otherwise = new ArrayList<>();
        double priority = 0;
        for (Entry entry : entries.subList(1, entries.size())) {
            if (entry.is(0, "DISABLED")) {
                return Optional.empty();
            }
            if (entry.is(0, "PRIO")) {
                priority = entry.number(1);
            } else if (premises.isEmpty()
                    ? entry.is(0, "IF")
                    : actions.isEmpty() && (entry.is(0, "AND") || entry.is(0, "OR"))) {
                premises.add(premise(entry));
            } else if (!premises.isEmpty() && otherwise.isEmpty() && entry.is(0, actions.isEmpty() ? "THEN" : "AND")) {
                actions.add(step(entry));
            } else if (!actions.isEmpty() && entry.is(0, otherwise.isEmpty() ? "ELSE" : "AND")) {
                otherwise.add(step(entry));
            } else {
                throw entry.fault(msg("''{text}'' does not belong at this place in a rule.", entry.word(0)));
            }
        }
        if (!entries.getFirst().is(0, "RULE") || actions.isEmpty()) {
            throw entries.getFirst().fault(msg("a rule has the lines RULE, IF and THEN."));
        }
        return Optional.of(new Rule(List.copyOf(premises), List.copyOf(actions), List.copyOf(otherwise), priority));
    }

    private Rule.Step step(Entry entry) {
        int link = entry.find(linkIds, 2, Entry.Target.LINK);
        // EPANET takes "STATUS IS ACTIVE" in a rule, and then does nothing.
        if (entry.is(5, "ACTI")) {
            idle.add(entry);
            return new Rule.Step(link, new Action(Status.ACTIVE, Double.NaN), false);
        }
        return new Rule.Step(link, action(entry, 5, links.get(link)), entry.isNumber(5));
    }

    private Rule.Premise premise(Entry entry) {
        boolean system = entry.is(1, "SYST");
        boolean onLink = Stream.of("LINK", "PIPE", "PUMP", "VALV").anyMatch(object -> entry.is(1, object));
        int at = system ? 2 : 3;
        int index = system
                ? -1
                : onLink ? entry.find(linkIds, 2, Entry.Target.LINK) : entry.find(nodeIds, 2, Entry.Target.NODE);
        Set<Rule.Variable> allowed = system
                ? EnumSet.of(Rule.Variable.TIME, Rule.Variable.CLOCKTIME)
                : onLink
                        ? EnumSet.range(Rule.Variable.FLOW, Rule.Variable.STATUS)
                        : EnumSet.range(Rule.Variable.DEMAND, Rule.Variable.DRAINTIME);
        Rule.Variable variable = system && entry.is(at, "DEMA")
                ? Rule.Variable.SYSTEM_DEMAND
                : !system && !onLink && entry.is(at, "GRAD")
                        ? Rule.Variable.HEAD
                        : allowed.stream()
                                .filter(each -> entry.is(at, each.name().substring(0, 4)))
                                .findFirst()
                                .orElseThrow(
                                        () -> entry.fault(msg("a rule cannot test ''{text}'' here.", entry.word(at))));
        Rule.Relation relation = Optional.ofNullable(
                        RELATIONS.get(entry.word(at + 1).toUpperCase(Locale.ROOT)))
                .orElseThrow(() -> entry.fault(msg("''{text}'' is not a comparison.", entry.word(at + 1))));
        double value = switch (variable) {
            case TIME, CLOCKTIME -> entry.time(at + 2);
            case FILLTIME, DRAINTIME -> 3600 * entry.number(at + 2);
            case STATUS ->
                Stream.of(Status.OPEN, Status.CLOSED, Status.ACTIVE)
                        .filter(status -> entry.is(at + 2, status.name()))
                        .findFirst()
                        .orElseThrow(
                                () -> entry.fault(msg("''{text}'' is not OPEN, CLOSED or ACTIVE.", entry.word(at + 2))))
                        .ordinal();
            default -> entry.number(at + 2);
        };
        return new Rule.Premise(
                entry.is(0, "OR"),
                variable,
                index,
                relation,
                value,
                switch (variable) {
                    case SYSTEM_DEMAND, DEMAND, FLOW -> options.flow;
                    case HEAD, LEVEL -> options.length;
                    case PRESSURE -> options.pressure;
                    case SETTING -> options.settingScale(links.get(index));
                    default -> 1;
                });
    }
}
