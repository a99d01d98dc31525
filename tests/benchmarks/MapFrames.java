import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.nightline.core.map.Main;
import org.nightline.core.map.Shape;
import org.nightline.core.results.Chart;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.core.units.UnitSystem;
import org.nightline.engine.catalog.Catalog;
import org.nightline.engine.map.UtilityChart;
import org.nightline.engine.map.ZoneColouring;
import org.nightline.engine.project.Outline;
import org.nightline.engine.project.ProjectContent;
import org.nightline.engine.run.Inputs;
import org.nightline.importer.layers.MapEdits;
import org.nightline.model.Utility;
import org.nightline.model.Zone;
import org.nightline.ui.widgets.chart.ChartView;
import org.nightline.ui.widgets.chart.MapCanvas;

/** Times the frames of a map of 200,000 mains and 3,000 zones in a real window, while it is panned: tests/benchmarks/run map */
public final class MapFrames {
    private static final int FRAMES = 60;

    public static void main(String[] arguments) {
        Inputs utility = city();
        long start = System.nanoTime();
        Chart chart = UtilityChart.of(
                        utility,
                        ZoneColouring.of(
                                utility,
                                Message.verbatim("Leakage"),
                                Unit.FLOW,
                                zone -> zone.subject().hashCode() % 97 + 97))
                .detailed()
                .orElseThrow();
        System.out.printf("Making the layers, off the UI thread: %.0f ms%n", (System.nanoTime() - start) / 1e6);
        var display = new Display();
        var shell = new Shell(display, SWT.NO_TRIM);
        shell.setLayout(new FillLayout());
        var view = new ChartView(shell);
        view.show(chart, DisplayUnits.METRIC);
        shell.setBounds(0, 0, 1100, 620);
        shell.open();
        MapCanvas map = view.map();
        int[] painted = {0};
        map.plan().addListener(SWT.Paint, event -> painted[0]++);
        long[] inListeners = {0, 0};
        display.addFilter(SWT.Paint, event -> inListeners[0] = processorTime());
        map.plan().addListener(SWT.Paint, event -> inListeners[1] = processorTime() - inListeners[0]);
        for (int zoom : new int[] {1, 2, 4, 8, 16, 64}) {
            map.showAll();
            map.zoom(zoom);
            double[] own = new double[FRAMES];
            double[] whole = new double[FRAMES];
            for (int frame = 0; frame < FRAMES; frame++) {
                var key = new Event();
                key.keyCode = frame % 2 == 0 ? SWT.ARROW_LEFT : SWT.ARROW_RIGHT;
                int before = painted[0];
                start = System.nanoTime();
                map.plan().notifyListeners(SWT.KeyDown, key);
                while (display.readAndDispatch() || painted[0] == before) {
                    Thread.onSpinWait();
                }
                // Asking where the pointer is waits until the display's server has drawn all that it was sent.
                display.getCursorLocation();
                whole[frame] = (System.nanoTime() - start) / 1e6;
                own[frame] = inListeners[1] / 1e6;
            }
            Arrays.sort(own);
            Arrays.sort(whole);
            System.out.printf(
                    "Zoom x%d: %.1f ms of processor time in painting, from the key to the screen %.1f ms (medians), 90%% within %.1f ms%n",
                    zoom, own[FRAMES / 2], whole[FRAMES / 2], whole[FRAMES * 9 / 10]);
        }
        display.dispose();
    }

    private static long processorTime() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    }

    /** Makes the city of layers.py. */
    private static Inputs city() {
        ProjectContent content = ProjectContent.empty("City");
        Utility utility = Outline.addUtility(content.project(), "City");
        Map<Zone, Shape> outlines = new LinkedHashMap<>();
        for (int zone = 0; zone < 3000; zone++) {
            double[] corners = new double[104];
            for (int i = 0; i < 52; i++) {
                corners[2 * i] = 10 + (zone % 60 + (i < 25 ? i / 25.0 : i < 51 ? 1 : 0)) / 100;
                corners[2 * i + 1] = 45 + (zone / 60 + (i < 25 ? 0 : i < 50 ? (i - 25) / 25.0 : 1)) / 100;
            }
            outlines.put(Outline.addZone(utility, "Z" + zone), Shape.area(corners));
        }
        List<Main> mains = new ArrayList<>();
        for (int pipe = 0; pipe < 200_000; pipe++) {
            double[] points = new double[10];
            for (int i = 0; i < 5; i++) {
                points[2 * i] = 10 + pipe % 500 * 0.00119 + i * 0.0003;
                points[2 * i + 1] = 45.0003 + pipe / 500 * 0.00124 + i % 2 * 0.0001;
            }
            mains.add(Main.along("P" + pipe, "CI", 100, 1900 + pipe % 120, Shape.line(points)));
        }
        var edits = new MapEdits(content.blocks(), utility);
        edits.putOutlines("Zones", outlines);
        edits.putMains("Mains", mains);
        return Inputs.of(utility, new Inputs.Context(content, new Catalog(List.of(), List.of()), UnitSystem.METRIC));
    }
}
