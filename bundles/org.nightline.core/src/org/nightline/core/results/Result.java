package org.nightline.core.results;

import static org.nightline.core.text.Message.verbatim;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.nightline.core.settings.Proposal;
import org.nightline.core.text.Message;

/** What an analysis found, as plain data. Results are recomputed, never stored. */
public final class Result {
    private final List<Figure> figures;
    private final List<Table> tables;
    private final List<Table> data;
    private final List<Chart> charts;
    private final List<Finding> findings;
    private final List<Proposal> proposals;
    private final List<Proposal> options;
    private final Optional<String> optionsComparedIn;
    private final List<Doubt> doubts;
    private final List<Finding> risks;
    private final List<Alert> alerts;
    private final List<Alert> changes;

    private Result(Builder builder) {
        alerts = List.copyOf(builder.alerts);
        changes = List.copyOf(builder.changes);
        doubts = builder.doubts.stream().distinct().toList();
        risks = builder.risks.stream().distinct().toList();
        figures = List.copyOf(builder.figures);
        tables = List.copyOf(builder.tables);
        data = List.copyOf(builder.data);
        charts = List.copyOf(builder.charts);
        findings = builder.findings.stream()
                .distinct()
                .sorted(Comparator.comparing(Finding::severity).reversed())
                .toList();
        proposals = List.copyOf(builder.proposals);
        options = List.copyOf(builder.options);
        optionsComparedIn = builder.optionsComparedIn;
    }

    public static Builder builder() {
        return new Builder();
    }

    /** A builder that starts with all of this result. */
    public Builder toBuilder() {
        var builder = new Builder();
        builder.figures.addAll(figures);
        builder.tables.addAll(tables);
        builder.data.addAll(data);
        builder.charts.addAll(charts);
        builder.findings.addAll(findings);
        builder.proposals.addAll(proposals);
        builder.options.addAll(options);
        builder.optionsComparedIn = optionsComparedIn;
        builder.doubts.addAll(doubts);
        builder.risks.addAll(risks);
        builder.alerts.addAll(alerts);
        builder.changes.addAll(changes);
        return builder;
    }

    public List<Figure> figures() {
        return figures;
    }

    public Optional<Figure> figure(String id) {
        return figures.stream().filter(figure -> figure.id().equals(id)).findFirst();
    }

    public List<Table> tables() {
        return tables;
    }

    public Optional<Table> table(String id) {
        return Stream.concat(tables.stream(), data.stream())
                .filter(table -> table.id().equals(id))
                .findFirst();
    }

    public List<Chart> charts() {
        return charts;
    }

    /** The gravest first. */
    public List<Finding> findings() {
        return findings;
    }

    /** Those of the findings that put the whole result in doubt. */
    public List<Doubt> doubts() {
        return doubts;
    }

    /** Returns those of the findings that warn of a danger which exists today, such as too low a pressure. */
    public List<Finding> risks() {
        return risks;
    }

    public List<Alert> alerts() {
        return alerts;
    }

    /** What has happened in the record, whether or not it still needs a crew. */
    public List<Alert> changes() {
        return changes;
    }

    /** Values that the user can adopt as settings. */
    public List<Proposal> proposals() {
        return proposals;
    }
    /** Options that the user can create with one action, to compare them. */
    public List<Proposal> options() {
        return options;
    }

    /** Returns the id of the analysis that compares the options, where that is not the one which offers them. */
    public Optional<String> optionsComparedIn() {
        return optionsComparedIn;
    }

    public static final class Builder {
        private final List<Figure> figures = new ArrayList<>();
        private final List<Table> tables = new ArrayList<>();
        private final List<Chart> charts = new ArrayList<>();
        private final List<Finding> findings = new ArrayList<>();
        private final List<Proposal> proposals = new ArrayList<>();

        private final List<Proposal> options = new ArrayList<>();
        private Optional<String> optionsComparedIn = Optional.empty();

        private final List<Table> data = new ArrayList<>();
        private final List<Doubt> doubts = new ArrayList<>();
        private final List<Finding> risks = new ArrayList<>();
        private final List<Alert> alerts = new ArrayList<>();
        private final List<Alert> changes = new ArrayList<>();

        private Builder() {}
        /** A table for a widget, such as a map's points. It is found by its id, and not listed. */
        public Builder addUnlisted(Table table) {
            data.add(table);
            return this;
        }

        public Builder offer(Proposal option) {
            options.add(option);
            return this;
        }

        public Builder compareOptionsIn(String analysisId) {
            optionsComparedIn = Optional.of(analysisId);
            return this;
        }

        public Builder add(Figure figure) {
            figures.add(figure);
            return this;
        }

        public Builder add(Table table) {
            tables.add(table);
            return this;
        }

        public Builder add(Chart chart) {
            charts.add(chart);
            return this;
        }

        public Builder add(Finding finding) {
            findings.add(finding);
            return this;
        }

        /** Adds a finding that puts the whole result in doubt. See {@link Doubt}. */
        public Builder doubt(Message topic, Finding finding) {
            doubts.add(new Doubt(topic, finding));
            return add(finding);
        }

        public Builder doubt(String topic, Finding finding) {
            return doubt(verbatim(topic), finding);
        }

        /** Adds a finding that warns of a danger which exists today. Overviews show it in red. Unlike a breach, it rules no option out. */
        public Builder risk(Finding finding) {
            risks.add(finding);
            return add(finding);
        }

        public Builder add(Alert alert) {
            alerts.add(alert);
            return this;
        }

        /** Something that happened, for the overview. */
        public Builder change(Alert change) {
            changes.add(change);
            return this;
        }

        public Builder add(Proposal proposal) {
            proposals.add(proposal);
            return this;
        }

        public Result build() {
            return new Result(this);
        }
    }
}
