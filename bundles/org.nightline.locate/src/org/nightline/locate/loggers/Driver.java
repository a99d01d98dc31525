package org.nightline.locate.loggers;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nightline.core.ChannelInfo;
import org.nightline.core.units.Unit;
import org.nightline.hydraulics.driven.Drive;
import org.nightline.hydraulics.inp.Link;
import org.nightline.hydraulics.inp.Network;

/** A channel that drives a tank, a reservoir, a pump or a PRV of the model. */
public record Driver(ChannelInfo channel, Drive drive) {
    /** The words that may stand beside an element's id in a channel's name, in our languages. */
    private static final Set<String> WORDS = Set.of(("level head pressure outlet downstream flow tank reservoir pump"
                    + " nivel presión salida caudal depósito bomba de nível pressão saída vazão reservatório"
                    + " niveau pression aval débit réservoir pompe")
            .split(" "));

    /** Finds the element that a channel is named after or linked to, as in "T1" or "T1 level". */
    static Optional<Driver> of(ChannelInfo channel, String name, Network network) {
        List<String> rest = Stream.of(name.strip().split("\\s+"))
                .filter(word -> !WORDS.contains(word.toLowerCase(Locale.ROOT)))
                .toList();
        List<Drive> all = elements(channel.quantity(), network).toList();
        return Stream.of(name, String.join(" ", rest))
                .flatMap(id -> Stream.concat(
                        all.stream().filter(drive -> id(drive, network).equals(id)),
                        all.stream().filter(drive -> id(drive, network).equalsIgnoreCase(id))))
                .findFirst()
                .map(drive -> new Driver(channel, drive));
    }

    private static Stream<Drive> elements(Unit quantity, Network network) {
        boolean flow = quantity == Unit.FLOW;
        return Stream.concat(
                IntStream.range(network.junctions(), flow ? 0 : network.nodes().size())
                        .mapToObj(node -> new Drive(Drive.Kind.HEAD, node)),
                IntStream.range(0, network.links().size())
                        .filter(k -> network.links().get(k).kind == Link.Kind.PRV
                                || flow && network.links().get(k).kind == Link.Kind.PUMP)
                        .mapToObj(k -> new Drive(flow ? Drive.Kind.FLOW : Drive.Kind.OUTLET_PRESSURE, k)));
    }

    private static String id(Drive drive, Network network) {
        return drive.kind() == Drive.Kind.HEAD
                ? network.nodes().get(drive.index()).id
                : network.links().get(drive.index()).id;
    }

    public String element(Network network) {
        return id(drive, network);
    }
}
