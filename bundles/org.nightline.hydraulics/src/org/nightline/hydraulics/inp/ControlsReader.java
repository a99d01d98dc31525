package org.nightline.hydraulics.inp;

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
 * @param ignoredActions collects the actions of rules that do nothing
 */
record ControlsReader(
        Options options,
        List<Node> nodes,
        Map<String, Integer> nodeIds,
        List<Link> links,
        Map<String, Integer> linkIds,
        List<InpLine> ignoredActions) {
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

    private Action action(InpLine line, int at, Link link) {
        if (link.kind == Link.Kind.CHECK_VALVE) {
            throw line.fault(msg("A check valve cannot be opened or closed."));
        }
        boolean pump = link.kind == Link.Kind.PUMP;
        if (line.is(at, "OPEN") || line.is(at, "CLOS")) {
            return line.is(at, "OPEN")
                    ? new Action(Status.OPEN, pump ? 1 : Double.NaN)
                    : new Action(Status.CLOSED, pump ? 0 : Double.NaN);
        }
        if (line.is(at, "ACTI")) {
            return link.start;
        }
        if (link.kind == Link.Kind.GPV) {
            throw line.fault(msg("A general-purpose valve can only be opened or closed."));
        }
        if (pump || link.kind.isPipe()) {
            return new Action(
                    line.number(at) <= 0 ? Status.CLOSED : Status.OPEN,
                    pump ? line.unsigned(at, msg("The pump speed cannot be negative.")) : Double.NaN);
        }
        return new Action(Status.ACTIVE, line.number(at) / options.settingScale(link));
    }

    void status(InpLine line) {
        if (line.size() > 3) {
            throw line.fault(msg(
                    "The line must give one link, or the first and last links of a range, followed by the status."));
        }
        if (line.size() < 3) {
            Link link = links.get(line.find(linkIds, 0, InpLine.Target.LINK));
            link.start = action(line, 1, link);
            return;
        }
        List<Link> range = links.stream()
                .filter(link -> link.kind != Link.Kind.CHECK_VALVE && isBetween(link.id, line.word(0), line.word(1)))
                .toList();
        if (range.isEmpty()) {
            throw line.fault(msg(
                    "The model has no link in the range from ''{first}'' to ''{last}''.", line.word(0), line.word(1)));
        }
        range.forEach(link -> link.start = action(line, 2, link));
    }

    /** Tells whether an id lies in a range. As in EPANET, ids are compared as numbers where both ends start with one, and otherwise as text. */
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

    Control control(InpLine whole) {
        boolean disabled = whole.is(whole.size() - 1, "DISABLED");
        var line = new InpLine(
                whole.number(), whole.section(), whole.words().subList(0, whole.size() - (disabled ? 1 : 0)));
        int link = line.find(linkIds, 1, InpLine.Target.LINK);
        Action action = action(line, 2, links.get(link));
        if (disabled) {
            return new Control(link, action, Control.Trigger.TIME, -1, -1);
        }
        if (line.is(4, "TIME")) {
            return new Control(link, action, Control.Trigger.TIME, -1, line.time(5));
        }
        if (line.is(4, "CLOCK")) {
            return new Control(link, action, Control.Trigger.CLOCK, -1, line.time(5) % LocalClock.DAY);
        }
        int index = line.find(nodeIds, 5, InpLine.Target.NODE);
        Node node = nodes.get(index);
        if (!line.is(6, "ABOVE") && !line.is(6, "BELOW")) {
            throw line.fault(msg("''{text}'' is not ABOVE or BELOW.", line.word(6)));
        }
        return new Control(
                link,
                action,
                line.is(6, "ABOVE") ? Control.Trigger.ABOVE : Control.Trigger.BELOW,
                index,
                node.elevation + line.number(7) / (node.tank.isPresent() ? options.length : options.pressure));
    }

    List<Rule> rules(List<InpLine> lines) {
        List<Rule> rules = new ArrayList<>();
        for (int start = 0, end = 1; start < lines.size(); start = end++) {
            while (end < lines.size() && !lines.get(end).is(0, "RULE")) {
                end++;
            }
            rule(lines.subList(start, end)).ifPresent(rules::add);
        }
        return List.copyOf(rules);
    }
    /** Reads one rule, or returns nothing where it is disabled. */
    private Optional<Rule> rule(List<InpLine> lines) {
        List<Rule.Premise> premises = new ArrayList<>();
        List<Rule.LinkAction> actions = new ArrayList<>();
        List<Rule.LinkAction> otherwise = new ArrayList<>();
        double priority = 0;
        for (InpLine line : lines.subList(1, lines.size())) {
            if (line.is(0, "DISABLED")) {
                return Optional.empty();
            }
            if (line.is(0, "PRIO")) {
                priority = line.number(1);
            } else if (premises.isEmpty()
                    ? line.is(0, "IF")
                    : actions.isEmpty() && (line.is(0, "AND") || line.is(0, "OR"))) {
                premises.add(premise(line));
            } else if (!premises.isEmpty() && otherwise.isEmpty() && line.is(0, actions.isEmpty() ? "THEN" : "AND")) {
                actions.add(linkAction(line));
            } else if (!actions.isEmpty() && line.is(0, otherwise.isEmpty() ? "ELSE" : "AND")) {
                otherwise.add(linkAction(line));
            } else {
                throw line.fault(msg("''{text}'' is not allowed at this point in a rule.", line.word(0)));
            }
        }
        if (!lines.getFirst().is(0, "RULE") || actions.isEmpty()) {
            throw lines.getFirst().fault(msg("A rule must have a RULE line, an IF line and a THEN line."));
        }
        return Optional.of(new Rule(List.copyOf(premises), List.copyOf(actions), List.copyOf(otherwise), priority));
    }

    private Rule.LinkAction linkAction(InpLine line) {
        int link = line.find(linkIds, 2, InpLine.Target.LINK);
        // EPANET takes "STATUS IS ACTIVE" in a rule, and then does nothing.
        if (line.is(5, "ACTI")) {
            ignoredActions.add(line);
            return new Rule.LinkAction(link, new Action(Status.ACTIVE, Double.NaN), false);
        }
        return new Rule.LinkAction(link, action(line, 5, links.get(link)), line.isNumber(5));
    }

    private Rule.Premise premise(InpLine line) {
        boolean system = line.is(1, "SYST");
        boolean onLink = Stream.of("LINK", "PIPE", "PUMP", "VALV").anyMatch(object -> line.is(1, object));
        int at = system ? 2 : 3;
        int index = system
                ? -1
                : onLink ? line.find(linkIds, 2, InpLine.Target.LINK) : line.find(nodeIds, 2, InpLine.Target.NODE);
        Set<Rule.Variable> allowed = system
                ? EnumSet.of(Rule.Variable.TIME, Rule.Variable.CLOCKTIME)
                : onLink
                        ? EnumSet.range(Rule.Variable.FLOW, Rule.Variable.STATUS)
                        : EnumSet.range(Rule.Variable.DEMAND, Rule.Variable.DRAINTIME);
        Rule.Variable variable = system && line.is(at, "DEMA")
                ? Rule.Variable.SYSTEM_DEMAND
                : !system && !onLink && line.is(at, "GRAD")
                        ? Rule.Variable.HEAD
                        : allowed.stream()
                                .filter(each -> line.is(at, each.name().substring(0, 4)))
                                .findFirst()
                                .orElseThrow(() -> line.fault(msg(
                                        "''{text}'' is not an attribute that a rule can test for this object.",
                                        line.word(at))));
        Rule.Relation relation = Optional.ofNullable(
                        RELATIONS.get(line.word(at + 1).toUpperCase(Locale.ROOT)))
                .orElseThrow(() -> line.fault(
                        msg("''{text}'' is not a comparison such as =, <, >, ABOVE or BELOW.", line.word(at + 1))));
        double value = switch (variable) {
            case TIME, CLOCKTIME -> line.time(at + 2);
            case FILLTIME, DRAINTIME -> 3600 * line.number(at + 2);
            case STATUS ->
                Stream.of(Status.OPEN, Status.CLOSED, Status.ACTIVE)
                        .filter(status -> line.is(at + 2, status.name()))
                        .findFirst()
                        .orElseThrow(
                                () -> line.fault(msg("''{text}'' is not OPEN, CLOSED or ACTIVE.", line.word(at + 2))))
                        .ordinal();
            default -> line.number(at + 2);
        };
        return new Rule.Premise(
                line.is(0, "OR"),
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
