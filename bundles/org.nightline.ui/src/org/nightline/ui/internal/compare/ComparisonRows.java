package org.nightline.ui.internal.compare;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Finding;
import org.nightline.core.settings.Choice;
import org.nightline.core.settings.Setting;
import org.nightline.core.units.DisplayUnits;
import org.nightline.engine.catalog.Catalog;
import org.nightline.engine.compare.Comparison;
import org.nightline.importer.table.TypedValue;
import org.nightline.ui.widgets.grid.GridCell;
import org.nightline.ui.widgets.grid.GridModel;
import org.nightline.workspace.internal.ProjectNode;

/**
 * The rows of a comparison's grid: the status and key results of each side, its inputs, and its other results. Results
 * come and go with the inputs, so once the user has typed, every new result is added below the inputs.
 */
final class ComparisonRows {
    private static final int MOST_KEY_RESULTS = 7;

    /** @param cell gives the cell of the side with this index */
    private record Row(GridCell label, IntFunction<GridCell> cell) {}

    private final Runnable onEntry;
    private List<Figure> keyResults = List.of();
    private List<Setting<?>> inputs = List.of();
    private List<Object> laidOutFor = List.of();
    private boolean isHeld;

    /** @param onEntry is told of each value that is accepted */
    ComparisonRows(Runnable onEntry) {
        this.onEntry = onEntry;
    }

    /**
     * @param subjects the inputs as they are now, which are newer than the comparison's while it is calculated again
     */
    GridModel model(
            Comparison comparison, List<ProjectNode> nodes, List<Comparison.Subject> subjects, boolean allInputs) {
        List<Object> layout = List.of(comparison.analysis(), nodes, allInputs);
        isHeld &= layout.equals(laidOutFor);
        laidOutFor = layout;
        if (!isHeld) {
            keyResults = keyResults(comparison);
            inputs = List.of();
        }
        inputs = Stream.concat(inputs.stream(), inputs(comparison, allInputs))
                .distinct()
                .toList();

        List<Row> rows = new ArrayList<>();
        rows.add(new Row(
                GridCell.of(tr("Status")), side -> status(comparison.sides().get(side))));
        addSection(rows, tr("Key results"), keyResults.stream().map(figure -> result(comparison, figure)));
        addSection(rows, tr("Inputs"), inputs.stream().map(setting -> input(comparison, setting, nodes, subjects)));
        int steady = rows.size();
        addSection(rows, tr("Broken limits and missing data"), objections(comparison));
        Set<String> choices = comparison.sides().stream()
                .flatMap(side -> side.choices().stream())
                .map(Figure::id)
                .collect(Collectors.toSet());
        Set<String> key = keyResults.stream().map(Figure::id).collect(Collectors.toSet());
        Map<Boolean, List<Row>> others = comparison.figures().stream()
                .filter(figure -> !key.contains(figure.id()))
                .collect(Collectors.partitioningBy(
                        figure -> choices.contains(figure.id()),
                        Collectors.mapping(figure -> result(comparison, figure), Collectors.toList())));
        addSection(rows, tr("Actions by zone"), others.get(true).stream());
        addSection(rows, tr("Other results"), others.get(false).stream());

        GridModel model = new GridModel(rows.size())
                .sideBySide(steady)
                .grouped((row, column) -> groupOf(rows, row))
                .left(comparison.analysis().title(), row -> rows.get(row).label());
        IntStream.range(0, nodes.size())
                .forEach(side -> model.right(
                        comparison.sides().get(side).name(),
                        row -> rows.get(row).cell().apply(side)));
        return model;
    }

    /** Returns the headline figures that most sides have. */
    private static List<Figure> keyResults(Comparison comparison) {
        long withResults = comparison.sides().stream()
                .filter(side -> !side.figures().isEmpty())
                .count();
        return comparison.figures().stream()
                .filter(Figure::isHeadline)
                .filter(figure -> comparison.sides().stream()
                        .flatMap(side -> side.choices().stream())
                        .noneMatch(choice -> choice.id().equals(figure.id())))
                .filter(figure -> 2
                                        * comparison.sides().stream()
                                                .filter(side ->
                                                        side.figure(figure.id()).isPresent())
                                                .count()
                                >= withResults
                        || comparison.sides().stream()
                                .anyMatch(side -> side.extra().contains(figure)))
                .limit(MOST_KEY_RESULTS)
                .toList();
    }

    /** Returns the inputs that differ, followed by the usual ones or by all. */
    private static Stream<Setting<?>> inputs(Comparison comparison, boolean all) {
        List<Setting<?>> declared = Catalog.settingsOf(comparison.analysis());
        return Stream.concat(
                declared.stream()
                        .filter(setting ->
                                comparison.sides().stream().anyMatch(side -> comparison.differs(setting, side))),
                all
                        ? declared.stream()
                        : comparison.analysis().sections().stream()
                                .filter(section -> !section.isFolded())
                                .flatMap(section -> section.settings().stream()));
    }

    private static void addSection(List<Row> rows, String title, Stream<Row> section) {
        List<Row> added = section.toList();
        if (!added.isEmpty()) {
            rows.add(new Row(
                    GridCell.of(title).marked(GridCell.Mark.HEADING),
                    side -> GridCell.of("").marked(GridCell.Mark.HEADING)));
            rows.addAll(added);
        }
    }

    /** Keeps each section under its heading when the rows are sorted. */
    private static int groupOf(List<Row> rows, int row) {
        Predicate<Row> isHeading = each -> each.label().mark() == GridCell.Mark.HEADING;
        return 2 * (int) rows.stream().limit(row + 1L).filter(isHeading).count()
                - (isHeading.test(rows.get(row)) ? 1 : 0);
    }

    private static GridCell status(Comparison.Side side) {
        if (!side.isBroken()) {
            return side.figures().stream().anyMatch(figure -> figure.isHeadline() && figure.isAlarming())
                    ? GridCell.of(tr("Carries a risk")).marked(GridCell.Mark.ALERT)
                    : GridCell.of(tr("No limit broken")).marked(GridCell.Mark.FAINT);
        }
        return GridCell.of(
                        side.objections().stream().anyMatch(Finding::isBreach)
                                ? tr("Breaks a limit")
                                : tr("No valid result"))
                .marked(GridCell.Mark.RISK);
    }

    private static Stream<Row> objections(Comparison comparison) {
        int most = comparison.sides().stream()
                .mapToInt(side -> side.objections().size())
                .max()
                .orElse(0);
        return IntStream.range(0, most)
                .mapToObj(index -> new Row(
                        GridCell.of(tr("Reason {number}", index + 1)),
                        side -> GridCell.of(comparison.sides().get(side).objections().stream()
                                        .skip(index)
                                        .map(finding ->
                                                finding.wording().brief().text())
                                        .findFirst()
                                        .orElse(""))
                                .marked(GridCell.Mark.ALERT)));
    }

    private static Row result(Comparison comparison, Figure row) {
        DisplayUnits units = comparison.units();
        return new Row(GridCell.of(units.heading(row.label(), row.unit())), index -> {
            Comparison.Side side = comparison.sides().get(index);
            Optional<Figure> own = side.figure(row.id());
            GridCell cell = GridCell.of(
                    comparison.text(row, side),
                    own.map(figure -> units.fromMetric(figure.amount().orElse(Double.NaN), figure.unit()))
                            .orElse(Double.NaN));
            if (side.isBroken() || own.filter(Figure::isAlarming).isPresent()) {
                return cell.marked(GridCell.Mark.ALERT);
            }
            return comparison.isBest(row, side) ? cell.marked(GridCell.Mark.BEST) : cell;
        });
    }

    private Row input(
            Comparison comparison, Setting<?> setting, List<ProjectNode> nodes, List<Comparison.Subject> subjects) {
        return new Row(GridCell.of(comparison.units().heading(setting.label(), setting.unit())), index -> {
            ProjectNode node = nodes.get(index);
            Consumer<String> enter = typed -> {
                String stored = typed.isBlank() ? "" : TypedValue.ofUser().stored(setting, typed, comparison.units());
                isHeld = true;
                onEntry.run();
                node.set(msg("Change {setting}", setting.quotedLabel()), Map.of(setting.key(), stored), new Object());
            };
            String value = comparison.input(setting, subjects.get(index).inputs());
            String text = TypedValue.ofUser().shown(setting, value);
            GridCell cell = GridCell.of(text)
                    .marked(
                            !value.equals(comparison.input(
                                            setting, subjects.getFirst().inputs()))
                                    ? GridCell.Mark.CHANGED
                                    : node.holder(setting).getSettings().containsKey(setting.key())
                                            ? GridCell.Mark.NONE
                                            : GridCell.Mark.FAINT);
            return setting.kind() instanceof Choice choice
                    ? cell.choosing(
                            Stream.concat(Stream.of(Choice.item("", msg("Not set"))), choice.items().stream())
                                    .toList(),
                            Choice.Item::label,
                            item -> enter.accept(item.id()))
                    : cell.editable(typed -> {
                        if (!typed.equals(text)) {
                            enter.accept(typed);
                        }
                    });
        });
    }
}
