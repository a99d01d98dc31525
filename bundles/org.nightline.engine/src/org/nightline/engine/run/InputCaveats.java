package org.nightline.engine.run;

import static org.nightline.core.text.Message.msg;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.nightline.core.Analysis;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Result;
import org.nightline.core.settings.Amount;
import org.nightline.core.settings.Setting;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.engine.catalog.Catalog;
import org.nightline.engine.inheritance.Layers;
import org.nightline.engine.inheritance.Origin;

/** What the user should know about how an analysis's inputs were put together. */
final class InputCaveats {
    private InputCaveats() {}

    static void add(Inputs inputs, Analysis analysis, Set<Result> read, Result.Builder caveats) {
        Layers layers = inputs.layers();
        List<Inputs> parts = inputs.parts();
        for (Result remarks : Stream.concat(
                        analysis.roles().stream()
                                .map(role -> inputs.joined(role).remarks()),
                        read.stream())
                .toList()) {
            remarks.findings().forEach(caveats::add);
            remarks.doubts().forEach(doubt -> caveats.doubt(doubt.topicMessage(), doubt.finding()));
        }
        for (Setting<?> setting : Catalog.settingsOf(analysis)) {
            setting.usualRange()
                    .filter(range -> inputs.find(setting)
                            .filter(value ->
                                    value instanceof Double amount && (amount < range.min() || amount > range.max()))
                            .isPresent())
                    .ifPresent(range -> caveats.add(Finding.warning(msg(
                                            "{setting} is {value}, which is outside the usual range of {range}.",
                                            setting.quotedLabel(),
                                            setting.toShown(
                                                    layers.find(setting)
                                                            .orElseThrow()
                                                            .text(),
                                                    inputs.units()),
                                            describe(range, inputs.units()))
                                    .followedBy(msg("The value and its unit should be checked.")))
                            .about(setting)));
        }
        Catalog.settingsOf(analysis).stream()
                .filter(layers::isInOtherCurrency)
                .findFirst()
                .ifPresent(price -> caveats.add(Finding.warning(msg(
                                "The prices in the firm's profile are in {theirs}, so they are not used here, where the currency is {own}.",
                                layers.profileCurrency().orElseThrow(),
                                inputs.units().currency()))
                        .about(price)));
        for (Setting<?> setting : parts.isEmpty() ? List.<Setting<?>>of() : Catalog.settingsOf(analysis)) {
            long count = layers.zonesWith(setting);
            if (count < parts.size()
                    && layers.find(setting)
                            .filter(found -> found.origin() == Origin.ZONES)
                            .isPresent()) {
                caveats.add(Finding.warning(msg(
                                        "{setting} is the sum of only {count} of the {zones} zones.",
                                        setting.quotedLabel(),
                                        count,
                                        parts.size())
                                .followedBy(
                                        msg("A value is needed for the other zones, or for the utility as a whole.")))
                        .about(setting));
            }
        }
    }

    private static Message describe(Amount range, DisplayUnits units) {
        return Message.deferred(() -> range.describe(units));
    }
}
