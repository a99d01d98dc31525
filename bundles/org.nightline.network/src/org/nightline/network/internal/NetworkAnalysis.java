package org.nightline.network.internal;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;
import static org.nightline.core.text.Message.verbatim;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.nightline.core.Analysis;
import org.nightline.core.Cancellation;
import org.nightline.core.Document;
import org.nightline.core.Refusal;
import org.nightline.core.Role;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Axis;
import org.nightline.core.results.Chart;
import org.nightline.core.results.Doubles;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Ink;
import org.nightline.core.results.Result;
import org.nightline.core.results.Trace;
import org.nightline.core.rules.LeakageLaw;
import org.nightline.core.series.LocalClock;
import org.nightline.core.settings.Amount;
import org.nightline.core.settings.Choice;
import org.nightline.core.settings.Common;
import org.nightline.core.settings.Proposal;
import org.nightline.core.settings.Rows;
import org.nightline.core.settings.Section;
import org.nightline.core.settings.Setting;
import org.nightline.core.settings.TypedNumber;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;
import org.nightline.network.inp.Changes;
import org.nightline.network.inp.Control;
import org.nightline.network.inp.InpReader;
import org.nightline.network.inp.InpWriter;
import org.nightline.network.inp.Link;
import org.nightline.network.inp.Network;
import org.nightline.network.inp.Rule;
import org.nightline.network.solver.Leaks;
import org.nightline.network.solver.Simulation;

/** Runs a zone's network model with its FAVAD leaks. */
public final class NetworkAnalysis implements Analysis {
    private static final Setting<Double> SOURCE_HEAD = Setting.number(
                    "sourceHead",
                    msg("Source head"),
                    Unit.HEIGHT,
                    -500,
                    9000,
                    msg(
                            "The mean head of the highest reservoir. Any others move by as much. Left blank, it is the model's own."))
            .own();
    private static final Setting<List<Rows.Row>> PRESSURES = Setting.of(
                    "valvePressures",
                    msg("Pressure valves"),
                    Rows.named(msg("Valve"), new Rows.Field(msg("Setting"), Amount.of(Unit.PRESSURE, 0, 1000))),
                    msg("The id and setting of each PRV, PSV or PBV to change, such as V1:35."))
            .own();
    private static final Setting<List<Rows.Row>> FLOWS = Setting.of(
                    "valveFlows",
                    msg("Flow control valves"),
                    Rows.named(msg("Valve"), new Rows.Field(msg("Setting"), Amount.of(Unit.FLOW, 0, 1e7))),
                    msg("The id and setting of each FCV to change."))
            .own();
    private static final Setting<String> LEAKS = Setting.of(
                    "leaks",
                    msg("Leaks"),
                    Choice.among(
                            Choice.item("model", msg("As modelled")), Choice.item("nightflow", msg("Scaled to fit"))),
                    msg(
                            "Scaled to fit, they lose the zone's night flow less its night use, at the model's own heads and settings."))
            .byDefault("model")
            .own();
    private static final Setting<Double> NIGHT_LEAKAGE = Setting.number(
                    "nightLeakage",
                    msg("Night leakage to fit"),
                    Unit.FLOW,
                    1e-6,
                    1e7,
                    msg("Left blank, it comes from the night flow."))
            .own();

    private static final Setting<String> EXPORT = Setting.of(
                    "exportLeaks",
                    msg("Export leaks for"),
                    Choice.among(
                            Choice.item("leakage", verbatim("EPANET 2.3")),
                            Choice.item("emitters", verbatim("EPANET 2.2, WNTR"))),
                    msg(
                            "Only EPANET 2.3 reads FAVAD leaks. The others get emitters, and the figures say how far those depart from FAVAD."))
            .byDefault("leakage");

    @Override
    public String id() {
        return "network";
    }

    @Override
    public String title() {
        return tr("Network");
    }

    @Override
    public String summary() {
        return tr("Pressures, flows and FAVAD leakage in an EPANET model, with its critical point and AZP.");
    }

    @Override
    public List<Section> sections() {
        return List.of(
                Section.of(msg("Changes"), SOURCE_HEAD, PRESSURES, FLOWS),
                Section.of(msg("Leaks"), LEAKS, NIGHT_LEAKAGE, Common.N1),
                Section.of(msg("Export"), EXPORT));
    }

    @Override
    public int order() {
        return 70;
    }

    @Override
    public Optional<Document.Type> documentType() {
        return Optional.of(LoadedModel.TYPE);
    }

    @Override
    public void check(Document file) {
        InpReader.read(file);
    }

    @Override
    public Document export(Snapshot input, Cancellation cancellation) {
        LoadedModel model = LoadedModel.of(input);
        Changes changes = changes(input, model, Result.builder(), cancellation);
        return InpWriter.write(
                model.file(),
                model.network(),
                changes,
                emitters(input, model, changes, cancellation).map(EmitterFit::emitters));
    }

    private static Optional<EmitterFit> emitters(
            Snapshot input, LoadedModel model, Changes changes, Cancellation cancellation) {
        if (!input.get(EXPORT).equals("emitters")) {
            return Optional.empty();
        }
        Leaks leaks = Leaks.of(model.network(), changes);
        return Optional.of(new EmitterFit(
                model.network(),
                leaks,
                model.day(changes, leaks, model.network().options().accuracy, cancellation)
                        .hourlyPressures()));
    }

    @Override
    public Result run(Snapshot input, Cancellation cancellation) {
        LoadedModel model = LoadedModel.of(input);
        Network network = model.network();
        Result.Builder result = Result.builder();
        Changes changes = changes(input, model, result, cancellation);
        var recording = new Recording(network);
        var day = new DaySums(model);
        Leaks leaks = Leaks.of(network, changes);
        var watch = new RunWarnings(network, leaks, input.units());
        new Simulation(network, model.sparsity(), changes, leaks, network.options().accuracy)
                .run(
                        network.options().duration,
                        (state, converged) -> {
                            recording.see(state, converged);
                            day.see(state, converged);
                            watch.see(state, converged);
                        },
                        cancellation);
        // A figure may be quoted without its findings, so each carries the doubt itself.
        figures(input, network, day).stream()
                .map(figure -> watch.doubts().isEmpty() ? figure : distrusted(figure))
                .forEach(result::add);
        watch.doubts().forEach(finding -> result.doubt(LoadedModel.MODEL_CHECK, finding));
        oversizedLeaks(network, changes, day).ifPresent(result::add);
        watch.findings().forEach(result::add);
        emitters(input, model, changes, cancellation)
                .filter(fit -> changes.hasLeaks())
                .ifPresent(fit -> {
                    fit.figures().forEach(result::add);
                    result.add(fit.finding(input.units()).about(EXPORT));
                });
        recording.addTo(result);
        MapTables.addTo(result, network);
        network.notes().forEach(result::add);
        if (!day.isWholeDay()) {
            result.add(Finding.info(msg(
                    "The model runs for less than a day, so its daily figures are scaled up from what it covers.")));
        }
        if (!changes.hasLeaks()) {
            result.add(Finding.info(msg(
                            "The model has no leaks. Give it a [LEAKAGE] section, or scale leaks to the night flow."))
                    .about(LEAKS));
        }
        if (input.get(LEAKS).equals("model")
                && (input.entered(NIGHT_LEAKAGE) || input.series(Role.INFLOW).isPresent())) {
            result.add(Proposal.of(msg("Scale the leaks to the night flow")).set(LEAKS, "nightflow"));
        }
        List<DaySums.Moment> moments = day.moments;
        Doubles x = Doubles.of(moments, moment -> (double) moment.time() / LocalClock.HOUR);
        Trace.Style style = moments.size() > 1 ? Trace.Style.LINE : Trace.Style.POINTS;
        return result.add(Chart.of(
                                "flows",
                                msg("Flows"),
                                new Axis(msg("Time from the start"), Unit.NONE, Axis.Scale.HOURS, List.of()),
                                Axis.fromZero(msg("Flow"), Unit.FLOW))
                        .right(Axis.fromZero(msg("Pressure"), Unit.PRESSURE))
                        .add(Trace.of(
                                msg("Leakage"), style, Ink.LEAKAGE, x, Doubles.of(moments, DaySums.Moment::leakage)))
                        .add(Trace.of(
                                msg("Demand"),
                                style,
                                Ink.USE,
                                x,
                                Doubles.of(moments, moment -> moment.demand() + moment.emitted())))
                        .add(Trace.of(msg("Inflow"), style, Ink.FLOW, x, Doubles.of(moments, DaySums.Moment::supplied)))
                        .add(Trace.of(
                                        msg("Mean pressure"),
                                        style,
                                        Ink.AZP,
                                        x,
                                        Doubles.of(moments, DaySums.Moment::pressure))
                                .onRight())
                        .build())
                .build();
    }

    private static Figure distrusted(Figure figure) {
        return figure.alarmingIf(true)
                .caveat(msg("The solution failed its check"))
                .note(Message.sentences(
                        msg("Not to be trusted: the solution failed its check."), figure.noteMessage()));
    }

    /** No hole in a pipe lets out more than its two open ends would, and few are as large as one. */
    private static Optional<Finding> oversizedLeaks(Network network, Changes changes, DaySums day) {
        List<String> pipes = new ArrayList<>();
        for (int k = 0; k < network.links().size(); k++) {
            Link pipe = network.links().get(k);
            int end = Math.min(pipe.from, pipe.to);
            if (changes.leakArea()[k] + changes.leakExpansion()[k] > 0 && end < network.junctions()) {
                double area = changes.leakArea()[k] + changes.leakExpansion()[k] * Math.max(0, day.meanPressureAt(end));
                if (area > Math.PI / 4 * Math.pow(1000 * Network.FOOT * pipe.diameter, 2)) {
                    pipes.add(pipe.id);
                }
            }
        }
        return pipes.isEmpty()
                ? Optional.empty()
                : Optional.of(Finding.warning(msg(
                        "The leaks of these pipes are larger than their bore: {pipes}. [LEAKAGE] gives an area in mm² for each 100 units of length. Check it, and the leakage to fit.",
                        LoadedModel.some(pipes))));
    }

    private static List<Figure> figures(Snapshot input, Network network, DaySums day) {
        List<Figure> figures = new ArrayList<>();
        figures.add(Figure.of("dailyLeakage", msg("Leakage"), day.dailyLeakage(), Unit.DAILY_VOLUME)
                .headline()
                .lowerIsBetter()
                .additive()
                .note(msg("Over the first 24 hours.")));
        if (network.junctions() > 0) {
            figures.addAll(pressures(network, day));
        }
        figures.add(Figure.of("dailyInflow", msg("Inflow"), 24 * day.mean(DaySums.Moment::supplied), Unit.DAILY_VOLUME)
                .lowerIsBetter()
                .additive()
                .note(msg("From reservoirs and negative demands: demand + leakage + change in storage.")));
        figures.add(Figure.of(
                        "dailyDemand",
                        msg("Demand"),
                        24 * day.mean(moment -> moment.demand() + moment.emitted()),
                        Unit.DAILY_VOLUME)
                .additive()
                .note(msg("With what emitters give.")));
        figures.add(Figure.of(
                        "dailyStorageChange",
                        msg("Change in storage"),
                        24 * day.mean(DaySums.Moment::stored),
                        Unit.DAILY_VOLUME)
                .note(msg("With any overflow.")));
        DaySums.Moment night = day.night();
        figures.add(
                Figure.of("nightLeakage", msg("Night leakage"), night.leakage(), Unit.FLOW)
                        .lowerIsBetter()
                        .note(
                                day.isWholeDay()
                                        ? msg("At the hour of least demand.")
                                        : msg(
                                                "At the least demand of this short run. Leaks are fitted to that of a whole day.")));
        if (day.isWholeDay() && night.pressure() > 0) {
            var law = new LeakageLaw(input.get(Common.N1), false);
            figures.add(Figure.of(
                            "hourDayFactor",
                            msg("Hour-day factor"),
                            night.leakage() > 0
                                    ? day.dailyLeakage() / night.leakage()
                                    : 24 * day.mean(moment -> law.factor(moment.pressure() / night.pressure())),
                            Unit.HOURS)
                    .note(
                            night.leakage() > 0
                                    ? msg("Daily over night leakage.")
                                    : msg("From the mean pressure and N1, since there are no leaks.")));
        }
        return figures;
    }

    private static List<Figure> pressures(Network network, DaySums day) {
        int critical = day.critical();
        return List.of(
                Figure.text(
                                "criticalNode",
                                msg("Critical point"),
                                verbatim(network.nodes().get(critical).id))
                        .headline()
                        .note(msg("The junction with customers whose pressure is lowest at peak demand.")),
                Figure.of(
                                "criticalPressure",
                                msg("Its pressure at the peak"),
                                day.peakPressureAt(critical),
                                Unit.PRESSURE)
                        .headline(),
                Figure.text("azpNode", msg("AZP"), verbatim(network.nodes().get(day.averagePoint()).id))
                        .headline()
                        .note(msg("The junction whose pressure stays nearest the mean.")),
                Figure.of("averagePressure", msg("Mean pressure"), day.mean(DaySums.Moment::pressure), Unit.PRESSURE)
                        .note(msg("Weighted by length of pipe.")));
    }

    /** Leaks are fitted to the network as it is, and only then are its heads and settings changed. */
    private static Changes changes(
            Snapshot input, LoadedModel model, Result.Builder result, Cancellation cancellation) {
        Network network = model.network();
        Changes leaks =
                input.get(LEAKS).equals("model") ? Changes.none(network) : fitted(input, model, result, cancellation);
        Map<Integer, Double> settings = new HashMap<>();
        for (Setting<List<Rows.Row>> list : List.of(PRESSURES, FLOWS)) {
            Predicate<Link> suits = link -> list == FLOWS ? link.kind == Link.Kind.FCV : link.kind.holdsPressure();
            for (Rows.Row row : input.find(list).orElse(List.of())) {
                int index = network.link(row.name())
                        .filter(k -> suits.test(network.links().get(k)))
                        .orElseThrow(() -> new Refusal(
                                msg(
                                        "The model has no such valve as ''{valve}''. Those of this kind are: {valves}.",
                                        row.name(),
                                        LoadedModel.some(network.links().stream()
                                                .filter(suits)
                                                .map(link -> link.id)
                                                .toList())),
                                list));
                settings.put(index, row.value(0) / (list == FLOWS ? Network.CFS : Network.FOOT));
                if (Stream.concat(
                                network.controls().stream().map(Control::link),
                                network.rules().stream()
                                        .flatMap(rule ->
                                                Stream.concat(rule.actions().stream(), rule.otherwise().stream()))
                                        .map(Rule.Step::link))
                        .anyMatch(link -> link == index)) {
                    result.add(Finding.warning(msg(
                                    "The model's controls also set the valve ''{valve}'', and replace the entered setting when they act.",
                                    row.name()))
                            .about(list));
                }
            }
        }
        return new Changes(model.shift(input, SOURCE_HEAD), settings, leaks.leakArea(), leaks.leakExpansion());
    }

    private static Changes fitted(Snapshot input, LoadedModel model, Result.Builder result, Cancellation cancellation) {
        Network network = model.network();
        Function<String, Optional<Double>> night = id ->
                input.figure("nightflow", id).map(figure -> figure.amount().orElseThrow());
        double target = input.find(NIGHT_LEAKAGE)
                .or(() -> night.apply("minimumNightFlow")
                        .flatMap(flow -> night.apply("nightUse").map(use -> flow - use)))
                .filter(flow -> flow > 0)
                .orElseThrow(() -> new Refusal(
                        msg(
                                "The zone's night flow gives no leakage to fit the leaks to. Import its inflow, or enter the night leakage."),
                        NIGHT_LEAKAGE));
        if (network.nodes().stream().anyMatch(node -> node.emitter > 0)) {
            result.add(Finding.warning(
                            msg(
                                    "The model's emitters count as demand. If they stand for leaks, remove them, or the leakage is in it twice."))
                    .about(LEAKS));
        }
        Changes own = Changes.none(network);
        Changes start = own.hasLeaks() ? own : even(input, model, result, cancellation);
        double factor = LoadedModel.factorFor(
                target,
                1e-4,
                each -> model.day(
                                own,
                                Leaks.of(network, start.withLeaksTimes(each)),
                                network.options().accuracy,
                                cancellation)
                        .night()
                        .leakage(),
                LEAKS);
        if (own.hasLeaks()) {
            result.add(Figure.of("leakScale", msg("Factor on the model's leaks"), factor, Unit.NONE));
        }
        return start.withLeaksTimes(factor);
    }
    /** Small leaks along every pipe, with the expanding share that the zone's N1 implies at its night pressure. */
    private static Changes even(Snapshot input, LoadedModel model, Result.Builder result, Cancellation cancellation) {
        Changes none = Changes.none(model.network());
        double pressure = Math.max(
                1,
                model.day(none, Leaks.of(model.network(), none), model.network().options().accuracy, cancellation)
                        .night()
                        .pressure());
        double share = Math.clamp(input.get(Common.N1) - 0.5, 0, 1);
        Message message = msg(
                "The model has no leaks of its own, so they are spread evenly along its pipes, to give an N1 of {exponent}.",
                TypedNumber.editable(share + 0.5));
        result.add((LeakageLaw.suitsFavad(input.get(Common.N1))
                        ? Finding.info(message)
                        : Finding.warning(Message.sentences(message, msg("FAVAD cannot give the zone's own."))))
                .about(Common.N1));
        double[] areas = model.network().links().stream()
                .mapToDouble(link -> link.length / 1000)
                .toArray();
        return new Changes(
                0,
                Map.of(),
                DoubleStream.of(areas).map(area -> (1 - share) * area).toArray(),
                DoubleStream.of(areas).map(area -> share * area / pressure).toArray());
    }
}
