package org.nightline.programme.savings;

import static org.nightline.core.text.Message.verbatim;

import java.time.LocalDate;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.nightline.core.Action;
import org.nightline.core.Remedy;
import org.nightline.core.results.Column;
import org.nightline.core.results.Result;
import org.nightline.engine.project.Outline;
import org.nightline.engine.project.ProjectContent;
import org.nightline.engine.run.Inputs;
import org.nightline.importer.place.ChannelImport;
import org.nightline.model.Element;
import org.nightline.model.Utility;
import org.nightline.model.Zone;
import org.nightline.tests.Rig;

/** Builds zones with plain readings from 1 January 2025, whose savings can be worked out by hand. Days count from 0. */
public final class Programmes {
    public final ProjectContent content = ProjectContent.empty("Project");
    public final Utility utility = Outline.addUtility(content.project(), "Utility");

    public static LocalDate day(int day) {
        return LocalDate.of(2025, 1, 1).plusDays(day);
    }

    /** Adds a zone whose customers use 5 m³/h at night and 45 m³/h by day, and whose leakage is given in m³/h. */
    public Zone zone(String name, int days, IntToDoubleFunction leakage) {
        return zone(name, "Inflow (m3/h)", days, hour -> use(hour) + leakage.applyAsDouble(hour / 24));
    }

    public static double use(int hour) {
        // The ripple keeps the meter from looking stuck. It is nothing at 03:00.
        return (hour % 24 < 6 ? 5 : 45) + 0.125 * Math.abs(hour % 24 - 3);
    }

    public Zone zone(String name, String headers, int days, IntFunction<Object> cells) {
        Zone zone = Outline.addZone(utility, name);
        Outline.set(zone, Rig.settings("nightUse=5 suspectReadings=keep"));
        new ChannelImport(content, "test.csv")
                .add(
                        Outline.addCampaign(zone, "Campaign"),
                        Rig.read(Rig.rows(headers, 24 * days, 60, cells)).channels());
        return zone;
    }

    /** Returns an approved survey that is planned to cost 1,000 and to last two years. */
    public static Action survey(int dueDay, double forecast) {
        return Action.ofPlan(
                List.of("repair"),
                verbatim("Survey"),
                day(30),
                OptionalInt.empty(),
                Action.Work.between(day(dueDay), day(dueDay)).costing(1000),
                new Action.Forecast(new Remedy.Range(forecast / 2, forecast, 2 * forecast), 2, 0, 0));
    }

    public static Action done(int start, int finish, double forecast) {
        return survey(finish, forecast)
                .withActual(Action.Work.between(day(start), day(finish)).costing(1200));
    }

    public Inputs inputs(Element element, String settings) {
        return Inputs.of(element, Rig.context(content)).with(Rig.settings(settings));
    }

    public static List<String> texts(Result result, String table, String column) {
        return ((Column.Texts) Rig.column(result, table, column)).values();
    }
}
