package org.nightline.ui.internal.imports;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nightline.core.Refusal;
import org.nightline.core.Role;
import org.nightline.core.text.Message;
import org.nightline.core.units.LoggerUnit;
import org.nightline.importer.detect.Field;
import org.nightline.importer.detect.Layout;
import org.nightline.importer.parse.TimeForm;
import org.nightline.importer.place.ChannelImport;
import org.nightline.importer.read.LoggerChannel;
import org.nightline.importer.table.TypedValue;
import org.nightline.ui.widgets.grid.GridCell;
import org.nightline.ui.widgets.grid.GridModel;

/** A grid's row for each column of a sheet, in which the user corrects how it is read. */
final class ColumnChoices {
    static final Message UNIT = msg("Unit");
    static final Message MULTIPLIER = msg("Multiplier");

    private final Layout layout;
    private final Preview preview;
    private final Consumer<Layout> listener;
    private final Set<Integer> withUnitColumn = new HashSet<>();

    ColumnChoices(Layout layout, Preview preview, Consumer<Layout> listener) {
        this.layout = layout;
        this.preview = preview;
        this.listener = listener;
        int[] readings = layout.readings();
        int[] units = layout.companions(Field.Use.UNIT);
        IntStream.range(0, readings.length).filter(i -> units[i] >= 0).forEach(i -> withUnitColumn.add(readings[i]));
    }

    GridModel model() {
        return new GridModel(layout.fields().size())
                .left(tr("Column"), column -> GridCell.of(field(column).name()))
                .left(
                        tr("Content"),
                        column -> GridCell.of(field(column).use().label())
                                .choosing(
                                        List.of(Field.Use.values()),
                                        Field.Use::label,
                                        use -> change(column, field -> field.as(use))))
                .left(UNIT.text(), this::unit)
                .left(MULTIPLIER.text(), this::multiplier)
                .left(tr("Role or format"), this::form)
                .left(
                        tr("First value"),
                        column -> GridCell.of(preview.top().stream()
                                        .map(line -> line.cell(column))
                                        .filter(cell -> !cell.isEmpty())
                                        .findFirst()
                                        .orElse(""))
                                .marked(GridCell.Mark.FAINT));
    }

    private Field field(int column) {
        return layout.fields().get(column);
    }

    private void change(int column, UnaryOperator<Field> change) {
        listener.accept(layout.with(column, change));
    }

    private static <T> List<Optional<T>> orNone(Stream<T> values) {
        return Stream.concat(Stream.of(Optional.<T>empty()), values.map(Optional::of))
                .toList();
    }

    private GridCell unit(int column) {
        Field field = field(column);
        boolean inRows = withUnitColumn.contains(column);
        Function<Optional<LoggerUnit>, String> label =
                unit -> unit.map(LoggerUnit::symbol).orElse(inRows ? tr("Given in each row") : tr("Not given"));
        return !field.use().isReading()
                ? GridCell.of("")
                : GridCell.of(label.apply(field.unit()))
                        .marked(field.unit().isEmpty() && !inRows ? GridCell.Mark.ALERT : GridCell.Mark.NONE)
                        // The multiplier that came with a misread unit goes with it.
                        .choosing(
                                orNone(Stream.of(LoggerUnit.values())),
                                label,
                                chosen -> change(
                                        column,
                                        old -> old.in(chosen)
                                                .withFactor(
                                                        old.unit().isPresent()
                                                                        && !old.unit()
                                                                                .equals(chosen)
                                                                ? 1
                                                                : old.factor())));
    }

    private GridCell multiplier(int column) {
        Field field = field(column);
        return !field.use().isReading()
                ? GridCell.of("")
                : GridCell.of(TypedValue.ofUser().shown(field.factor()))
                        .marked(field.factor() == 1 ? GridCell.Mark.NONE : GridCell.Mark.CHANGED)
                        .editable(typed -> {
                            double factor = typed.isBlank()
                                    ? 1
                                    : TypedValue.ofUser().number(typed.replaceFirst("^\\s*[x×*]", ""));
                            if (!(factor > 0 && factor < 1e12)) {
                                throw new Refusal(
                                        msg("A multiplier must be above zero, such as 10 for pulses of 10 L."));
                            }
                            change(column, old -> old.withFactor(factor));
                        });
    }

    private GridCell form(int column) {
        Field field = field(column);
        Function<Optional<Role>, String> role = each -> each.map(Role::label).orElse(tr("No role"));
        Function<Optional<String>, String> code =
                each -> each.map(flag -> flag.isEmpty() ? tr("Only blank is valid") : tr("“{flag}” is valid", flag))
                        .orElse(tr("Detect the valid flag"));
        return switch (field.use()) {
            case READING ->
                GridCell.of(role.apply(field.role().or(() -> impliedRole(field))))
                        .choosing(
                                orNone(Stream.of(Role.values())),
                                role,
                                chosen -> change(column, old -> old.withRole(chosen)));
            case FLAG ->
                GridCell.of(code.apply(field.validCode()))
                        .choosing(
                                orNone(preview.flags().getOrDefault(column, List.of()).stream()),
                                code,
                                chosen -> change(column, old -> old.withValidCode(chosen)));
            case TIME, STAMPED -> times(column, List.of(TimeForm.values()));
            case DATE ->
                layout.column(Field.Use.TIME) < 0 && layout.column(Field.Use.STAMPED) < 0
                        ? times(column, List.of(TimeForm.CLOCK, TimeForm.RANGE))
                        : GridCell.of("");
            case ZONE, SENSOR, UNIT, MULTIPLIER, TIME_ZONE, YEAR, MONTH, DAY, MINUTE, IGNORED -> GridCell.of("");
        };
    }

    /** Returns the role that the import gives a column by itself, as it does to a zone's only flow. */
    private Optional<Role> impliedRole(Field field) {
        List<Optional<Role>> roles = preview.file().stream()
                .flatMap(file -> file.byZone().values().stream())
                .flatMap(channels -> ChannelImport.withLoneInflow(channels).stream())
                .filter(channel -> channel.name().equals(field.name()))
                .map(LoggerChannel::role)
                .distinct()
                .toList();
        return roles.size() == 1 ? roles.getFirst() : Optional.empty();
    }

    private GridCell times(int column, List<TimeForm> forms) {
        return GridCell.of(field(column).form().label())
                .choosing(forms, TimeForm::label, chosen -> change(column, old -> old.withForm(chosen)));
    }
}
