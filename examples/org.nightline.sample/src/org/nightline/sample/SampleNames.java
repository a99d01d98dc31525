package org.nightline.sample;

import static org.nightline.core.text.Message.msg;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.nightline.core.text.Message;
import org.nightline.model.Project;
import org.nightline.model.Scope;

/** The sample's names that are not those of places. They are stored in English, as a user's names would be. */
public final class SampleNames {
    private static final List<Message> OF_ELEMENTS = List.of(
            msg("Sample"),
            msg("Riverton (synthetic)"),
            msg("Sandhills (synthetic)"),
            msg("Eastbrook (synthetic)"),
            msg("Upton (synthetic)"),
            msg("Worked examples"),
            msg("One logged day"),
            msg("Step test"),
            msg("Survey economics"),
            msg("Eight days at the AZP"),
            msg("High-pressure zone"),
            msg("Repair connections in 3 days"),
            msg("10 m less pressure"),
            msg("A budget of 15,000"),
            msg("Valve at 45 m"),
            msg("Before the valve"),
            msg("After the valve"),
            msg("Hydrant loggers"),
            msg("From the guide"),
            msg("2024 and 2025"),
            msg("Inflow meter"),
            msg("A week of pressures"),
            msg("Inflow"),
            msg("Inlet pressure"),
            msg("AZP pressure"),
            msg("Critical pressure"),
            msg("River"),
            msg("Streets"),
            msg("Repairs"),
            msg("Inlet meters"));
    private static final List<Message> OF_ROWS =
            List.of(msg("Valve"), msg("Chamber and fitting"), msg("Laundry"), msg("Start"));

    private SampleNames() {}

    /** Renames them in the reader's language, in a sample that is made only for a report and is never saved. */
    public static void translate(Project sample) {
        Map<String, String> names = OF_ELEMENTS.stream().collect(Collectors.toMap(Message::english, Message::text));
        sample.setName(names.getOrDefault(sample.getName(), sample.getName()));
        sample.eAllContents().forEachRemaining(object -> {
            EStructuralFeature name = object.eClass().getEStructuralFeature("name");
            if (name != null && object.eGet(name) instanceof String stored) {
                object.eSet(name, names.getOrDefault(stored, stored));
            }
            if (object instanceof Scope scope) {
                scope.getSettings().forEach(setting -> setting.setValue(withTranslatedRows(setting.getValue())));
            }
        });
    }

    private static String withTranslatedRows(String stored) {
        String translated = stored;
        for (Message row : OF_ROWS) {
            translated = translated.replace(row.english() + ":", row.text().replaceAll("[\\\\:,;]", "\\\\$0") + ":");
        }
        return translated;
    }
}
