package org.nightline.ui.widgets.chart;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.nightline.core.map.LayeredMap;
import org.nightline.plot.Pen;
import org.nightline.plot.map.MapColours;
import org.nightline.plot.map.MapFilter;
import org.nightline.plot.map.MapPainter;
import org.nightline.plot.map.MapWindow;
import org.nightline.plot.map.Raster;
import org.nightline.ui.widgets.ScreenPen;
import org.nightline.ui.widgets.Theme;

/** Draws a map's shapes on the screen. A crowded view is drawn as one picture, which is kept until the view changes. */
final class MapPicture {
    /** The screen's own drawing takes about a hundredth of a second over so many points. */
    private static final int CROWDED = 6000;

    private List<Object> shown = List.of();
    private Optional<MapPainter> painter = Optional.empty();
    private Optional<Image> image = Optional.empty();

    static MapColours colours() {
        return new MapColours(Theme.TEXT.rgb(), Theme.MUTED.rgb(), Theme.LINE.rgb(), Theme.SURFACE.rgb());
    }

    MapPainter painter(LayeredMap map, MapWindow window, MapFilter filter, Pen pen) {
        List<Object> wanted = List.of(map, window, filter);
        if (!wanted.equals(shown)) {
            dispose();
            shown = wanted;
            painter = Optional.of(new MapPainter(map, window, filter, colours(), pen));
        }
        return painter.orElseThrow();
    }

    /** Draws the shapes of the last {@link #painter}. */
    void paint(GC gc, MapWindow window) {
        MapPainter shapes = painter.orElseThrow();
        if (shapes.points() < CROWDED || window.width() < 1 || window.height() < 1) {
            shapes.paintShapes(new ScreenPen(gc));
            return;
        }
        if (image.isEmpty()) {
            image = Optional.of(new Image(gc.getDevice(), (ImageDataProvider) zoom -> pixels(shapes, window, zoom)));
        }
        gc.drawImage(image.get(), 0, 0);
    }

    private static ImageData pixels(MapPainter shapes, MapWindow window, int zoom) {
        int width = (int) Math.round(window.width() * zoom / 100);
        int height = (int) Math.round(window.height() * zoom / 100);
        var raster = new Raster(width, height, zoom / 100.0, Theme.SURFACE.rgb());
        shapes.paintShapes(raster);
        var data = new ImageData(width, height, 32, new PaletteData(0xFF0000, 0xFF00, 0xFF));
        ByteBuffer.wrap(data.data).asIntBuffer().put(raster.pixels());
        return data;
    }

    void dispose() {
        image.ifPresent(Image::dispose);
        image = Optional.empty();
    }
}
