package org.nightline.ui.widgets;

import static org.nightline.core.text.Message.tr;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.ProgressBar;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;

/**
 * Keeps a widget's content up to date off the UI thread. Each request cancels the one before it, and a row with
 * progress and cancel shows while one takes a while.
 */
public final class BackgroundRefresh {
    private static final int PATIENCE_MILLISECONDS = 250;
    private final Composite row;
    private final Label label;
    private final ProgressBar bar;
    private final Link link;
    private Optional<Run<?>> running = Optional.empty();
    private Object key = "";
    private Runnable again = () -> {};
    private Runnable onTick = () -> {};
    /** Creates the hidden progress row in a parent that has a grid layout of one column. */
    public BackgroundRefresh(Composite parent) {
        row = Theme.across(Theme.CHANGED.box(parent, 3, 4));
        label = Theme.across(Theme.TEXT.label(row, ""));
        bar = new ProgressBar(row, SWT.SMOOTH);
        link = Theme.link(row, tr("Cancel"), this::cancelOrRetry);
        Theme.show(row, false);
        row.addDisposeListener(event -> running.ifPresent(Job::cancel));
    }
    /** Sets an action that is repeated on the UI thread while a calculation runs. */
    public void meanwhile(Runnable action) {
        onTick = action;
    }
    /** Runs some work in a job and shows its result, unless the key equals that of the last request. */
    public <T> void request(Object wanted, Function<Cancellation, T> work, Consumer<T> show) {
        if (wanted.equals(key)) {
            return;
        }
        key = wanted;
        again = () -> {
            running.ifPresent(Job::cancel);
            var run = new Run<>(work, show, row.getDisplay());
            running = Optional.of(run);
            run.schedule();
            row.getDisplay().timerExec(PATIENCE_MILLISECONDS, run::tick);
        };
        again.run();
    }

    private void cancelOrRetry() {
        if (running.isEmpty()) {
            again.run();
            return;
        }
        running.get().cancel();
        stop(tr("The calculation was cancelled, so the results shown are out of date."));
    }

    private void stop(String reason) {
        running = Optional.empty();
        showStatus(reason, tr("Try again"));
    }

    private void showStatus(String text, String action) {
        label.setText(Theme.literal(text));
        link.setText(Theme.linkText(action));
        Theme.show(bar, running.isPresent());
        Theme.show(row, true);
        label.requestLayout();
    }

    private final class Run<T> extends CalculationJob {
        private final Function<Cancellation, T> work;
        private final Consumer<T> show;
        private final Display display;
        private volatile double done;

        Run(Function<Cancellation, T> work, Consumer<T> show, Display display) {

            this.work = work;
            this.show = show;
            this.display = display;

            setPriority(INTERACTIVE);
        }

        private boolean isWanted() {
            return !row.isDisposed() && running.equals(Optional.of(this));
        }

        void tick() {
            if (isWanted()) {
                bar.setSelection((int) (100 * done));
                showStatus(tr("Calculating. The results shown are not final."), tr("Cancel"));
                onTick.run();
                display.timerExec(PATIENCE_MILLISECONDS, this::tick);
            }
        }

        @Override
        protected IStatus run(IProgressMonitor monitor) {
            try {
                T value = work.apply(new Cancellation() {
                    @Override
                    public boolean requested() {
                        return monitor.isCanceled();
                    }

                    @Override
                    public void progress(double share) {
                        done = share;
                        check();
                    }
                });
                deliver(() -> {
                    running = Optional.empty();
                    Theme.show(row, false);
                    show.accept(value);
                });
            } catch (CancellationException replaced) {
                return Status.CANCEL_STATUS;
            } catch (Refusal refusal) {
                deliver(() -> stop(refusal.getMessage()));
            } catch (RuntimeException | OutOfMemoryError fault) {
                ErrorDialogs.log("A calculation failed", fault);
                deliver(() -> stop(tr(
                        "The calculation failed, so the results shown are out of date. The cause was: {cause}",
                        fault.toString())));
            }
            return Status.OK_STATUS;
        }

        private void deliver(Runnable action) {
            if (!display.isDisposed()) {
                display.asyncExec(() -> {
                    if (isWanted()) {
                        action.run();
                    }
                });
            }
        }
    }
}
