package org.nightline.locate.internal;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.nightline.core.ChannelInfo;
import org.nightline.core.Refusal;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Finding;
import org.nightline.core.settings.Proposal;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;
import org.nightline.hydraulics.inp.Network;
import org.nightline.hydraulics.run.LoadedModel;

/**
 * A zone's pressure channels, and the junctions at which they stand.
 *
 * @param unlinked the channels that are not linked to a junction
 */
record Loggers(List<Logger> linked, List<String> unlinked, LoggerLinks links, List<Finding> findings) {
    private static final int MOST = 150;

    record Logger(String channel, int junction) {}

    static Loggers of(Snapshot input, Network network) {
        Map<String, Integer> exact = new HashMap<>();
        Map<String, Integer> anyCase = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (int i = 0; i < network.junctions(); i++) {
            exact.put(network.nodes().get(i).id, i);
            // Ids that differ only in their case must be spelt exactly.
            anyCase.merge(network.nodes().get(i).id, i, (one, other) -> -1);
        }
        LoggerLinks links = LoggerLinks.parse(input.find(LocateSettings.LINKS).orElse(""));
        Set<String> absent = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        absent.addAll(links.junctions().keySet());
        var loggers = new Loggers(new ArrayList<>(), new ArrayList<>(), links, new ArrayList<>());
        for (ChannelInfo channel : input.channels()) {
            if (channel.quantity() != Unit.PRESSURE) {
                continue;
            }
            boolean entered = absent.remove(channel.name());
            String id = links.junctions().getOrDefault(channel.name(), channel.name());
            int junction = exact.getOrDefault(id, anyCase.getOrDefault(id, -1));
            if (junction >= 0) {
                loggers.linked.add(new Logger(channel.name(), junction));
            } else {
                loggers.unlinked.add(channel.name());
            }
            if (junction < 0 && entered && !id.isEmpty()) {
                loggers.warn(msg(
                        "“{channel}” is not used, because it is linked to ''{id}'', which is not a junction in the model.",
                        channel.name(),
                        id));
            }
        }
        if (!absent.isEmpty()) {
            loggers.warn(msg(
                    "These names are linked to junctions, but are not pressure channels of the zone: {channels}.",
                    LoadedModel.shortList(List.copyOf(absent))));
        }
        if (loggers.linked.size() > MOST) {
            throw new Refusal(
                    msg(
                            "{count} loggers are linked to junctions, but the limit is {most}.",
                            loggers.linked.size(),
                            MOST),
                    LocateSettings.LINKS);
        }
        List<String> awaitingLink = loggers.awaitingLink();
        if (!awaitingLink.isEmpty()) {
            loggers.findings.add(Finding.info(msg(
                                    "These pressure channels are not used, because they are not linked to a junction: {channels}.",
                                    LoadedModel.shortList(awaitingLink))
                            .followedBy(msg("They can be linked on the map of the Leak location page.")))
                    .about(LocateSettings.LINKS));
        }
        return loggers;
    }

    /** Returns the channels that are not linked to a junction, apart from those that the user has left out on purpose. */
    List<String> awaitingLink() {
        return unlinked.stream()
                .filter(name -> !links.junctions().containsKey(name))
                .toList();
    }

    private void warn(Message message) {
        findings.add(Finding.warning(message).about(LocateSettings.LINKS));
    }

    /** Returns what a click on a junction offers: to unlink its logger, or to link one to it. */
    List<Proposal> choicesAt(Network network, String id) {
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
                .set(LocateSettings.LINKS, links.with(channel, junction).toString());
    }
}
