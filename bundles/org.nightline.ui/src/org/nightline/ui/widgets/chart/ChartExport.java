package org.nightline.ui.widgets.chart;

import static org.nightline.core.text.Message.tr;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import org.eclipse.jface.action.Action;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.ImageTransfer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Menu;
import org.nightline.engine.io.Documents;
import org.nightline.report.paper.Svg;
import org.nightline.ui.widgets.ClipboardText;
import org.nightline.ui.widgets.FileDialogs;
import org.nightline.ui.widgets.Menus;

/** A chart's pop-up menu, which resets the zoom, and copies or saves the picture. */
final class ChartExport {
    private static final double MAP_POINTS = 640;

    private ChartExport() {}

    static Menu menu(ChartView view) {
        var menu = new Menu(view);
        Menus.add(menu, tr("Reset zoom") + "\t" + Action.convertAccelerator(SWT.HOME), view::showAll);
        Menus.add(menu, tr("Copy as picture"), () -> ClipboardText.put(picture(view), ImageTransfer.getInstance()));
        Menus.add(
                menu,
                tr("Save as PNG…"),
                () -> FileDialogs.save(view.chart().title(), ".png").ifPresent(path -> {
                    var loader = new ImageLoader();
                    var bytes = new ByteArrayOutputStream();
                    loader.data = new ImageData[] {picture(view)};
                    loader.save(bytes, SWT.IMAGE_PNG);
                    Documents.write(path, bytes.toByteArray());
                }));
        Menus.add(
                menu,
                tr("Save as SVG…"),
                () -> FileDialogs.save(view.chart().title(), ".svg")
                        .ifPresent(path -> Documents.write(path, svg(view).getBytes(StandardCharsets.UTF_8))));
        return menu;
    }

    private static String svg(ChartView view) {
        Point size = view.map().plan().getSize();
        return view.chart().isMap()
                ? Svg.of(view.chart().title(), view.map()::paint, MAP_POINTS, MAP_POINTS * size.y / size.x)
                : Svg.of(view.chart(), view.frame(), view.units());
    }

    private static ImageData picture(ChartView view) {
        var image = new Image(view.getDisplay(), view.getSize().x, view.getSize().y);
        var gc = new GC(image);
        view.map().withoutButtons(() -> view.print(gc));
        gc.dispose();
        ImageData data = image.getImageData(Math.max(100, view.getMonitor().getZoom()));
        image.dispose();
        return data;
    }
}
