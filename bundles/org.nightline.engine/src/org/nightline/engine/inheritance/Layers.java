package org.nightline.engine.inheritance;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.nightline.core.settings.Amount;
import org.nightline.core.settings.Common;
import org.nightline.core.settings.Rows;
import org.nightline.core.settings.Setting;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.core.units.UnitSystem;
import org.nightline.engine.project.Outline;
import org.nightline.model.Audit;
import org.nightline.model.Option;
import org.nightline.model.Project;
import org.nightline.model.Scope;
import org.nightline.model.Utility;
import org.nightline.model.Zone;

/**
 * The settings that bear on one subject, copied out of the model.
 *
 * @param own those of the subject itself, the first outranking the rest
 * @param above those that it inherits from
 * @param zones a utility's zones, for sums
 */
public record Layers(List<Layer> own, List<Layer> above, List<Layers> zones) {
    public record Layer(Origin origin, Map<String, String> values) {
        public Layer {
            values = Map.copyOf(values);
        }

        static Layer of(Origin origin, Scope scope) {
            return new Layer(origin, scope.getSettings().map());
        }
    }

    /** A value as it is stored, and where it was found. */
    public record Found(String text, Origin origin) {}

    /** An option stands over its area, and an audit over its utility. A utility's latest audit is its present state. */
    public static Layers of(Scope scope) {
        return switch (scope) {
            case Option option -> of(option.getArea()).under(Layer.of(Origin.OPTION, option));
            case Audit audit -> plain(audit.getUtility()).under(Layer.of(Origin.AUDIT, audit));
            case Utility utility -> Outline.latestAudit(utility).map(Layers::of).orElseGet(() -> plain(utility));
            case Zone zone ->
                new Layers(
                        own(zone),
                        Stream.concat(
                                        Outline.latestAudit(zone.getUtility())
                                                .map(audit -> Layer.of(Origin.AUDIT, audit))
                                                .stream(),
                                        Stream.concat(
                                                Stream.of(Layer.of(Origin.UTILITY, zone.getUtility())),
                                                ofProject(zone.getUtility().getProject()).stream()))
                                .toList(),
                        List.of());
            default ->
                new Layers(
                        List.of(Layer.of(Origin.PROJECT, scope)),
                        profileOf((Project) scope).toList(),
                        List.of());
        };
    }

    private static List<Layer> ofProject(Project project) {
        return Stream.concat(Stream.of(Layer.of(Origin.PROJECT, project)), profileOf(project))
                .toList();
    }

    private static Stream<Layer> profileOf(Project project) {
        return Stream.ofNullable(project.getProfile())
                .map(copy -> new Layer(Origin.PROFILE, copy.getSettings().map()));
    }

    private static List<Layer> own(Zone zone) {
        Layer typed = Layer.of(Origin.ZONE, zone);
        return zone.getMappedMainsKm() > 0
                ? List.of(
                        typed,
                        new Layer(
                                Origin.MAP,
                                Map.of(
                                        Common.MAINS_KM.key(),
                                        Common.MAINS_KM.kind().store(zone.getMappedMainsKm()))))
                : List.of(typed);
    }

    private static Layers plain(Utility utility) {
        return new Layers(
                List.of(Layer.of(Origin.UTILITY, utility)),
                ofProject(utility.getProject()),
                utility.getZones().stream().map(Layers::of).toList());
    }

    public Layers under(Layer top) {
        return new Layers(Stream.concat(Stream.of(top), own.stream()).toList(), above, zones);
    }

    /** With one more to inherit from, before all the others. */
    public Layers below(Layer nearest) {
        return new Layers(own, Stream.concat(Stream.of(nearest), above.stream()).toList(), zones);
    }

    /** With these values in place of those of the project's profile. */
    public Layers withProfile(Map<String, String> values) {
        return new Layers(
                own,
                Stream.concat(
                                above.stream().filter(layer -> layer.origin() != Origin.PROFILE),
                                Stream.of(new Layer(Origin.PROFILE, values)))
                        .toList(),
                zones);
    }

    public Optional<Found> find(Setting<?> setting) {
        return entered(setting).or(() -> standard(setting));
    }

    /** Empty where the default stands. */
    public Optional<Found> entered(Setting<?> setting) {
        Optional<Found> found = first(own, setting);
        return found.isPresent()
                ? found
                : switch (setting.reach()) {
                    case INHERITED ->
                        first(above, setting)
                                .filter(value -> value.origin() != Origin.PROFILE || !isProfileSetAside(setting));
                    case SUMMED -> zones.isEmpty() ? found : sum(setting);
                    case OWN -> found;
                };
    }

    /** Tells whether a value that only the profile gives would be wrong here. A cost of water would hide the subject's own sources. */
    public boolean isProfileSetAside(Setting<?> setting) {
        return isInOtherCurrency(setting)
                || setting.key().equals(Common.WATER_COST.key())
                        && entered(Common.SOURCES)
                                .filter(found -> found.origin() != Origin.PROFILE)
                                .isPresent();
    }

    /** Tells whether only the profile gives a price, and does so in another currency than the subject's. Nothing is ever converted. */
    public boolean isInOtherCurrency(Setting<?> setting) {
        return profileCurrency()
                        .filter(currency -> !currency.equalsIgnoreCase(
                                nearest(Common.CURRENCY).orElseThrow().text()))
                        .isPresent()
                && isPrice(setting)
                && nearest(setting)
                        .filter(found -> found.origin() == Origin.PROFILE)
                        .isPresent();
    }

    private Optional<Found> nearest(Setting<?> setting) {
        return first(own, setting).or(() -> first(above, setting));
    }

    public Optional<String> profileCurrency() {
        return first(
                        above.stream()
                                .filter(layer -> layer.origin() == Origin.PROFILE)
                                .toList(),
                        Common.CURRENCY)
                .map(Found::text);
    }

    public static boolean isPrice(Setting<?> setting) {
        Stream<Unit> units = setting.kind() instanceof Rows rows
                ? rows.fields().stream().map(field -> field.amount().unit())
                : Stream.of(setting.unit());
        return units.anyMatch(unit -> !new DisplayUnits(UnitSystem.METRIC, "A")
                .symbol(unit)
                .equals(new DisplayUnits(UnitSystem.METRIC, "B").symbol(unit)));
    }

    /** How many of a utility's zones have a value of their own. */
    public long zonesWith(Setting<?> setting) {
        return zones.stream()
                .filter(zone -> first(zone.own, setting).isPresent())
                .count();
    }

    private static Optional<Found> first(List<Layer> layers, Setting<?> setting) {
        for (Layer layer : layers) {
            String text = layer.values().get(setting.key());
            if (text != null) {
                return Optional.of(new Found(text, layer.origin()));
            }
        }
        return Optional.empty();
    }

    private Optional<Found> sum(Setting<?> setting) {
        if (!(setting.kind() instanceof Amount amount)) {
            return Optional.empty();
        }
        return zones.stream()
                .flatMap(zone -> first(zone.own, setting).stream())
                .map(found -> BigDecimal.valueOf(amount.parse(found.text(), DisplayUnits.METRIC)))
                .reduce(BigDecimal::add)
                .map(total -> new Found(amount.store(total.doubleValue()), Origin.ZONES));
    }

    private static <T> Optional<Found> standard(Setting<T> setting) {
        return setting.defaultValue().map(value -> new Found(setting.kind().store(value), Origin.DEFAULT));
    }
}
