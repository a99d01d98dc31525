package org.nightline.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.junit.jupiter.api.Test;
import org.nightline.core.results.Doubles;
import org.nightline.core.results.PipeMap;
import org.nightline.engine.project.Outline;
import org.nightline.ui.internal.editor.AnalysisPage;
import org.nightline.ui.internal.imports.ImportDialogs;
import org.nightline.ui.widgets.chart.MapCanvas;
import org.nightline.ui.widgets.result.ResultView;
import org.nightline.workspace.internal.ProjectNode;

/** From a burst to a street on the map. */
class LocateTest extends WorkbenchTestCase {
    private static void click(ResultView view, double x, double y) {
        MapCanvas map = view.chart().map();
        var event = new Event();
        event.button = 1;
        event.x = (int) Math.round(map.window().left(x));
        event.y = (int) Math.round(map.window().top(y));
        map.plan().notifyListeners(SWT.MouseDown, event);
        map.plan().notifyListeners(SWT.MouseUp, event);
        // An open menu would wait for the user.
        map.choices().setVisible(false);
        settle();
    }

    private static void chooseAt(ResultView view, String junction, String label) {
        PipeMap.Place place = map(view).places().stream()
                .filter(each -> each.id().equals(junction))
                .findFirst()
                .orElseThrow();
        click(view, place.x(), place.y());
        Stream.of(view.chart().map().choices().getItems())
                .filter(item -> item.getText().equals(label))
                .findFirst()
                .orElseThrow()
                .notifyListeners(SWT.Selection, new Event());
        settle();
    }

    private static PipeMap map(ResultView view) {
        return view.result().charts().getFirst().map().orElseThrow();
    }

    @Test
    void aBurstLeadsToItsStreet() {
        ProjectNode hill = zone(sample(), "Hill");
        open(hill, "nightflow");
        press(window(), "Locate the leak");
        assertEquals(
                "Leak location",
                all(window(), CTabFolder.class)
                        .filter(Control::isVisible)
                        .map(CTabFolder::getSelection)
                        .filter(Objects::nonNull)
                        .map(tab -> tab.getText().strip())
                        .filter(Set.of("Leak location", "Night flow")::contains)
                        .findFirst()
                        .orElseThrow());
        ResultView view = open(hill, "locate").view();
        assertEquals("Chapel Street", view.grid().model().cell(0, 1).text());
        choose(view.tabs(), "Likely pipes");
        photograph("locate");
        view.grid().select(1, 0);
        settle();
        assertEquals(
                Set.of(view.grid().model().cell(1, 0).text()),
                view.chart().map().chosen());
        String fifth = view.grid().model().cell(4, 0).text();
        Doubles ends = map(view).lines().stream()
                .filter(line -> line.id().equals(fifth))
                .findFirst()
                .orElseThrow()
                .points();
        click(view, (ends.get(0) + ends.get(2)) / 2, (ends.get(1) + ends.get(3)) / 2);
        assertEquals(List.of(4), List.copyOf(view.grid().selectedRows()));
    }

    @Test
    void aLoggerIsMovedOnTheMapAndThatIsUndone() {
        ProjectNode hill = zone(sample(), "Hill");
        AnalysisPage page = open(hill, "locate");
        chooseAt(page.view(), "J0-0", "Unlink “H1” from J0-0");
        assertEquals(9, figure(page, "loggers"));
        chooseAt(page.view(), "J1-0", "Link “H1” to J1-0");
        choose(page.view().tabs(), "Loggers");
        assertEquals("J1-0", cell(page.view().grid(), "H1", "Junction").text());
        hill.project().history().undo();
        hill.project().history().undo();
        settle();
        assertEquals("J0-0", cell(page.view().grid(), "H1", "Junction").text());
    }

    @Test
    void aModelAndItsLoggersThatComeTogetherMakeOneZoneApartFromTheSample() throws IOException {
        Path model = Files.writeString(
                folder.resolve("town.inp"),
                "[OPTIONS]\nUNITS CMH\n[RESERVOIRS]\nR 60\n[JUNCTIONS]\nA 0 9\n[PIPES]\nP R A 900 100 100\n");
        Path logged = Files.writeString(
                folder.resolve("logged.csv"),
                IntStream.range(0, 96)
                        .mapToObj(i -> LocalDateTime.of(2025, 1, 1, 0, 0).plusHours(i) + "," + (5 + i % 24) + ","
                                + (59 - i % 24 / 4.0))
                        .collect(Collectors.joining("\n", "Time,Inflow (m3/h),A (m)\n", "")));
        whenOpen("Import", wizard -> {
            settle();
            press(wizard, "Finish");
        });
        ImportDialogs.start(sample(), List.of(model, logged));
        settle();
        assertEquals(1, workspace().openProjects().size());
        ProjectNode root = workspace().openProjects().getFirst().root();
        assertEquals(1, Outline.zones(root.project().model()).size());
        assertEquals(1, figure(open(zone(root, "logged"), "locate"), "loggers"));
    }
}
