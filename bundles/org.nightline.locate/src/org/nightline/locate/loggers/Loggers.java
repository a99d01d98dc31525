package org.nightline.locate.loggers;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nightline.core.ChannelInfo;
import org.nightline.core.Refusal;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Finding;
import org.nightline.core.settings.Proposal;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;
import org.nightline.hydraulics.inp.InpReader;
import org.nightline.hydraulics.inp.Network;
import org.nightline.hydraulics.run.LoadedModel;

/**
 * A zone's pressure channels, the junctions at which they stand, and the channels that drive its model.
 *
 * @param unlinked the channels that are not linked to a junction
 * @param awaitingLink those of them that the user has not left out on purpose
 */
public record Loggers(
        List<Logger> linked,
        List<Driver> drivers,
        List<String> unlinked,
        List<String> awaitingLink,
        LoggerLinks links,
        List<Finding> findings) {
    /** The topic of the doubt about a leak that the loggers cannot place. */
    public static final Message TOO_FEW = msg("too few loggers").coded("loggers");

    private static final int MOST = 150;

    public record Logger(String channel, int junction) {}

    /** Tells whether a zone has a model with a logger at one of its junctions. */
    public static boolean areLinked(Snapshot input) {
        try {
            return input.document(LoadedModel.TYPE)
                    .filter(file -> !of(input, InpReader.read(file)).linked().isEmpty())
                    .isPresent();
        } catch (Refusal unreadable) {
            // Its result says why.
            return true;
        }
    }

    public static Loggers of(Snapshot input, Network network) {
        Map<String, Integer> exact = new HashMap<>();
        Map<String, Integer> anyCase = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (int i = 0; i < network.junctions(); i++) {
            exact.put(network.nodes().get(i).id, i);
            // Ids that differ only in their case must be spelt exactly.
            anyCase.merge(network.nodes().get(i).id, i, (one, other) -> -1);
        }
        LoggerLinks links = LoggerLinks.parse(input.find(LoggerLinks.SETTING).orElse(""));
        Set<String> absent = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        absent.addAll(links.junctions().keySet());
        var loggers = new Loggers(
                new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), links, new ArrayList<>());
        for (ChannelInfo channel : input.channels()) {

            // A renamed channel keeps its place, unless its new name gives it another.
            String name = names(input, channel)
                    .filter(each -> links.junctions().containsKey(each)
                            || channel.quantity() == Unit.PRESSURE && anyCase.containsKey(each)
                            || Driver.of(channel, each, network).isPresent())
                    .findFirst()
                    .orElse(channel.name());
            String id = links.junctions().getOrDefault(name, name);
            int junction =
                    channel.quantity() == Unit.PRESSURE ? exact.getOrDefault(id, anyCase.getOrDefault(id, -1)) : -1;
            Optional<Driver> driver = junction < 0 ? Driver.of(channel, id, network) : Optional.empty();
            if (driver.isPresent() || channel.quantity() != Unit.PRESSURE) {
                if (driver.isPresent() || id.isEmpty()) {
                    names(input, channel).forEach(absent::remove);
                }
                driver.ifPresent(found -> loggers.add(found, network));
                continue;
            }
            boolean entered = absent.contains(name);
            names(input, channel).forEach(absent::remove);
            if (junction >= 0) {
                loggers.linked.add(new Logger(channel.name(), junction));
            } else {
                loggers.unlinked.add(channel.name());
                if (!links.junctions().containsKey(name)) {
                    loggers.awaitingLink.add(channel.name());
                }
            }
            if (junction < 0 && entered && !id.isEmpty()) {
                loggers.warn(msg(
                        "“{channel}” is not used, because it is linked to ''{id}'', which is not a junction in the model.",
                        channel.name(),
                        id));
            }
        }
        loggers.check(absent);
        return loggers;
    }

    /** @param absent the names that are linked, but that no channel has */
    private void check(Set<String> absent) {
        if (!absent.isEmpty()) {
            warn(msg(
                    "These names are linked to junctions, but are not pressure channels of the zone: {channels}.",
                    LoadedModel.shortList(List.copyOf(absent))));
        }
        if (linked.size() > MOST) {
            throw new Refusal(
                    msg("{count} loggers are linked to junctions, but the limit is {most}.", linked.size(), MOST),
                    LoggerLinks.SETTING);
        }

        if (!awaitingLink.isEmpty()) {
            findings.add(Finding.info(msg(
                                    "These pressure channels are not used, because they are not linked to a junction: {channels}.",
                                    LoadedModel.shortList(awaitingLink))
                            .followedBy(msg("They can be linked on the map of the Leak location page.")))
                    .about(LoggerLinks.SETTING));
        }
    }

    /** Returns a channel's name, and then its former names that no other channel has taken. */
    private static Stream<String> names(Snapshot input, ChannelInfo channel) {
        return Stream.concat(
                Stream.of(channel.name()),
                input.formerNames(channel.name()).stream()
                        .filter(name -> input.channels().stream()
                                .noneMatch(other -> other.name().equalsIgnoreCase(name))));
    }

    private void add(Driver driver, Network network) {
        drivers.stream()
                .filter(other -> other.drive().equals(driver.drive()))
                .findFirst()
                .ifPresentOrElse(
                        other -> warn(msg(
                                "“{channel}” is not used, because “{other}” already drives ''{id}''.",
                                driver.channel().name(),
                                other.channel().name(),
                                driver.element(network))),
                        () -> drivers.add(driver));
    }

    private void warn(Message message) {
        findings.add(Finding.warning(message).about(LoggerLinks.SETTING));
    }

    /** Returns what a click on a junction offers: to unlink its logger, or to link one to it. */
    public List<Proposal> choicesAt(Network network, String id) {
        if (network.nodes().stream().limit(network.junctions()).noneMatch(node -> node.id.equals(id))) {
            return List.of();
        }
        Map<Boolean, List<String>> here = linked.stream()
                .collect(Collectors.partitioningBy(
                        logger -> network.nodes().get(logger.junction).id.equals(id),
                        Collectors.mapping(Logger::channel, Collectors.toList())));
        if (!here.get(true).isEmpty()) {
            return here.get(true).stream()
                    .map(channel -> choice(msg("Unlink “{channel}” from {junction}", channel, id), channel, ""))
                    .toList();
        }
        return unlinked.stream()
                .map(channel -> choice(msg("Link “{channel}” to {junction}", channel, id), channel, id))
                .toList();
    }

    private Proposal choice(Message label, String channel, String junction) {
        return Proposal.of(label)
                .set(LoggerLinks.SETTING, links.with(channel, junction).toString());
    }
}
