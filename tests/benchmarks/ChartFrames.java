import java.nio.file.Path;
import java.text.SimpleDateFormat;
import java.util.Arrays;
import java.util.Date;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swtchart.ILineSeries;
import org.eclipse.swtchart.ISeries;
import org.nightline.core.results.Axis;
import org.nightline.core.results.Chart;
import org.nightline.core.results.Doubles;
import org.nightline.core.results.Ink;
import org.nightline.core.results.Trace;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.ui.widgets.chart.ChartView;

/**
 * Draws a year of three channels, with a gap of a month, by SWTChart's own series and axes and by our painters. It times
 * a frame of each, and saves its picture: tests/benchmarks/run charts FOLDER
 */
public final class ChartFrames {
    private static final long START = 1_735_689_600;
    private static final int FRAMES = 15;

    public static void main(String[] arguments) {
        var display = new Display();
        for (int minutes : new int[] {1440, 15, 5}) {
            double[] times = new double[365 * 1440 / minutes];
            Arrays.setAll(times, i -> START + 60.0 * minutes * i);
            Path folder = Path.of(arguments[0]);
            time(display, folder.resolve("swtchart-" + minutes + ".png"), shell -> theirs(shell, times));
            time(display, folder.resolve("painters-" + minutes + ".png"), shell -> ours(shell, times));
        }
        display.dispose();
    }

    private static double[] readings(double[] times, int channel) {
        return Arrays.stream(times)
                .map(time -> (time - START) / 86_400)
                .map(day -> day > 150 && day < 180
                        ? Double.NaN
                        : 20
                                + 25 * channel
                                - 9 * Math.cos(2 * Math.PI * day)
                                + 3 * Math.sin(day / 20)
                                + Math.sin(997 * day))
                .toArray();
    }

    private static Control theirs(Shell shell, double[] times) {
        var chart = new org.eclipse.swtchart.Chart(shell, SWT.NONE);
        for (int channel = 0; channel < 3; channel++) {
            var series = (ILineSeries<?>) chart.getSeriesSet().createSeries(ISeries.SeriesType.LINE, "Flow " + channel);
            series.setXDateSeries(Arrays.stream(times)
                    .mapToObj(time -> new Date(1000 * (long) time))
                    .toArray(Date[]::new));
            series.setYSeries(readings(times, channel));
            series.setSymbolType(ILineSeries.PlotSymbolType.NONE);
            series.setAntialias(SWT.ON);
        }
        chart.getAxisSet().getXAxis(0).getTick().setFormat(new SimpleDateFormat("d MMM yy HH:mm"));
        chart.getAxisSet().getYAxis(0).getTitle().setText("Flow (m³/h)");
        chart.getAxisSet().adjustRange();
        return chart.getPlotArea().getControl();
    }

    private static Control ours(Shell shell, double[] times) {
        Chart.Builder chart = Chart.of("flows", "Flows", Axis.TIME, Axis.fromZero("Flow", Unit.FLOW));
        for (int channel = 0; channel < 3; channel++) {
            chart.add(Trace.line(
                    "Flow " + channel, Ink.inTurn(channel), Doubles.of(times), Doubles.of(readings(times, channel))));
        }
        var view = new ChartView(shell);
        view.show(chart.build(), DisplayUnits.METRIC);
        return view.plot();
    }

    private static void time(Display display, Path picture, Function<Shell, Control> maker) {
        var shell = new Shell(display, SWT.NO_TRIM);
        shell.setLayout(new FillLayout());
        Control plot = maker.apply(shell);
        int[] painted = {0};
        plot.addListener(SWT.Paint, event -> painted[0]++);
        shell.setBounds(0, 0, 820, 380);
        shell.open();
        double[] times = new double[FRAMES];
        for (int frame = -FRAMES; frame < FRAMES; frame++) {
            int before = painted[0];
            long start = System.nanoTime();
            plot.redraw();
            while (display.readAndDispatch() || painted[0] == before) {
                Thread.onSpinWait();
            }
            display.getCursorLocation();
            times[Math.max(0, frame)] = (System.nanoTime() - start) / 1e6;
        }
        Arrays.sort(times);
        System.out.printf("%s: %.0f ms%n", picture.getFileName(), times[FRAMES / 2]);
        var image = new Image(display, 820, 380);
        var gc = new GC(shell);
        gc.copyArea(image, 0, 0);
        var loader = new ImageLoader();
        loader.data = new ImageData[] {image.getImageData()};
        loader.save(picture.toString(), SWT.IMAGE_PNG);
        gc.dispose();
        image.dispose();
        shell.dispose();
    }
}
