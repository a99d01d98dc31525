package org.nightline.renewal.internal;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.nightline.core.Analysis;
import org.nightline.core.Cancellation;
import org.nightline.core.Level;
import org.nightline.core.Refusal;
import org.nightline.core.Remedies;
import org.nightline.core.Remedy;
import org.nightline.core.Snapshot;
import org.nightline.core.map.Burst;
import org.nightline.core.map.BurstPeriod;
import org.nightline.core.map.Main;
import org.nightline.core.map.UtilityMap;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Recommendation;
import org.nightline.core.results.Result;
import org.nightline.core.rules.Statistics;
import org.nightline.core.services.EditorTab;
import org.nightline.core.services.PagePlacement;
import org.nightline.core.services.RemedySource;
import org.nightline.core.settings.Section;
import org.nightline.core.settings.Setting;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;

/** Ranks a utility's mains by their forecast bursts, and offers the plan the lengths whose renewal pays. */
public final class RenewalAnalysis implements Analysis, RemedySource, PagePlacement {
    private static final String REMEDY = "renewal";
    private static final Message TITLE = msg("Mains renewal");
    /** A budget may take this many of a zone's best schemes, in place of all of them. */
    private static final List<Integer> BEST = List.of(1, 2, 3, 5, 10, 20, 50);
    /** The step of the back test that the headline gives, in percent of the length. */
    private static final int WORST = 10;

    @Override
    public String id() {
        return "renewal";
    }

    @Override
    public String title() {
        return TITLE.text();
    }

    @Override
    public String summary() {
        return tr("Forecasts the bursts of each main from the burst record, and finds the lengths whose renewal pays.");
    }

    @Override
    public List<Section> sections() {
        return RenewalSettings.SECTIONS;
    }

    @Override
    public Set<Level> levels() {
        return Set.of(Level.UTILITY);
    }

    @Override
    public int order() {
        return 75;
    }

    @Override
    public EditorTab tab() {
        return EditorTab.NETWORK;
    }

    @Override
    public boolean concerns(Snapshot input) {
        return !UtilityMap.of(input).mains().isEmpty();
    }

    @Override
    public boolean isPortfolioColumn(Figure figure) {
        return figure.id().equals("burstRate");
    }

    @Override
    public Result run(Snapshot input, Cancellation cancellation) {
        if (!concerns(input)) {
            throw new Refusal(msg("This utility has no register of mains.")
                    .followedByInstruction(msg("Import its mains and its bursts, as GIS layers or as tables.")));
        }
        Optional<BurstRecord> known = BurstRecord.of(input);
        // A record that ends before it starts holds nothing.
        BurstRecord record =
                known.orElse(new BurstRecord(UtilityMap.of(input), LocalDate.EPOCH.plusDays(1), LocalDate.EPOCH));
        BurstForecast forecast = BurstForecast.of(record);
        var shown = new RenewalResults(record, forecast);
        Result.Builder result = Result.builder()
                .add(shown.pipes())
                .add(shown.zones(input.zones()))
                .add(shown.rates());
        shown.map(input.units()).ifPresent(result::add);
        if (forecast.isKnown()) {
            addForecast(record, shown, result, cancellation);
            addSchemes(input, record, forecast, result);
        } else {
            result.add(Finding.warning(msg(
                    "{count, plural, =0 {No bursts are} one {Only # burst is} other {Only # bursts are}} on record for these mains, and a forecast needs at least {least}. No mains are ranked.",
                    forecast.total(),
                    BurstForecast.LEAST_BURSTS)));
        }
        known.ifPresent(period -> addRecord(period, forecast, result));
        return result.add(Figure.of(
                                "mainsKm",
                                msg("Length of mains in the register"),
                                record.map().mains().stream()
                                        .mapToDouble(Main::km)
                                        .sum(),
                                Unit.LENGTH)
                        .headline())
                .build();
    }

    private static void addForecast(
            BurstRecord record, RenewalResults shown, Result.Builder result, Cancellation cancellation) {
        Optional<BackTest> test = BackTest.of(record, cancellation);
        result.add(Figure.of(
                        "expectedBursts",
                        msg("Expected bursts next year"),
                        IntStream.range(0, record.map().mains().size())
                                .mapToDouble(shown::expected)
                                .sum(),
                        Unit.NONE.significant(2))
                .headline()
                .caveat(test.isPresent() ? msg("in a year of average weather") : msg("not tested on past years"))
                .note(msg("The sum of the mains' forecasts for the year after the record ends.")));
        test.ifPresentOrElse(
                past -> {
                    result.add(RenewalResults.backTest(past))
                            .add(
                                    Figure.of(
                                                    "burstsCaught",
                                                    msg("Bursts on the worst 10%, in past years"),
                                                    past.byForecast()[WORST],
                                                    Unit.PERCENT.decimals(0))
                                            .headline()
                                            .caveat(msg("oldest first gives {share}%", Math.round(past.byAge()[WORST])))
                                            .note(
                                                    msg(
                                                            "The share of each past year's bursts that lay on the tenth of the length which the years before it ranked worst.")))
                            .add(Finding.info(msg(
                                    "In the test on the last {years, plural, one {year} other {# years}}, {forecast} bursts were forecast and {happened} happened.",
                                    past.years(),
                                    Math.round(past.forecast()),
                                    past.happened())));
                    if (past.byForecast()[WORST] <= past.byAge()[WORST]) {
                        result.add(Finding.warning(
                                msg("On past years, the forecast did no better than taking the oldest mains first.")));
                    }
                },
                () -> result.add(Finding.warning(msg(
                        "The record is too short to test the forecast on past years, so the ranking is unproven."))));
    }

    private static void addRecord(BurstRecord record, BurstForecast forecast, Result.Builder result) {
        double exposure = Arrays.stream(forecast.exposures).sum();
        if (exposure > 0 && record.years() >= 1) {
            double rate = 100 * forecast.total() / exposure;
            result.add(
                    Figure.of("burstRate", msg("Burst rate"), rate, RenewalSettings.BURST_RATE)
                            .headline()
                            .lowerIsBetter()
                            .caveat(msg(
                                    "{index} times the reference rate",
                                    Message.decimal(rate / RenewalResults.REFERENCE_RATE, 1)))
                            .note(
                                    msg(
                                            "The bursts on record for each unit of length and year. The reference is 13 for each 100 km and year.")));
        }
        result.add(Figure.of("bursts", msg("Bursts on record"), forecast.total(), Unit.COUNT)
                .note(msg("The bursts within the record that belong to a main in the register.")));
        List<Burst> all = record.map().bursts();
        List<Burst> held = all.stream().filter(record::holds).toList();
        double[] days = BurstPeriod.repairDays(held);
        if (days.length > 0) {
            result.add(Figure.of("repairDays", msg("Median time to repair"), Statistics.median(days), Unit.DAYS)
                    .note(msg("The time from the report of a burst to its repair, where both dates are recorded.")));
        }
        long outside = all.stream().filter(BurstRecord::isOnMain).count() - held.size();
        long unlinked = held.stream().filter(burst -> burst.main().isEmpty()).count();
        long replaced = held.size() - unlinked - forecast.total();
        result.add(Finding.info(Message.sentences(
                        msg("The burst record counts from {from} to {to}.", record.from(), record.to()),
                        outside == 0
                                ? Message.EMPTY
                                : msg(
                                        "{count, plural, one {# burst lies} other {# bursts lie}} outside that period or without a date.",
                                        outside),
                        replaced == 0
                                ? Message.EMPTY
                                : msg(
                                        "{count, plural, one {# burst belongs} other {# bursts belong}} to mains that have been replaced since.",
                                        replaced)))
                .about(BurstPeriod.FROM));
        if (unlinked > 0) {
            Message text = msg(
                    "{count, plural, one {# burst is} other {# bursts are}} on no main of the register, and left out. The burst rates are too low if those mains are still in service.",
                    unlinked);
            result.add(10 * unlinked > held.size() ? Finding.warning(text) : Finding.info(text));
        }
    }

    private static void addSchemes(Snapshot input, BurstRecord record, BurstForecast forecast, Result.Builder result) {
        List<Setting<?>> missing = RenewalSchemes.missingPrices(input);
        if (missing.isEmpty()) {
            var schemes = new RenewalSchemes(input);
            result.add(RenewalSchemes.table(schemes.of(record.map(), forecast, Optional.empty())));
            long unpriced = record.map().mains().stream()
                    .filter(main -> !schemes.hasPrice(main))
                    .count();
            if (unpriced > 0) {
                result.add(Finding.warning(msg(
                                "{count, plural, one {# main is} other {# mains are}} in no renewal scheme, because {setting} has no price for that diameter or the diameter is not known.",
                                unpriced,
                                RenewalSettings.COST.quotedLabel()))
                        .about(RenewalSettings.COST));
            }
        } else {
            result.add(Finding.info(msg(
                            "Renewal schemes cannot be costed without {prices}.",
                            Message.allOf(
                                    missing.stream().map(Setting::quotedLabel).toList())))
                    .about(missing.getFirst()));
        }
    }

    @Override
    public Map<String, Message> titles() {
        Map<String, Message> titles = new HashMap<>(Map.of(REMEDY, TITLE));
        BEST.forEach(count -> titles.put(REMEDY + count, titleOfBest(count)));
        return titles;
    }

    private static Message titleOfBest(int count) {
        return msg("{count, plural, one {Mains renewal, best scheme} other {Mains renewal, best # schemes}}", count);
    }

    @Override
    public Remedies remedies(Snapshot zone, Cancellation cancellation) {
        String key = UtilityMap.keyOf(zone);
        Optional<BurstRecord> record =
                UtilityMap.of(zone).mainsIn(key).isEmpty() ? Optional.empty() : BurstRecord.of(zone);
        Optional<BurstForecast> forecast = record.map(BurstForecast::of).filter(BurstForecast::isKnown);
        if (forecast.isEmpty()) {
            return Remedies.NONE;
        }
        List<Setting<?>> missing = RenewalSchemes.missingPrices(zone);
        if (!missing.isEmpty()) {
            return Remedies.builder()
                    .lacking(Finding.info(msg(
                                    "Mains renewal cannot be costed without {setting}.",
                                    missing.getFirst().quotedLabel()))
                            .about(missing.getFirst()))
                    .build();
        }
        List<RenewalSchemes.RenewalScheme> schemes = new RenewalSchemes(zone)
                .of(record.get().map(), forecast.get(), Optional.of(key)).stream()
                        .sorted(Comparator.comparingDouble(scheme -> scheme.cost() / scheme.netPresentValue()))
                        .toList();
        if (schemes.isEmpty()) {
            return Remedies.NONE;
        }
        Remedies.Builder offer = Remedies.builder().add(remedy(REMEDY, TITLE, schemes, zone));
        BEST.stream()
                .filter(count -> count < schemes.size())
                .forEach(count ->
                        offer.add(remedy(REMEDY + count, titleOfBest(count), schemes.subList(0, count), zone)));
        return offer.build();
    }

    private static Remedy remedy(String id, Message title, List<RenewalSchemes.RenewalScheme> schemes, Snapshot zone) {
        var all = RenewalSchemes.RenewalScheme.sum(schemes);
        double life = zone.get(RenewalSettings.LIFE);
        return Remedy.ofFlow(id, title, assumedRange(all.dailySaving()), life)
                .inGroup(REMEDY)
                .costing(all.cost(), 0)
                .gaining(assumedRange(all.yearlyGain()), life)
                .withResidualValue()
                .note(msg(
                        "Renewing {length} of mains in {count, plural, one {# scheme} other {# schemes}} avoids about {bursts} bursts a year.",
                        zone.units().quantity(all.km(), Unit.LENGTH),
                        schemes.size(),
                        zone.units().bareQuantity(all.bursts(), Unit.NONE.significant(2))))
                .assuming(
                        msg(
                                "Renewed mains do not burst, and the old ones would have kept today's burst rate, within ±50%."))
                .evidence(new Recommendation.Passage(
                        title,
                        List.of(msg("These connected lengths of main burst often enough for their renewal to pay.")),
                        List.of(),
                        List.of(RenewalSchemes.table(schemes)),
                        List.of()))
                .build();
    }

    private static Remedy.Range assumedRange(double likely) {
        return new Remedy.Range(0.5, 1, 1.5).times(likely);
    }
}
