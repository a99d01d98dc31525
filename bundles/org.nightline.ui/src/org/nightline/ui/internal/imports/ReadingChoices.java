package org.nightline.ui.internal.imports;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;

import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.nightline.core.text.Message;
import org.nightline.importer.detect.Field;
import org.nightline.importer.parse.DateOrder;
import org.nightline.importer.parse.WrittenUnit;
import org.nightline.importer.read.ReadOptions;
import org.nightline.importer.read.ReadPlan;
import org.nightline.importer.read.Volumes;
import org.nightline.ui.widgets.Theme;

/** The fields for what a sheet's columns do not settle: date order, decimal mark, time zone and the like. */
final class ReadingChoices {
    static final Message DATE_ORDER = msg("Date order");
    static final Message DECIMAL_MARK = msg("Decimal mark");
    static final Message VOLUMES = msg("Meaning of volumes");
    static final Message SHEETS = msg("Meaning of sheets");
    static final Message END_STAMPS = msg("Timestamps mark the end of each interval");
    static final Message TEXT_AS_MISSING = msg("Treat text readings as missing");
    static final Message KEEP_TOTALS = msg("Keep totals");

    private static final List<Character> MARKS = List.of('.', ',');
    private final Composite box;
    private final Map<Combo, Label> labels = new HashMap<>();
    private final Combo order;
    private final Combo mark;
    private final Combo volumes;
    private final Combo zone;
    private final Button endStamped;
    private final Button textAsMissing;
    private final Button keepTotals;
    private final Combo sheets;
    private final Consumer<ReadOptions> listener;
    private final List<String> zones = ZoneId.getAvailableZoneIds().stream()
            .filter(id -> id.matches("UTC|(Africa|America|Asia|Atlantic|Australia|Europe|Indian|Pacific)/.*"))
            .sorted()
            .toList();
    private List<WrittenUnit> units = List.of();

    ReadingChoices(Composite parent, Consumer<ReadOptions> listener) {
        this.listener = listener;
        box = Theme.across(Theme.SURFACE.box(parent, 2, 0));
        order = combo(DATE_ORDER.text(), Stream.of(DateOrder.values()).map(DateOrder::label));
        mark = combo(
                DECIMAL_MARK.text(),
                MARKS.stream().map(ReadingChoices::markLabel).map(Message::text));
        volumes = combo(VOLUMES.text(), Stream.of(Volumes.values()).map(Volumes::label));
        zone = combo(tr("Time zone of timestamps"), zones.stream());
        sheets = combo(SHEETS.text(), Stream.of(ReadOptions.Sheets.values()).map(ReadOptions.Sheets::label));
        sheets.setItem(0, tr("Detect from their names and dates"));
        volumes.setItem(0, tr("Detect from the readings"));
        Composite checks = Theme.SURFACE.box(box, 3, 0);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(checks);
        endStamped = Theme.button(checks, SWT.CHECK, END_STAMPS.text(), this::changed);
        textAsMissing = Theme.button(checks, SWT.CHECK, TEXT_AS_MISSING.text(), this::changed);
        keepTotals = Theme.button(checks, SWT.CHECK, KEEP_TOTALS.text(), this::changed);
    }

    static Message markLabel(char mark) {
        return mark == '.' ? msg("Point") : msg("Comma");
    }

    private Combo combo(String label, Stream<String> items) {
        Label name = Theme.TEXT.label(box, label);
        Combo combo = Theme.across(
                Theme.combo(box, Stream.concat(Stream.of(""), items).toList(), index -> changed()));
        labels.put(combo, name);
        return combo;
    }

    Control control() {
        return box;
    }

    void show(ReadPlan plan, boolean severalSheets) {
        ReadOptions options = plan.options();
        Theme.show(sheets, severalSheets);
        Theme.show(labels.get(sheets), severalSheets);
        sheets.select(options.sheets().map(each -> each.ordinal() + 1).orElse(0));
        keepTotals.setSelection(options.keepTotals());
        zone.setItem(
                0,
                plan.layout().timeZone().isPresent() || plan.layout().column(Field.Use.TIME_ZONE) >= 0
                        ? tr("As given in the file")
                        : tr("Local time as written, with no clock changes"));
        units = options.units();
        order.setItem(
                0,
                plan.layout()
                        .dateOrder()
                        .map(found -> tr("{choice} (detected)", found.labelMessage()))
                        .orElse(tr("Ambiguous: choose one")));
        mark.setItem(
                0,
                plan.layout()
                        .decimalMark()
                        .map(found -> tr("{choice} (detected)", markLabel(found)))
                        .orElse(tr("Ambiguous: choose one")));
        order.select(options.dateOrder().map(each -> each.ordinal() + 1).orElse(0));
        mark.select(options.decimalMark().map(each -> MARKS.indexOf(each) + 1).orElse(0));
        volumes.select(options.volumes().map(each -> each.ordinal() + 1).orElse(0));
        zone.select(
                options.timeZone().map(each -> zones.indexOf(each.getId()) + 1).orElse(0));
        endStamped.setSelection(options.endStamped());
        textAsMissing.setSelection(options.textAsMissing());
    }

    private void changed() {
        listener.accept(new ReadOptions(
                units,
                chosen(zone, zones).map(ZoneId::of),
                chosen(order, List.of(DateOrder.values())),
                chosen(mark, MARKS),
                endStamped.getSelection(),
                textAsMissing.getSelection(),
                chosen(volumes, List.of(Volumes.values())),
                keepTotals.getSelection(),
                chosen(sheets, List.of(ReadOptions.Sheets.values()))));
    }

    static <T> Optional<T> chosen(Combo combo, List<T> items) {
        return combo.getSelectionIndex() < 1 ? Optional.empty() : Optional.of(items.get(combo.getSelectionIndex() - 1));
    }
}
