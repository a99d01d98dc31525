package org.nightline.engine.catalog;

import static org.nightline.core.text.Message.msg;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nightline.core.Analysis;
import org.nightline.core.Cancellation;
import org.nightline.core.Document;
import org.nightline.core.Level;
import org.nightline.core.Remedies;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Column;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Recommendation;
import org.nightline.core.results.Result;
import org.nightline.core.services.ModelExporter;
import org.nightline.core.services.Planner;
import org.nightline.core.services.RemedySource;

/** Turns the deprecated methods of {@link Analysis}, which released plug-ins override, into the services that replace them. */
@SuppressWarnings("deprecation")
final class ReleasedMethods {
    private ReleasedMethods() {}

    static List<Object> servicesOf(Analysis analysis) {
        Stream.Builder<Object> services = Stream.builder();
        if (!(analysis instanceof RemedySource)
                && analysis.levels().contains(Level.ZONE)
                && overrides(analysis, "remedies")) {
            services.add(new AsRemedySource(analysis));
        }
        if (!(analysis instanceof Planner) && analysis.weighsRemedies()) {
            services.add(new AsPlanner(analysis));
        }
        if (!(analysis instanceof ModelExporter) && overrides(analysis, "export")) {
            services.add(new AsExporter(analysis, analysis.exportType().orElse(new Document.Type(msg("File"), ""))));
        }
        return services.build().toList();
    }

    private static boolean overrides(Analysis analysis, String method) {
        try {
            return analysis.getClass()
                            .getMethod(method, Snapshot.class, Cancellation.class)
                            .getDeclaringClass()
                    != Analysis.class;
        } catch (NoSuchMethodException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    private record AsRemedySource(Analysis analysis) implements RemedySource {
        @Override
        public String id() {
            return analysis.id();
        }

        @Override
        public Remedies remedies(Snapshot zone, Cancellation cancellation) {
            return analysis.remedies(zone, cancellation);
        }
    }

    private record AsPlanner(Analysis analysis) implements Planner {
        @Override
        public String id() {
            return analysis.id();
        }

        @Override
        public Optional<Recommendation> recommend(Snapshot input, Cancellation cancellation) {
            return analysis.recommend(input, cancellation);
        }

        /** Such a planner's first table was taken to have a row for each action, with its zone and its title. */
        @Override
        public List<Figure> actionsByZone(Result plan) {
            return plan.tables().stream()
                    .limit(1)
                    .flatMap(table -> table.columns().size() > 1
                                    && table.columns().get(0) instanceof Column.Texts zones
                                    && table.columns().get(1) instanceof Column.Texts actions
                            ? IntStream.range(0, table.rows())
                                    .mapToObj(row -> Figure.text(
                                            zones.values().get(row), zones.message(row), actions.message(row)))
                            : Stream.empty())
                    .toList();
        }
    }

    private record AsExporter(Analysis analysis, Document.Type exportedType) implements ModelExporter {
        @Override
        public String id() {
            return analysis.id();
        }

        @Override
        public Document export(Snapshot input, Cancellation cancellation) {
            return analysis.export(input, cancellation);
        }
    }
}
