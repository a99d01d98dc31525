package org.nightline.plot.map;

import org.nightline.core.map.MapStyle;

/** The colours of the screen's theme, or of paper. */
public record MapColours(int text, int muted, int line, int surface) {
    boolean isDark() {
        return (surface >> 8 & 0xFF) < 0x80;
    }

    int of(MapStyle style) {
        return isDark() ? style.darkRgb() : style.rgb();
    }
}
