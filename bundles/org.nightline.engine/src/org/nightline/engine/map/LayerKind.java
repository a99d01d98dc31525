package org.nightline.engine.map;

import static org.nightline.core.text.Message.msg;

import java.util.stream.Stream;
import org.nightline.core.text.Message;
import org.nightline.model.MapLayer;

/** What a layer holds. The names are stored in projects. */
public enum LayerKind {
    OUTLINES(msg("Zone outlines")),
    MAINS(msg("Mains")),
    BURSTS(msg("Bursts")),
    POINTS(msg("Points")),
    BACKGROUND(msg("Background"));

    private final Message label;

    LayerKind(Message label) {
        this.label = label;
    }

    public static LayerKind of(MapLayer layer) {
        return Stream.of(values())
                .filter(kind -> kind.name().equals(layer.getKind()))
                .findFirst()
                .orElse(BACKGROUND);
    }

    public Message label() {
        return label;
    }
}
