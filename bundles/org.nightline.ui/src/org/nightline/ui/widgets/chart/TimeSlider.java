package org.nightline.ui.widgets.chart;

import static org.nightline.core.text.Message.tr;

import java.util.Arrays;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.nightline.core.map.LayeredMap;
import org.nightline.core.map.MapLayer;
import org.nightline.core.series.LocalClock;
import org.nightline.ui.widgets.Theme;

/** Steps through the times at which a map's items appear. It is hidden while the map has fewer than two. */
final class TimeSlider {
    private final Composite box;
    private final Scale slider;
    private final Label label;
    private long[] times = {};

    TimeSlider(Composite parent, LongConsumer moved) {
        box = Theme.across(Theme.SURFACE.box(parent, 2, 0));
        slider = Theme.across(new Scale(box, SWT.HORIZONTAL));
        label = Theme.TEXT.label(box, "");
        slider.addListener(SWT.Selection, event -> moved.accept(until()));
        Theme.show(box, false);
    }

    /** Takes a map's times, and returns the one up to which it is to be shown. */
    long show(LayeredMap map) {
        long[] found = map.layers().stream()
                .filter(MapLayer::isTimed)
                .flatMapToLong(layer -> IntStream.range(0, layer.size()).mapToLong(layer::time))
                .sorted()
                .distinct()
                .toArray();
        if (!Arrays.equals(found, times)) {
            times = found;
            slider.setMaximum(Math.max(1, times.length - 1));
            slider.setSelection(slider.getMaximum());
            Theme.show(box, times.length > 1);
        }
        return until();
    }

    private long until() {
        if (times.length < 2) {
            return Long.MAX_VALUE;
        }
        long time = times[slider.getSelection()];
        label.setText(tr("Up to {date}", LocalClock.dateTime(time).toLocalDate()));
        label.requestLayout();
        return time;
    }
}
