package org.nightline.network.study;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.nightline.core.Analysis;
import org.nightline.core.Cancellation;
import org.nightline.core.Document;
import org.nightline.core.Refusal;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Result;
import org.nightline.core.rules.Uarl;
import org.nightline.core.settings.Amount;
import org.nightline.core.settings.Common;
import org.nightline.core.settings.Section;
import org.nightline.core.settings.Setting;
import org.nightline.core.units.Unit;
import org.nightline.hydraulics.inp.Changes;
import org.nightline.hydraulics.inp.Network;
import org.nightline.hydraulics.run.DaySums;
import org.nightline.hydraulics.run.LoadedModel;
import org.nightline.hydraulics.solver.Leaks;
import org.nightline.hydraulics.solver.Simulation;
import org.nightline.hydraulics.solver.State;

/** Measures the error of the N1 power law at a reduced pressure, when it is fitted at today's. After Kabaasha, van Zyl and Piller, 2016. */
public final class LeakStudy implements Analysis {
    static final Setting<Double> REDUCED = Setting.number(
                    "reducedSourceHead",
                    msg("Reduced source head"),
                    Unit.HEIGHT,
                    -500,
                    9000,
                    msg("The head of the highest reservoir after the pressure is reduced."))
            .own();
    private static final Setting<Double> SYSTEMS = Setting.of(
                    "systems",
                    msg("Number of random systems"),
                    Amount.whole(Unit.COUNT, 1, 5000),
                    msg("Each system is the network model with a different random set of leaks."))
            .byDefault(200.0)
            .alsoCalled("Random systems");
    private static final Setting<Double> ILI = Setting.number(
                    "ili",
                    msg("ILI of each system"),
                    Unit.NONE,
                    0.01,
                    1000,
                    msg(
                            "Leaks are added to each system until it reaches this infrastructure leakage index (ILI), which is its leakage divided by the unavoidable annual real losses (UARL)."))
            .byDefault(16.0);
    private static final Setting<Double> SEED = Setting.of(
                    "seed",
                    msg("Random seed"),
                    Amount.whole(Unit.COUNT, 0, 1e15),
                    msg("The same seed always gives the same random systems."))
            .byDefault(1.0)
            .alsoCalled("Seed");
    private static final Setting<Double> STEP = Setting.number(
                    "testStep",
                    msg("Head drop in the step test"),
                    Unit.HEIGHT,
                    0.01,
                    100,
                    msg("The amount by which the source head is lowered at night to measure the leakage exponent N1."))
            .byDefault(1.0)
            .alsoCalled("Drop of the step test");
    static final double ACCURACY = 1e-4;
    /** One random system under both laws. Errors are in percent; that of the critical node is NaN where it has no leak. */
    record Trial(
            Leaks favad,
            Leaks power,
            double before,
            double after,
            double systemError,
            double criticalError,
            boolean converged) {}

    record Setup(
            LoadedModel model,
            DaySums withoutLeaks,
            RandomLeaks draw,
            double target,
            double shift,
            double step,
            int critical) {
        Changes lowered(double by) {
            Changes none = Changes.none(model.network());
            return new Changes(by, none.settings(), none.leakArea(), none.leakExpansion());
        }
    }

    @Override
    public String id() {
        return "leakstudy";
    }

    @Override
    public String title() {
        return tr("Leak study");
    }

    @Override
    public String summary() {
        return tr(
                "Estimates the error of the N1 power law after a pressure reduction, by comparing it with random sets of leaks that have fixed and variable area discharges (FAVAD).");
    }

    @Override
    public List<Section> sections() {
        return List.of(
                Section.of(msg("Study"), REDUCED, Common.CONNECTIONS, ILI, SYSTEMS, SEED, STEP), RandomLeaks.SECTION);
    }

    @Override
    public int order() {
        return 80;
    }

    @Override
    public Optional<Document.Type> documentType() {
        return Optional.of(LoadedModel.TYPE);
    }

    @Override
    public Result run(Snapshot input, Cancellation cancellation) {
        LoadedModel model = LoadedModel.of(input);
        Network network = model.network();
        double top = Network.FOOT
                * network.sourceHead()
                        .orElseThrow(
                                () -> new Refusal(
                                        msg(
                                                "The study needs a reservoir whose head it can lower, but the model has no reservoir.")));
        if (input.find(REDUCED).filter(head -> head < top).isEmpty()) {
            throw new Refusal(
                    msg(
                            "Enter a reduced source head that is below the model's own source head of {head}.",
                            input.units().quantity(top, Unit.HEIGHT)),
                    REDUCED);
        }
        if (network.junctions() == 0) {
            throw new Refusal(msg("The model has no junctions, so no leaks can be placed in it."));
        }
        Changes none = Changes.none(network).withLeaksTimes(0);
        DaySums withoutLeaks = model.day(none, Leaks.of(network, none), ACCURACY, cancellation);
        var draw = new RandomLeaks(input, network, withoutLeaks);
        Map<Setting<Double>, Double> sizes = Map.of(
                Common.MAINS_KM,
                draw.length(),
                Common.CONNECTIONS,
                input.get(Common.CONNECTIONS),
                Common.AVERAGE_PRESSURE,
                withoutLeaks.mean(DaySums.Moment::pressure),
                Uarl.SUPPLY_HOURS,
                24.0);
        double uarl = Uarl.of(setting -> sizes.getOrDefault(setting, Double.NaN), false)
                .total();
        if (uarl <= 0 || sizes.get(Common.MAINS_KM) == 0) {
            throw new Refusal(msg("The model has no pipes under pressure, so no leaks can be placed in it."));
        }
        var setup = new Setup(
                model,
                withoutLeaks,
                draw,
                input.get(ILI) * uarl / 365,
                model.shift(input, REDUCED),
                input.get(STEP) / Network.FOOT,
                withoutLeaks.critical());
        // Each system has a seed of its own, so the order in which threads take them does not matter.
        long[] seeds = new Random(input.get(SEED).longValue())
                .longs(input.get(SYSTEMS).longValue())
                .toArray();
        var done = new AtomicInteger();
        List<Trial> trials = LongStream.of(seeds)
                .parallel()
                .mapToObj(seed -> {
                    cancellation.progress((double) done.getAndIncrement() / seeds.length);
                    return trial(setup, seed, cancellation);
                })
                .toList();
        return LeakStudyResults.report(input, setup, trials, uarl, cancellation);
    }

    private static Trial trial(Setup setup, long seed, Cancellation cancellation) {
        LoadedModel model = setup.model;
        Changes now = setup.lowered(0);
        Leaks drawn = setup.draw.draw(new SplittableRandom(seed), setup.target / 24);
        double[] before = new double[1];
        Leaks favad = drawn.times(LoadedModel.leakFactorFor(
                setup.target,
                1e-5,
                factor -> before[0] = model.day(now, drawn.times(factor), ACCURACY, cancellation)
                        .dailyLeakage(),
                ILI));
        State night = new Simulation(model.network(), model.sparsity(), now, favad, ACCURACY / 10)
                .at(setup.withoutLeaks.night().time(), cancellation);
        State stepped = new Simulation(
                        model.network(), model.sparsity(), setup.lowered(-setup.step), favad, ACCURACY / 10)
                .at(setup.withoutLeaks.night().time(), cancellation);
        double n1 = Math.log(DoubleStream.of(stepped.leaked).sum()
                        / DoubleStream.of(night.leaked).sum())
                / Math.log(model.meanPressure(stepped) / model.meanPressure(night));
        if (!(n1 > 0.1
                && n1 < 5
                && model.meanPressure(night) - model.meanPressure(stepped) > 0.01 * setup.step * Network.FOOT)) {
            throw new Refusal(
                    msg("Lowering the source head hardly changes the model's pressure, so N1 cannot be measured.")
                            .followedByInstruction(
                                    msg(
                                            "The study needs a network that is fed by gravity from its reservoirs, with no tank or valve that holds the pressure.")));
        }
        var power = new Leaks(
                IntStream.range(0, night.leaked.length)
                        .mapToDouble(i -> night.pressure(i) > 0 ? night.leaked[i] / Math.pow(night.pressure(i), n1) : 0)
                        .toArray(),
                new double[night.leaked.length],
                n1);
        DaySums real = model.day(setup.lowered(setup.shift), favad, ACCURACY, cancellation);
        DaySums predicted = model.day(setup.lowered(setup.shift), power, ACCURACY, cancellation);
        if (real.dailyLeakage() <= 0) {
            throw new Refusal(
                    msg("The network has no pressure left at the reduced source head.")
                            .followedByInstruction(msg("Enter a higher reduced source head.")),
                    REDUCED);
        }
        return new Trial(
                favad,
                power,
                before[0],
                real.dailyLeakage(),
                100 * (predicted.dailyLeakage() / real.dailyLeakage() - 1),
                real.leakedAt(setup.critical) > 0
                        ? 100 * (predicted.leakedAt(setup.critical) / real.leakedAt(setup.critical) - 1)
                        : Double.NaN,
                real.converged() && predicted.converged());
    }
}
