package org.nightline.engine.run;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.nightline.core.Analysis;
import org.nightline.core.Cancellation;
import org.nightline.core.ChannelInfo;
import org.nightline.core.Role;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Doubt;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Result;
import org.nightline.core.series.Series;
import org.nightline.core.settings.Section;
import org.nightline.core.units.Unit;
import org.nightline.tests.MadeUpZone;
import org.nightline.tests.Rig;

class InputsTest {
    /** It declares no role, and gives the mean of a channel. */
    private record ByName(String name) implements Analysis {
        @Override
        public String id() {
            return "byName";
        }

        @Override
        public String title() {
            return "By name";
        }

        @Override
        public String summary() {
            return "A mean.";
        }

        @Override
        public List<Section> sections() {
            return List.of();
        }

        @Override
        public Result run(Snapshot input, Cancellation cancellation) {
            Series series = input.channel(name).orElseThrow();
            return Result.builder()
                    .add(Figure.of(
                            "mean",
                            "Mean",
                            series.mean(series.start(0), series.end(1)).orElseThrow(),
                            Unit.NONE))
                    .build();
        }
    }

    @Test
    void aChannelWithNoRoleIsReadByItsNameInMetricUnits() {
        Inputs zone = Rig.zone("", Rig.rows("Inflow (m3/h),School (L/s)", 4, 60, i -> "9," + (1 + i)));
        assertEquals(
                List.of(
                        new ChannelInfo("Inflow", Unit.FLOW, Optional.of(Role.INFLOW)),
                        new ChannelInfo("School", Unit.FLOW, Optional.empty())),
                zone.channels());
        assertEquals(
                1.5 * 3.6,
                Rig.figure(
                        Outcome.of(new ByName("school"), zone, Cancellation.NEVER)
                                .asResult(),
                        "mean"),
                1e-12);
        assertEquals(Optional.empty(), zone.channel("Hospital"));
    }

    @Test
    void theFaultsOfWhatIsReadAreNamedAlthoughNoRoleIsDeclared() {
        Inputs zone = Rig.zone("", MadeUpZone.readings(1, 20, (day, flow) -> day > 15 ? 33 - flow : 0));
        Result result =
                Outcome.of(new ByName("Inflow"), zone, Cancellation.NEVER).asResult();
        assertEquals(
                List.of("meter or logger fault"),
                result.doubts().stream().map(Doubt::topic).toList());
    }
}
