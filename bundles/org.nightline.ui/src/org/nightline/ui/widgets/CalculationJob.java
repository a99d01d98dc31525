package org.nightline.ui.widgets;

import static org.nightline.core.text.Message.tr;

import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;

/** A background job that works out something for the window to show. */
public abstract class CalculationJob extends Job {
    protected CalculationJob() {
        super(tr("Calculating"));
        setSystem(true);
    }

    public static CalculationJob of(Consumer<IProgressMonitor> work) {
        return new CalculationJob() {
            @Override
            protected IStatus run(IProgressMonitor monitor) {
                work.accept(monitor);
                return Status.OK_STATUS;
            }
        };
    }
}
