package org.nightline.ui.widgets;

import static org.nightline.core.text.Message.msg;

import java.lang.reflect.InvocationTargetException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.operation.IRunnableContext;
import org.eclipse.ui.PlatformUI;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;

/** Runs work that the user waits for off the UI thread, with progress and cancel. */
public final class ProgressRunner {
    private ProgressRunner() {}
    /** Runs some work and returns its result. A progress dialog opens only if the work takes a while. */
    public static <T> T run(String title, Function<Cancellation, T> work) {
        return run(
                (fork, cancelable, task) ->
                        PlatformUI.getWorkbench().getProgressService().busyCursorWhile(task),
                title,
                work);
    }

    public static <T> T run(IRunnableContext context, String title, Function<Cancellation, T> work) {
        var result = new AtomicReference<T>();
        try {
            context.run(true, true, monitor -> {
                monitor.beginTask(title, 1000);
                result.set(work.apply(watching(monitor)));
            });
            return result.get();
        } catch (InterruptedException cancelled) {
            throw new CancellationException();
        } catch (InvocationTargetException failure) {
            throw switch (failure.getCause()) {
                case RuntimeException cause -> cause;
                case OutOfMemoryError full ->
                    new Refusal(
                            msg(
                                    "There is not enough memory to finish. Close other projects, or split the file into smaller ones."));
                default -> new IllegalStateException(failure.getCause());
            };
        }
    }

    private static Cancellation watching(IProgressMonitor monitor) {
        return new Cancellation() {
            private int reported;

            @Override
            public boolean requested() {
                return monitor.isCanceled();
            }

            @Override
            public synchronized void progress(double done) {
                if (1000 * done >= reported + 5) {
                    monitor.worked((int) (1000 * done) - reported);
                    reported = (int) (1000 * done);
                }
                check();
            }
        };
    }
}
