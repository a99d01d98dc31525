package org.nightline.ui.internal.overview;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.nightline.core.results.Figure;
import org.nightline.core.services.OverviewContributor;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.engine.compare.Notice;
import org.nightline.engine.compare.Overview;
import org.nightline.model.Utility;
import org.nightline.model.Zone;
import org.nightline.ui.internal.dialogs.ReportDialogs;
import org.nightline.ui.internal.imports.ImportDialogs;
import org.nightline.ui.internal.parts.Editors;
import org.nightline.ui.internal.parts.PagedEditor;
import org.nightline.ui.widgets.Theme;
import org.nightline.ui.widgets.result.Tone;
import org.nightline.workspace.internal.ProjectNode;

/** The cards of an overview, in two columns. They fill in as each part of the calculation ends. */
public final class OverviewCards {
    private final ProjectNode node;

    private final Composite narrow;
    private final Runnable onResize;
    private final Card toDo;
    private final Card moreFigures;
    private final Card risks;
    private final Card changed;
    private final Card toCheck;
    private final List<Card> contributed = new ArrayList<>();
    private List<Card.Line> burstRisks = List.of();
    private List<Card.Line> pressureRisks = List.of();
    private List<Card.Line> planRisks = List.of();
    private List<Card.Line> visits = List.of();
    private Optional<List<OverviewSubjects.Advice>> advice = Optional.empty();

    /** @param onResize is told when the user has made a card longer */
    public OverviewCards(Composite wide, Composite narrow, ProjectNode node, Runnable onResize) {
        this.node = node;

        this.narrow = narrow;
        this.onResize = onResize;

        moreFigures = new Card(wide, false, 12, onResize);
        risks = new Card(narrow, true, 5, onResize);
        // A zone has few risks and changes, which leaves room beside its trend.
        boolean isZone = node.element() instanceof Zone;
        toDo = new Card(isZone ? narrow : wide, false, isZone ? 2 : 3, onResize);
        if (!isZone) {
            toDo.control().moveAbove(moreFigures.control());
        }
        changed = new Card(narrow, false, 2, onResize);
        toCheck = new Card(narrow, false, 3, onResize);
        // So that the two columns end level.
        (isZone ? Stream.of(toCheck) : Stream.of(toDo, toCheck)).forEach(Card::takeSpareHeight);
    }

    public void show(OverviewSubjects subjects, Overview overview) {
        burstRisks = lines(subjects, overview.risks(), Tone.RISK, "");
        showRisks();
        changed.show(
                node.element() instanceof Zone ? tr("What changed") : tr("What changed in three months"),
                lines(
                        subjects,
                        overview.changes(),
                        Tone.NOTE,
                        subjects.hasNightFlow() ? tr("No burst, repair or other lasting change was found.") : ""));
        toCheck.show(
                tr("What to check"),
                lines(
                        subjects,
                        overview.doubts(),
                        Tone.WARNING,
                        subjects.hasInflow() ? tr("The readings pass all data checks.") : ""));
        visits = overview
                .firstVisits()
                .map(figure -> Card.Line.linked(
                        Tone.NOTE,
                        figure.label(),
                        tr("{zones} ({ranking})", figure.number(overview.units()), figure.caveat()),
                        () -> Editors.open("portfolio", List.of(node))))
                .stream()
                .toList();
        showAdvice();
        contributed.forEach(card -> card.control().dispose());
        contributed.clear();
        overview.cards().stream()
                .sorted(Comparator.comparing(card -> !card.isRisk()))
                .forEach(this::add);
    }

    /** @param tone that of the usual line. An urgent line gets the next more serious tone. */
    private static List<Card.Line> lines(OverviewSubjects subjects, List<Notice> notices, Tone tone, String whenEmpty) {
        return notices.isEmpty() && !whenEmpty.isEmpty()
                ? List.of(Card.Line.of(Tone.GOOD, whenEmpty))
                : notices.stream()
                        .map(notice -> subjects.line(notice, tone, tone == Tone.NOTE ? Tone.WARNING : Tone.RISK))
                        .toList();
    }

    private void add(OverviewContributor.Card content) {
        var card = new Card(narrow, content.isRisk(), 8, onResize);
        // A risk comes before the advice on a zone, and any other card after it.
        card.control()
                .moveAbove(
                        content.isRisk() && toDo.control().getParent() == narrow ? toDo.control() : changed.control());
        contributed.add(card);
        card.show(
                content.title().text(),
                content.lines().stream().map(line -> Card.Line.of(line.text())).toList());
        Theme.show(card.control(), true);
        content.analysis()
                .flatMap(node.catalog()::find)
                .filter(analysis -> node.subjectOf(analysis).isPresent())
                .ifPresent(analysis -> card.offer(
                        tr("Open the page “{page}”", analysis.title()),
                        () -> Editors.open(node).turnTo(analysis.id())));
    }

    /** Lists the figures that have no room in the top row. */
    public void showMore(List<Figure> figures, DisplayUnits units) {
        moreFigures.show(
                tr("More figures"),
                figures.stream()
                        .map(figure -> Card.Line.of(
                                figure.isAlarming() ? Tone.RISK : Tone.NOTE,
                                figure.caveat().isEmpty()
                                        ? tr("{label}: {value}", figure.label(), figure.format(units))
                                        : tr(
                                                "{label}: {value} ({caveat})",
                                                figure.label(),
                                                figure.format(units),
                                                figure.caveat())))
                        .toList());
    }

    public void showPressureRisks(OverviewSubjects subjects, List<Notice> notices) {
        pressureRisks = lines(subjects, notices, Tone.RISK, "");
        showRisks();
    }

    private void showRisks() {
        List<Card.Line> all = Stream.of(burstRisks, pressureRisks, planRisks)
                .flatMap(List::stream)
                .toList();
        risks.show(tr("{count, plural, one {# risk} other {# risks}}", all.size()), all);
    }

    public void show(List<OverviewSubjects.Advice> all) {
        advice = Optional.of(all);
        planRisks = all.stream()
                .flatMap(each -> each.recommendation().riskMessages().stream()
                        .map(risk -> Card.Line.linked(
                                Tone.RISK,
                                risk.place().orElse(msg("Recommended work")).text(),
                                risk.withoutPlace().text(),
                                () -> openPlan(each.subject()))))
                .toList();
        showRisks();
        showAdvice();
    }

    private void showAdvice() {
        List<OverviewSubjects.Advice> all = advice.orElse(List.of());
        if (advice.isEmpty()) {
            toDo.show(tr("What to do"), List.of(Card.Line.of(tr("The recommendation is being calculated."))));
        } else if (all.isEmpty()) {
            toDo.show(
                    tr("What to do"),
                    Stream.concat(
                                    Stream.of(
                                            Card.Line.of(
                                                    node.catalog()
                                                                    .planAnalysis()
                                                                    .isEmpty()
                                                            ? tr(
                                                                    "The planning feature is not installed. See the page of each analysis for its results.")
                                                            : tr(
                                                                    "Recommendations need the inflow readings of a zone. Import a logger file, or drop one on this window."))),
                                    visits.stream())
                            .toList());
            toDo.offer(tr("Import files…"), () -> ImportDialogs.start(node, List.of()));
        } else if (all.size() == 1) {
            showOne(all.getFirst());
        } else {
            showSeveral(all);
        }
    }

    private void showOne(OverviewSubjects.Advice only) {
        List<Card.Line> caveats = only.recommendation().caveatMessages().stream()
                .map(caveat -> Card.Line.of(
                        only.recommendation().noteMessages().contains(caveat) ? Tone.NOTE : Tone.WARNING,
                        caveat.text()))
                .toList();
        String headline = only.recommendation().headline();
        List<Card.Line> lines = new ArrayList<>(List.of(Card.Line.of(
                only.subject().equals(node)
                        ? headline
                        : tr("{subject}: {text}", only.subject().title(), headline))));
        lines.addAll(caveats);
        // The first caveat is the range of the estimate, which belongs beside the headline.
        lines.addAll(Math.min(2, lines.size()), visits);
        toDo.show(tr("What to do"), lines);
        toDo.offer(
                node.element() instanceof Zone ? tr("Open the utility's plan") : tr("Open the plan"),
                () -> openPlan(only.subject()));
        toDo.offer(tr("Create a report…"), () -> ReportDialogs.report(only.subject()));
    }

    /** Gives each utility's headline, with the range of any estimate in it. The other caveats are on the utility's own overview. */
    private void showSeveral(List<OverviewSubjects.Advice> all) {
        List<Card.Line> lines = new ArrayList<>(visits);
        all.stream()
                .limit(OverviewSubjects.MOST_UTILITIES)
                .forEach(each -> lines.add(Card.Line.linked(
                        Tone.NOTE,
                        each.subject().title(),
                        Message.sentences(
                                        each.recommendation().headlineMessage(),
                                        each.recommendation().caveatMessages().stream()
                                                .filter(range -> !each.recommendation()
                                                        .figures()
                                                        .isEmpty())
                                                .findFirst()
                                                .orElse(Message.EMPTY))
                                .text(),
                        () -> Editors.open(each.subject()).turnTo(PagedEditor.OVERVIEW))));
        if (all.size() > OverviewSubjects.MOST_UTILITIES) {
            lines.add(Card.Line.of(
                    Tone.NOTE, tr("For the plans of the other utilities, open the overview of each utility.")));
        }
        toDo.show(tr("What to do"), lines);
        toDo.offer(tr("Create a report…"), () -> ReportDialogs.report(node));
    }

    private void openPlan(ProjectNode subject) {
        ProjectNode utility = node.at(subject.enclosing(Utility.class).orElseThrow());
        node.catalog().planAnalysis().ifPresent(plan -> Editors.open(utility).turnTo(plan.id()));
    }
}
