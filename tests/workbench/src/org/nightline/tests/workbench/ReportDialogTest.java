package org.nightline.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.nightline.core.Cancellation;
import org.nightline.report.internal.Letterhead;
import org.nightline.report.internal.Report;
import org.nightline.report.internal.ReportChoices;
import org.nightline.report.internal.ReportFormats;
import org.nightline.ui.internal.dialogs.ReportDialogs;
import org.nightline.ui.widgets.WorkbenchPreferences;
import org.nightline.workspace.internal.ProjectNode;

/** The format, language and template of a report. */
class ReportDialogTest extends WorkbenchTestCase {
    @AfterEach
    void forgetChoices() {
        Stream.of("reportFormat", "reportLanguage", "reportTemplate").forEach(key -> WorkbenchPreferences.put(key, ""));
    }

    private static void choose(Combo combo, String item) {
        combo.select(combo.indexOf(item));
        combo.notifyListeners(SWT.Selection, new Event());
    }

    @Test
    void aTemplateIsForWordAloneAndTheChoicesAreRemembered() {
        ProjectNode hill = zone(sample(), "Hill");
        WorkbenchPreferences.put("reportTemplate", folder.resolve("Aguas.dotx").toString());
        List<Object> seen = new ArrayList<>();
        whenOpen("Report on Hill", dialog -> {
            Text template = all(dialog, Text.class).toList().getLast();
            List<Combo> combos = all(dialog, Combo.class).toList();
            seen.add(template.isEnabled());
            choose(combos.getFirst(), "Word document (.docx)");
            choose(combos.getLast(), "Español");
            seen.addAll(List.of(template.isEnabled(), template.getText()));
            photograph("report-template");
            press(dialog, "Clear");
            seen.add(template.getText());
            press(dialog, "Close");
        });
        ReportDialogs.report(hill);
        whenOpen("Data request", dialog -> {
            all(dialog, Combo.class).forEach(combo -> seen.add(combo.getText()));
            press(dialog, "Cancel");
        });
        ReportDialogs.request(hill);
        assertEquals(List.of(false, true, "Aguas.dotx", "Nightline's own styles", "Español"), seen);
    }

    @Test
    void aProgressReportAsksForItsMonthToo() {
        List<Long> counts = new ArrayList<>();
        whenOpen("Progress report", dialog -> {
            counts.add(all(dialog, Combo.class).count());
            photograph("report-progress");
            press(dialog, "Cancel");
        });
        ReportDialogs.progress(zone(sample(), "Castle"));
        assertEquals(List.of(2L), counts);
    }

    /** Under OSGi, where the XML parser is found through the bundle's imports. A report is itself a usable template. */
    @Test
    void theWorkbenchReadsATemplate() {
        ProjectNode hill = zone(sample(), "Hill");
        Report report = ReportDialogs.scopeOf(hill)
                .composer(new ReportChoices("nrw", ""), Map.of())
                .apply(Cancellation.NEVER);
        var formats = new ReportFormats(hill.catalog());
        var letterhead = new Letterhead("", Optional.empty());
        formats.write(report, folder.resolve("first.docx"), letterhead);
        assertEquals(
                List.of(),
                formats.write(
                        report,
                        folder.resolve("second.docx"),
                        letterhead.withTemplate(Optional.of(Letterhead.templateFrom(folder.resolve("first.docx"))))));
    }
}
