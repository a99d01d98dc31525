package org.nightline.ui.internal.views;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.nightline.core.Level;
import org.nightline.core.Refusal;
import org.nightline.engine.compare.Portfolio;
import org.nightline.engine.compare.ZoneStatus;
import org.nightline.engine.project.Outline;
import org.nightline.model.Element;
import org.nightline.model.Zone;
import org.nightline.ui.widgets.CalculationJob;
import org.nightline.workspace.internal.OpenProject;
import org.nightline.workspace.internal.ProjectWorkspace;

/** Finds, in the background, the zones of the open projects that need attention. */
final class ZoneMarks {
    /** The wait before the calculation starts, so that typing a value does not start it at every key. */
    private static final int DELAY_MILLISECONDS = 300;

    private final Control owner;
    private final Runnable onChange;
    private Map<Element, ZoneStatus.Kind> marks = Map.of();
    private List<Object> asked = List.of();
    private Optional<Job> running = Optional.empty();

    ZoneMarks(Control owner, Runnable onChange) {
        this.owner = owner;
        this.onChange = onChange;
        owner.addDisposeListener(event -> running.ifPresent(Job::cancel));
    }

    ZoneStatus.Kind of(Element element) {
        return marks.getOrDefault(element, ZoneStatus.Kind.OPERABLE);
    }

    void follow(ProjectWorkspace workspace) {
        List<Object> now = workspace.openProjects().stream()
                .<Object>flatMap(project -> Stream.of(project, project.history().changes()))
                .toList();
        if (!now.equals(asked)) {
            asked = now;
            running.ifPresent(Job::cancel);
            owner.getDisplay().timerExec(DELAY_MILLISECONDS, () -> {
                if (isWanted(now)) {
                    start(workspace, now);
                }
            });
        }
    }

    private boolean isWanted(List<Object> request) {
        return !owner.isDisposed() && asked == request;
    }

    private void start(ProjectWorkspace workspace, List<Object> request) {
        // Each project has a morning of its own.
        Map<Portfolio, List<Zone>> projects = new LinkedHashMap<>();
        for (OpenProject project : workspace.openProjects()) {
            var portfolio = new Portfolio(workspace.catalog().ranking(Level.ZONE));
            projects.put(portfolio, Outline.zones(project.model()));
            projects.get(portfolio).forEach(zone -> portfolio.add(zone, project.context()));
        }
        Display display = owner.getDisplay();
        Job job = CalculationJob.of(monitor -> {
            Map<Element, ZoneStatus.Kind> found = new HashMap<>();
            try {
                projects.forEach((portfolio, zones) -> {
                    portfolio.fill(monitor::isCanceled);
                    IntStream.range(0, zones.size())
                            .forEach(row -> found.put(
                                    zones.get(row),
                                    portfolio.status(portfolio.rows().get(row)).kind()));
                });
            } catch (CancellationException | Refusal stopped) {
                // Each zone's own pages say why it cannot be read.
                return;
            }
            if (!display.isDisposed()) {
                display.asyncExec(() -> {
                    if (isWanted(request)) {
                        marks = found;
                        onChange.run();
                    }
                });
            }
        });
        job.setPriority(Job.DECORATE);
        running = Optional.of(job);
        job.schedule();
    }
}
