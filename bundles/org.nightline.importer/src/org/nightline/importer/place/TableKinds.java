package org.nightline.importer.place;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.nightline.engine.catalog.Catalog;
import org.nightline.engine.map.LayerKind;
import org.nightline.importer.actions.ActionKind;
import org.nightline.importer.areas.AreaKind;
import org.nightline.importer.billing.BillingTableKind;
import org.nightline.importer.billing.MeterRegisterKind;
import org.nightline.importer.billing.MeterTestKind;
import org.nightline.importer.layers.BurstsKind;
import org.nightline.importer.layers.FeatureKind;
import org.nightline.importer.layers.MainsKind;
import org.nightline.importer.table.JobKind;
import org.nightline.importer.table.MeterKind;
import org.nightline.importer.table.TableDetector;
import org.nightline.importer.table.TableKind;

/** The kinds of table that can be imported. */
public final class TableKinds {
    private TableKinds() {}

    /** Returns the kinds in the order in which they are tried, so the more particular come first. */
    public static List<TableKind> all(Catalog catalog) {
        List<TableKind> kinds = new ArrayList<>();
        kinds.add(new MainsKind());
        kinds.add(new BurstsKind());
        kinds.add(new MeterKind());
        kinds.add(new MeterTestKind());
        kinds.add(new MeterRegisterKind());
        kinds.add(new BillingTableKind());
        kinds.add(new ActionKind(catalog));
        kinds.addAll(AreaKind.of(catalog.settings()));
        kinds.add(new JobKind());
        kinds.add(new FeatureKind(LayerKind.OUTLINES));
        kinds.add(new FeatureKind(LayerKind.POINTS));
        kinds.add(new FeatureKind(LayerKind.BACKGROUND));
        return kinds;
    }

    /** @param memory the project's settings, which hold the answers that it remembers */
    public static TableDetector detector(Catalog catalog, Map<String, String> memory) {
        return new TableDetector(() -> all(catalog), memory);
    }
}
