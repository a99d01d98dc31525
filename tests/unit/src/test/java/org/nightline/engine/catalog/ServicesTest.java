package org.nightline.engine.catalog;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.nightline.core.text.Message.msg;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.nightline.core.Analysis;
import org.nightline.core.Cancellation;
import org.nightline.core.Document;
import org.nightline.core.Refusal;
import org.nightline.core.Remedies;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Figure;
import org.nightline.core.results.FigureKey;
import org.nightline.core.results.Recommendation;
import org.nightline.core.results.Result;
import org.nightline.core.services.FigureSource;
import org.nightline.core.services.OverviewContributor;
import org.nightline.core.services.RemedySource;
import org.nightline.core.settings.Section;
import org.nightline.core.units.Unit;
import org.nightline.core.units.UnitSystem;
import org.nightline.engine.compare.Overview;
import org.nightline.engine.compare.Portfolio;
import org.nightline.engine.project.Outline;
import org.nightline.engine.project.ProjectContent;
import org.nightline.engine.run.Inputs;
import org.nightline.engine.run.Recommendations;
import org.nightline.model.Zone;

class ServicesTest {
    private static final FigureKey<Double> FLOW = FigureKey.amount("flow", Unit.FLOW);

    private final ProjectContent content = ProjectContent.empty("Project");
    private final Zone zone = Outline.addZone(Outline.addUtility(content.project(), "Utility"), "Hill");

    private static class Plain implements Analysis {
        @Override
        public String id() {
            return "plain";
        }

        @Override
        public String title() {
            return "Plain";
        }

        @Override
        public String summary() {
            return "Gives two figures.";
        }

        @Override
        public List<Section> sections() {
            return List.of();
        }

        @Override
        public Result run(Snapshot input, Cancellation cancellation) {
            cancellation.check();
            return Result.builder()
                    .add(Figure.of("flow", "Flow", 7.5, Unit.FLOW))
                    .add(Figure.text("day", "Day", "2026-03-14"))
                    .build();
        }
    }

    private static final class Publishing extends Plain implements FigureSource {
        @Override
        public List<FigureKey<?>> publishedFigures() {
            return List.of(FLOW);
        }
    }

    /** Written as a plug-in of release 2 would be. */
    public static final class Released extends Plain {
        @Override
        public Remedies remedies(Snapshot zone, Cancellation cancellation) {
            return Remedies.builder().leakage(12).build();
        }

        @Override
        public boolean weighsRemedies() {
            return true;
        }

        @Override
        public Optional<Recommendation> recommend(Snapshot input, Cancellation cancellation) {
            return Optional.of(new Recommendation("Wait.", List.of(), List.of(), List.of(), List.of()));
        }

        @Override
        public Optional<Document.Type> exportType() {
            return Optional.of(new Document.Type("Note", ".txt"));
        }

        @Override
        public Document export(Snapshot input, Cancellation cancellation) {
            return new Document(input.subject() + ".txt", new byte[0]);
        }
    }

    private Inputs.Context with(Object... services) {
        return new Inputs.Context(content, Catalog.of(List.of(services)), UnitSystem.METRIC);
    }

    @Test
    void aKeyFindsTheAnalysisThatPublishesIt() {
        assertEquals(Optional.of(7.5), Inputs.of(zone, with(new Publishing())).figure(FLOW, Cancellation.NEVER));
    }

    @Test
    void aFigureThatIsMissingOrOfAnotherTypeIsAbsentAndNotZero() {
        Inputs inputs = Inputs.of(zone, with(new Plain()));
        assertEquals(Optional.empty(), inputs.figure(FLOW, Cancellation.NEVER));
        assertEquals(Optional.of(7.5), inputs.figure(FLOW.in("plain"), Cancellation.NEVER));
        assertEquals(
                Optional.empty(),
                inputs.figure(FigureKey.amount("flow", Unit.DAILY_VOLUME).in("plain"), Cancellation.NEVER));
        assertEquals(Optional.empty(), inputs.figure(FigureKey.date("flow").in("plain"), Cancellation.NEVER));
        assertEquals(
                Optional.of(LocalDate.of(2026, 3, 14)),
                inputs.figure(FigureKey.date("day").in("plain"), Cancellation.NEVER));
    }

    @Test
    void cancellationReachesTheAnalysisThatIsAsked() {
        Inputs inputs = Inputs.of(zone, with(new Publishing()));
        assertThrows(CancellationException.class, () -> inputs.figure(FLOW, () -> true));
    }

    @Test
    void theReleasedMethodsOfAnAnalysisServeAsServices() {
        var released = new Released();
        Inputs inputs = Inputs.of(zone, with(released));
        assertEquals(
                12, inputs.remedies(Cancellation.NEVER).get("plain").leakage().orElseThrow());
        assertEquals(
                "Wait.",
                Recommendations.of(inputs, Cancellation.NEVER).orElseThrow().headline());
        var exporter = inputs.context().catalog().exporter(released).orElseThrow();
        assertEquals(".txt", exporter.exportedType().ending());
        assertEquals("Hill.txt", exporter.export(inputs, Cancellation.NEVER).name());
        assertEquals(Optional.empty(), with(new Plain()).catalog().exporter(new Plain()));
    }

    @Test
    void aSourceOfRemediesNeedsNoAnalysis() {
        record Source(String id) implements RemedySource {
            @Override
            public Remedies remedies(Snapshot zone, Cancellation cancellation) {
                return Remedies.builder().leakage(3).build();
            }
        }
        Inputs inputs = Inputs.of(zone, with(new Source("alone"), new Released()));
        assertEquals(
                List.of("plain", "alone"),
                List.copyOf(inputs.remedies(Cancellation.NEVER).keySet()));
    }

    @Test
    void plugInsAddToAnOverviewAndOneThatFailsDoesNotStopTheOthers() {
        var failing = new OverviewContributor() {
            @Override
            public List<Figure> figures(Snapshot subject, Cancellation cancellation) {
                throw new IllegalStateException("broken");
            }
        };
        var working = new OverviewContributor() {
            @Override
            public List<Figure> figures(Snapshot subject, Cancellation cancellation) {
                return List.of(Figure.of("crews", "Crews", 2, Unit.COUNT));
            }

            @Override
            public List<Card> cards(Snapshot subject, Cancellation cancellation) {
                throw new Refusal("It has no card here.");
            }
        };
        var carded = new OverviewContributor() {
            @Override
            public List<Card> cards(Snapshot subject, Cancellation cancellation) {
                return List.of(Card.of(msg("Access"), msg("{zone} has a locked chamber.", subject.subject())));
            }
        };
        var portfolio = new Portfolio(List.of());
        portfolio.add(zone, with(failing, working, carded));
        Overview overview = Overview.ofZone(portfolio, Cancellation.NEVER);
        assertEquals(
                List.of("crews"), overview.figures().stream().map(Figure::id).toList());
        assertEquals(2, overview.cards().size());
        assertTrue(overview.cards().getFirst().isRisk());
        assertEquals(
                "Hill has a locked chamber.",
                overview.cards().getLast().lines().getFirst().text());
    }

    @Test
    void aCardTakesPlainTextAsItIs() {
        OverviewContributor.Card card = OverviewContributor.Card.of("Access", "Key {7}");
        assertEquals("Access", card.title().text());
        assertEquals("Key {7}", card.lines().getFirst().text());
    }
}
