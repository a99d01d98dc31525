package org.nightline.engine.project;

import static org.nightline.core.text.Message.msg;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.nightline.core.Refusal;
import org.nightline.core.Role;
import org.nightline.core.results.Finding;
import org.nightline.core.text.Message;
import org.nightline.model.Batch;
import org.nightline.model.BoundaryMeter;
import org.nightline.model.Campaign;
import org.nightline.model.Channel;
import org.nightline.model.Element;
import org.nightline.model.Exclusion;
import org.nightline.model.ModelFactory;
import org.nightline.model.Utility;
import org.nightline.model.Zone;

/** Finds, adds and connects the meters that a utility stores once for the zones on both their sides. */
public final class BoundaryMeters {
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}_]+");
    private static final Pattern GENERIC = Pattern.compile(
            "(?:(?:net|zone|main|inlet) )?(?:(?:in|out)?flow(?: ?rate)?|inlet|outlet|q|value|reading|volume|pulses|meter|mean|column \\d+)");
    private static final Comparator<BoundaryMeter> BY_NAME = Comparator.comparing(BoundaryMeter::getName);

    private BoundaryMeters() {}

    /** Returns the form in which meters' names are compared, since a table and a logger seldom agree on capitals and spaces. */
    public static String key(String name) {
        return SPACES.matcher(Normalizer.normalize(name, Normalizer.Form.NFKC))
                .replaceAll(" ")
                .strip()
                .toLowerCase(Locale.ROOT);
    }

    /** Returns the zone's inlet meters, and then its outlet meters. */
    public static List<BoundaryMeter> of(Zone zone) {
        return Stream.concat(
                        zone.getInlets().stream().sorted(BY_NAME),
                        zone.getOutlets().stream().sorted(BY_NAME))
                .toList();
    }

    /** Returns the zones on the two sides of a meter, if any. The zone that it flows into comes first. */
    public static List<Zone> sides(BoundaryMeter meter) {
        return Stream.concat(Stream.ofNullable(meter.getInto()), Stream.ofNullable(meter.getOutOf()))
                .toList();
    }

    /** Returns the channels of the zone's campaigns that are added to its inflow, or subtracted from it. */
    public static List<Channel> ownInflows(Zone zone) {
        return zone.getCampaigns().stream()
                .filter(campaign -> !campaign.isSetAside())
                .flatMap(campaign -> campaign.getChannels().stream())
                .filter(channel -> channel.getRole().equals(Role.INFLOW.id()))
                .toList();
    }

    public static Optional<BoundaryMeter> named(Utility utility, String name) {
        String wanted = key(name);
        return utility.getMeters().stream()
                .filter(meter -> key(meter.getName()).equals(wanted))
                .findFirst();
    }

    /** Tells whether a name is one that many zones use for their own meter, such as "Inflow". */
    public static boolean isGeneric(String name) {
        return GENERIC.matcher(key(name)).matches();
    }

    /** Returns a utility's boundary meters, and then its zones' own flows. */
    public static List<Channel> flows(Utility utility) {
        return Stream.<Channel>concat(
                        Stream.concat(utility.getMeters().stream(), around(utility).stream())
                                .distinct(),
                        utility.getZones().stream()
                                .flatMap(zone -> zone.getCampaigns().stream())
                                .filter(campaign -> !campaign.isSetAside())
                                .flatMap(campaign -> campaign.getChannels().stream())
                                .filter(channel -> !channel.getBatches().isEmpty() && Corrections.isFlow(channel)))
                .toList();
    }

    /** Returns the zone that a meter or a campaign's channel is added to. */
    public static Optional<Zone> into(Channel flow) {
        return flow instanceof BoundaryMeter meter ? Optional.ofNullable(meter.getInto()) : ownZone(flow, false);
    }

    /** Returns the zone that a meter or a campaign's channel is subtracted from. */
    public static Optional<Zone> outOf(Channel flow) {
        return flow instanceof BoundaryMeter meter ? Optional.ofNullable(meter.getOutOf()) : ownZone(flow, true);
    }

    private static Optional<Zone> ownZone(Channel channel, boolean subtracted) {
        return Outline.enclosing(channel, Zone.class)
                .filter(zone -> channel.getRole().equals(Role.INFLOW.id()) && channel.isSubtracted() == subtracted);
    }

    public static BoundaryMeter add(Utility utility, String name) {
        requireFree(utility, name);
        return addUnchecked(utility, name);
    }

    /** Adds a meter without a search for its name, for a caller that knows the name to be free. */
    public static BoundaryMeter addUnchecked(Utility utility, String name) {
        BoundaryMeter meter = Ids.create(ModelFactory::createBoundaryMeter);
        meter.setName(name.strip());
        utility.getMeters().add(meter);
        return meter;
    }

    public static void rename(Channel channel, String name) {
        if (channel instanceof BoundaryMeter meter && !key(name).equals(key(meter.getName()))) {
            requireFree(meter.getUtility(), name);
        }
        if (!channel.getName().equals(name.strip())) {
            channel.getFormerNames().remove(name.strip());
            channel.getFormerNames().add(0, channel.getName());
        }
        channel.setName(name.strip());
    }

    private static void requireFree(Utility utility, String name) {
        if (named(utility, name).isPresent()) {
            throw new Refusal(msg("“{utility}” already has a meter named “{meter}”.", utility.getName(), name));
        }
    }

    /** @param into empty for the outside, and likewise the other side */
    public static void connect(BoundaryMeter meter, Optional<Zone> into, Optional<Zone> outOf) {
        if (into.isPresent() && into.equals(outOf)) {
            throw new Refusal(msg(
                    "“{meter}” cannot flow both into and out of “{zone}”.",
                    meter.getName(),
                    into.get().getName()));
        }
        meter.setInto(into.orElse(null));
        meter.setOutOf(outOf.orElse(null));
    }

    /**
     * Moves a campaign's channel into a meter, with what was accepted and excluded of it. A campaign that is left
     * empty is removed. Connect the meter first.
     */
    public static void absorb(BoundaryMeter meter, Channel channel) {
        Campaign campaign = channel.getCampaign();
        Zone zone = campaign.getZone();
        if (meter.getBatches().isEmpty() && meter.getMultiplier() == 1) {
            meter.setMultiplier(channel.getMultiplier());
        } else if (channel.getMultiplier() != 1 && channel.getMultiplier() != meter.getMultiplier()) {
            throw new Refusal(msg(
                    "“{channel}” in “{zone}” has a different multiplier from the boundary meter of the same name. Give both the same multiplier first.",
                    channel.getName(),
                    zone.getName()));
        }
        for (Batch batch : List.copyOf(channel.getBatches())) {
            // The same file may have been imported into the zones on both sides.
            if (meter.getBatches().stream()
                    .noneMatch(other -> other.getReadings().equals(batch.getReadings()))) {
                meter.getBatches().add(batch);
            }
        }
        meter.getAcceptances().addAll(List.copyOf(channel.getAcceptances()));
        campaign.getChannels().remove(channel);
        boolean emptied =
                campaign.getChannels().isEmpty() && campaign.getNotes().isBlank();
        for (Exclusion exclusion : List.copyOf(campaign.getExclusions())) {
            if (exclusion.getChannel() == channel) {
                exclusion.setChannel(null);
                meter.getExclusions().add(exclusion);
            } else if (exclusion.getChannel() == null && !sides(meter).contains(zone)) {
                meter.getExclusions().add(EcoreUtil.copy(exclusion));
            } else if (emptied) {
                zone.getExclusions().add(exclusion);
            }
        }
        if (emptied) {
            zone.getCampaigns().remove(campaign);
        }
    }

    /**
     * Says where a flow counts. A campaign's channel that comes to count in another zone becomes a boundary meter.
     *
     * @return the flow, or the meter that it became
     */
    public static Channel setSides(Channel flow, Optional<Zone> into, Optional<Zone> outOf) {
        if (!Corrections.isFlow(flow)) {
            throw new Refusal(msg(
                    "“{channel}” does not measure a flow, so it cannot be an inlet or an outlet of a zone.",
                    flow.getName()));
        }
        if (flow instanceof BoundaryMeter meter) {
            connect(meter, into, outOf);
            settle(meter);
            return meter;
        }
        Zone zone = flow.getCampaign().getZone();
        if (!Stream.concat(into.stream(), outOf.stream()).allMatch(zone::equals)
                || into.isPresent() && outOf.isPresent()) {
            return share(flow, zone, into, outOf);
        }
        flow.setRole(into.or(() -> outOf).isPresent() ? Role.INFLOW.id() : "");
        flow.setSubtracted(outOf.isPresent());
        return flow;
    }

    /** Turns a channel into a boundary meter. Where other zones use the same name, the zone's name is put before it. */
    private static BoundaryMeter share(Channel channel, Zone zone, Optional<Zone> into, Optional<Zone> outOf) {
        String name = channel.getName();
        boolean common = isGeneric(name)
                || flows(zone.getUtility()).stream()
                        .anyMatch(other -> key(other.getName()).equals(key(name))
                                && !Outline.enclosing(other, Zone.class).equals(Optional.of(zone)));
        BoundaryMeter meter = add(zone.getUtility(), common ? zone.getName() + " " + name : name);
        meter.setId(channel.getId());
        connect(meter, into, outOf);
        // A zone's later campaigns often go on with the same channel.
        zone.getCampaigns().stream()
                .flatMap(campaign -> campaign.getChannels().stream())
                .filter(other -> other == channel
                        || !other.getCampaign().isSetAside()
                                && Corrections.isFlow(other)
                                && key(other.getName()).equals(key(name)))
                .toList()
                .forEach(each -> absorb(meter, each));
        return meter;
    }

    /** Removes a meter, or a campaign's channel together with its exclusions. */
    public static void remove(Channel channel) {
        if (channel instanceof BoundaryMeter meter) {
            connect(meter, Optional.empty(), Optional.empty());
        } else if (channel.getCampaign() != null) {
            channel.getCampaign().getExclusions().removeIf(exclusion -> exclusion.getChannel() == channel);
        }
        EcoreUtil.remove(channel);
    }

    /** Disconnects the meters of a part that is about to leave its project. A meter stays with any other zone that uses it. */
    public static void disconnect(Element leaving) {
        for (Zone zone : zonesIn(leaving)) {
            List.copyOf(zone.getInlets()).forEach(meter -> meter.setInto(null));
            List.copyOf(zone.getOutlets()).forEach(meter -> meter.setOutOf(null));
        }
        if (leaving instanceof Utility utility) {
            List.copyOf(utility.getMeters()).forEach(BoundaryMeters::settle);
        }
    }

    /** Returns the meters of a zone, or of all the zones of a utility. */
    public static List<BoundaryMeter> around(Element part) {
        return zonesIn(part).stream()
                .flatMap(zone -> of(zone).stream())
                .distinct()
                .toList();
    }

    /** Puts a meter in the utility of one of its zones, unless it is in one. A name that is taken there gets a number. */
    public static void settle(BoundaryMeter meter) {
        List<Utility> homes = sides(meter).stream().map(Zone::getUtility).toList();
        if (!homes.isEmpty() && homes.stream().noneMatch(home -> home == meter.getUtility())) {
            String name = meter.getName();
            for (int number = 2; named(homes.getFirst(), meter.getName()).isPresent(); number++) {
                meter.setName(name + " (" + number + ")");
            }
            homes.getFirst().getMeters().add(meter);
        }
    }

    private static List<Zone> zonesIn(Element part) {
        return switch (part) {
            case Zone zone -> List.of(zone);
            case Utility utility -> utility.getZones();
            default -> List.of();
        };
    }

    /** Warns of whatever keeps the utility's meters from giving true inflows. */
    public static List<Finding> check(Utility utility) {
        List<BoundaryMeter> meters = utility.getMeters();
        List<Zone> zones = utility.getZones();
        return Stream.of(
                        warning(
                                names -> msg(
                                        "These meters are not assigned to any zone, so their flows are not counted: {names}. The zones on each side of a meter are set on the utility's Meters page or in a table of meters.",
                                        names),
                                meters.stream()
                                        .filter(meter -> sides(meter).isEmpty())
                                        .map(BoundaryMeter::getName)),
                        warning(
                                names -> msg(
                                        "These meters have no readings yet, so the inflow of their zones is not known: {names}. A meter receives its readings from any imported flow that has the meter's name.",
                                        names),
                                meters.stream()
                                        .filter(meter -> meter.getBatches().isEmpty()
                                                && !sides(meter).isEmpty())
                                        .map(BoundaryMeter::getName)),
                        warning(
                                names -> msg(
                                        "These zones have an outlet meter but no inlet meter: {names}. A zone's name may be misspelt. Where a meter is fed by a source or a trunk main, that side of the meter should be left blank.",
                                        names),
                                zones.stream()
                                        .filter(zone -> zone.getInlets().isEmpty()
                                                && !zone.getOutlets().isEmpty()
                                                && ownInflows(zone).isEmpty())
                                        .map(Zone::getName)),
                        warning(
                                names -> msg(
                                        "These zones have both a boundary meter and an inflow channel of their own, which are added together: {names}. If the two are the same meter under different names, its flow is counted twice.",
                                        names),
                                zones.stream()
                                        .filter(zone -> !zone.getInlets().isEmpty()
                                                && ownInflows(zone).stream().anyMatch(own -> !own.isSubtracted()))
                                        .map(Zone::getName)))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<Finding> warning(UnaryOperator<Message> wording, Stream<String> names) {
        return Optional.of(names.toList())
                .filter(found -> !found.isEmpty())
                .map(found -> Finding.warning(wording.apply(Outline.listed(found))));
    }
}
