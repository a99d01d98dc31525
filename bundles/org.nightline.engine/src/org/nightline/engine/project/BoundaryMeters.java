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

    /** Names with one key are one meter's: a table and a logger seldom agree on capitals and spaces. */
    public static String key(String name) {
        return SPACES.matcher(Normalizer.normalize(name, Normalizer.Form.NFKC))
                .replaceAll(" ")
                .strip()
                .toLowerCase(Locale.ROOT);
    }

    /** Those that flow into the zone, and then those that flow out. */
    public static List<BoundaryMeter> of(Zone zone) {
        return Stream.concat(
                        zone.getInlets().stream().sorted(BY_NAME),
                        zone.getOutlets().stream().sorted(BY_NAME))
                .toList();
    }

    /** None, one or two zones; that which it flows into comes first. */
    public static List<Zone> sides(BoundaryMeter meter) {
        return Stream.concat(Stream.ofNullable(meter.getInto()), Stream.ofNullable(meter.getOutOf()))
                .toList();
    }

    /** The flows that the zone's campaigns count into or out of it. */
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

    /** Whether a name says only that it is a flow, as that of many zones' own meters does. */
    public static boolean isGeneric(String name) {
        return GENERIC.matcher(key(name)).matches();
    }

    /** A utility's boundary meters, and then its zones' own flows. */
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

    /** The zone that a meter or a campaign's channel is added to. */
    public static Optional<Zone> into(Channel flow) {
        return flow instanceof BoundaryMeter meter ? Optional.ofNullable(meter.getInto()) : ownZone(flow, false);
    }

    /** The zone that it is subtracted from. */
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

    /** For a caller that has an index of the names. */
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
        channel.setName(name.strip());
    }

    private static void requireFree(Utility utility, String name) {
        if (named(utility, name).isPresent()) {
            throw new Refusal(msg("“{utility}” has a meter “{meter}” already.", utility.getName(), name));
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
     * Moves a campaign's channel into a meter, with what was accepted and excluded of it. A campaign that is left with
     * nothing goes. Connect the meter first.
     */
    public static void absorb(BoundaryMeter meter, Channel channel) {
        Campaign campaign = channel.getCampaign();
        Zone zone = campaign.getZone();
        if (meter.getBatches().isEmpty() && meter.getMultiplier() == 1) {
            meter.setMultiplier(channel.getMultiplier());
        } else if (channel.getMultiplier() != 1 && channel.getMultiplier() != meter.getMultiplier()) {
            throw new Refusal(msg(
                    "“{channel}” in “{zone}” has another multiplier than the meter of that name. Make them alike first.",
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
            throw new Refusal(msg("“{channel}” is no flow, so it goes into no zone and out of none.", flow.getName()));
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

    /** Its zone's name tells it from other zones' flows of the same name, in later files too. */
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

    /** A meter, or a campaign's channel with what was excluded of it. */
    public static void remove(Channel channel) {
        if (channel instanceof BoundaryMeter meter) {
            connect(meter, Optional.empty(), Optional.empty());
        } else if (channel.getCampaign() != null) {
            channel.getCampaign().getExclusions().removeIf(exclusion -> exclusion.getChannel() == channel);
        }
        EcoreUtil.remove(channel);
    }

    /** Call it before a part leaves its project: its zones become the outside, and its meters stay with any zone that needs them. */
    public static void release(Element leaving) {
        for (Zone zone : zonesIn(leaving)) {
            List.copyOf(zone.getInlets()).forEach(meter -> meter.setInto(null));
            List.copyOf(zone.getOutlets()).forEach(meter -> meter.setOutOf(null));
        }
        if (leaving instanceof Utility utility) {
            List.copyOf(utility.getMeters()).forEach(BoundaryMeters::settle);
        }
    }

    /** The meters of the zones in a part. */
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

    /** What keeps the utility's meters from giving true inflows. */
    public static List<Finding> check(Utility utility) {
        List<BoundaryMeter> meters = utility.getMeters();
        List<Zone> zones = utility.getZones();
        return Stream.of(
                        warning(
                                names -> msg(
                                        "Meters that belong to no zone, and count nowhere: {names}. Say what each flows into or out of, on the utility's Meters page or in a table of meters.",
                                        names),
                                meters.stream()
                                        .filter(meter -> sides(meter).isEmpty())
                                        .map(BoundaryMeter::getName)),
                        warning(
                                names -> msg(
                                        "Meters with no readings yet, whose zones have no inflow until they do: {names}. A flow of the same name in any file goes to its meter.",
                                        names),
                                meters.stream()
                                        .filter(meter -> meter.getBatches().isEmpty()
                                                && !sides(meter).isEmpty())
                                        .map(BoundaryMeter::getName)),
                        warning(
                                names -> msg(
                                        "Zones that water flows out of, and no meter into: {names}. Check the spelling. For a source or a trunk main, leave the side blank.",
                                        names),
                                zones.stream()
                                        .filter(zone -> zone.getInlets().isEmpty()
                                                && !zone.getOutlets().isEmpty()
                                                && ownInflows(zone).isEmpty())
                                        .map(Zone::getName)),
                        warning(
                                names -> msg(
                                        "Zones that add a meter to an inflow of their own: {names}. If the two are one meter under two names, it counts twice.",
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
