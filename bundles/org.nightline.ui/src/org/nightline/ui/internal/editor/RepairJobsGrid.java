package org.nightline.ui.internal.editor;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.nightline.engine.project.Ids;
import org.nightline.model.JobRecord;
import org.nightline.model.ModelFactory;
import org.nightline.model.Zone;
import org.nightline.ui.internal.parts.Refresh;
import org.nightline.ui.widgets.grid.Grid;
import org.nightline.ui.widgets.grid.GridCell;
import org.nightline.ui.widgets.grid.GridModel;
import org.nightline.workspace.internal.ProjectNode;

/** A zone's repair jobs, to be typed or pasted. The last row is blank, and adds one. */
final class RepairJobsGrid {
    private static final int SPARE_ROWS = 1;

    private final ProjectNode node;
    private final Zone zone;
    private final Grid grid;

    /** Rows that are not jobs yet, since they have no date. */
    private final List<JobRecord> drafts = new ArrayList<>();

    RepairJobsGrid(Composite parent, ProjectNode node) {
        this.node = node;
        zone = (Zone) node.element();
        grid = new Grid(parent);
        grid.editTogether(edits -> node.edit(msg("Change repair jobs"), edits));
        grid.growWith(this::show);
        Refresh.whileVisible(parent, node.workspace(), () -> show(0));
    }

    private void show(int leastRows) {
        drafts.removeIf(draft -> draft.eContainer() != null || draft.getNote().isEmpty());
        int wanted = Math.max(
                drafts.size() + SPARE_ROWS, leastRows - zone.getRepairJobs().size());
        Stream.generate(() -> Ids.create(ModelFactory::createJobRecord))
                .limit(wanted - drafts.size())
                .toList()
                .forEach(drafts::add);
        List<JobRecord> rows =
                Stream.concat(zone.getRepairJobs().stream(), drafts.stream()).toList();
        grid.show(new GridModel(rows.size())
                .left(
                        tr("Date"),
                        row -> GridCell.of(
                                        rows.get(row).eContainer() == null
                                                ? ""
                                                : rows.get(row).getDate())
                                .editable(typed -> setDate(rows.get(row), typed)))
                .left(
                        tr("Description and location"),
                        row -> GridCell.of(rows.get(row).getNote())
                                .editable(typed -> node.edit(
                                        msg("Change repair jobs"),
                                        () -> rows.get(row).setNote(typed)))));
    }

    private void setDate(JobRecord job, String typed) {
        Optional<LocalDate> date = GridCell.typedDate(typed);
        node.edit(
                msg("Change repair jobs"),
                () -> date.ifPresentOrElse(
                        day -> {
                            job.setDate(day.toString());
                            zone.getRepairJobs().add(job);
                        },
                        () -> zone.getRepairJobs().remove(job)));
    }
}
