package org.nightline.importer.read;

import static org.nightline.core.text.Message.msg;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nightline.core.Refusal;
import org.nightline.importer.detect.Field;
import org.nightline.importer.detect.Layout;
import org.nightline.importer.parse.Heading;
import org.nightline.importer.parse.Multiplier;
import org.nightline.importer.parse.TimeForm;
import org.nightline.importer.parse.WrittenUnit;

/** What the user types to correct how one column is read: {@code State=flag}, {@code 3=l/s}, {@code Flow=x10}. */
public record ColumnCorrection(String column, UnaryOperator<Field> change) {
    public static ColumnCorrection parse(String text) {
        int sign = text.lastIndexOf('=');
        String what = text.substring(sign + 1).strip();
        Optional<UnaryOperator<Field>> change = Stream.<Optional<UnaryOperator<Field>>>of(
                        named(Field.Use.values(), what).map(use -> field -> field.as(use)),
                        named(TimeForm.values(), what)
                                .map(form -> field -> (field.use() == Field.Use.DATE || field.use() == Field.Use.STAMPED
                                                ? field
                                                : field.as(Field.Use.TIME))
                                        .withForm(form)),
                        Optional.of(what)
                                .filter(code -> code.startsWith("valid:"))
                                .map(code -> field -> field.as(Field.Use.FLAG)
                                        .withValidCode(Optional.of(code.substring("valid:".length())))),
                        WrittenUnit.parse(what)
                                .map(unit -> field -> (field.use().isReading() ? field : field.as(Field.Use.READING))
                                        .in(Optional.of(unit.unit()))
                                        .withFactor(unit.factor())),
                        Multiplier.in(what)
                                .filter(found -> found.rest().isEmpty())
                                .map(found -> field -> field.withFactor(found.factor())))
                .flatMap(Optional::stream)
                .findFirst();
        if (sign < 1 || change.isEmpty()) {
            throw new Refusal(msg(
                    "''{text}'' is not in the form NAME=WHAT. WHAT can be a unit, a multiplier such as x10, a valid flag such as valid:OK, the column's content ({uses}), or a time format ({forms}).",
                    text,
                    ids(Field.Use.values()),
                    ids(TimeForm.values())));
        }
        return new ColumnCorrection(text.substring(0, sign).strip(), change.get());
    }

    private static String id(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static String ids(Enum<?>[] values) {
        return Stream.of(values).map(ColumnCorrection::id).collect(Collectors.joining(", "));
    }

    private static <T extends Enum<?>> Optional<T> named(T[] values, String id) {
        return Stream.of(values).filter(value -> id(value).equalsIgnoreCase(id)).findFirst();
    }

    /** Corrects the column in each sheet that has it, and refuses where none does. */
    public List<ReadPlan> apply(List<ReadPlan> plans) {
        if (plans.stream().allMatch(plan -> find(plan.layout()).isEmpty())) {
            throw new Refusal(msg(
                    "No column is named “{column}”. The columns are: {columns}.",
                    column,
                    plans.stream()
                            .flatMap(plan -> plan.layout().fields().stream())
                            .map(Field::name)
                            .distinct()
                            .limit(30)
                            .collect(Collectors.joining(", "))));
        }
        return plans.stream()
                .map(plan -> find(plan.layout())
                        .map(found -> plan.with(plan.layout().with(found, change), plan.options()))
                        .orElse(plan))
                .toList();
    }

    private Optional<Integer> find(Layout layout) {
        List<Field> fields = layout.fields();
        return IntStream.range(0, fields.size())
                .filter(i ->
                        fields.get(i).name().equalsIgnoreCase(Heading.of(column).name()))
                .boxed()
                .findFirst()
                .or(() -> Optional.of(column)
                        .filter(number -> number.matches("[1-9]\\d{0,4}"))
                        .map(number -> Integer.parseInt(number) - 1)
                        .filter(i -> i < fields.size()));
    }
}
