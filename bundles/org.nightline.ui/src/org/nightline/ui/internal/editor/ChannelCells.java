package org.nightline.ui.internal.editor;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;

import java.util.List;
import java.util.function.Consumer;
import org.nightline.core.units.LoggerUnit;
import org.nightline.engine.project.BoundaryMeters;
import org.nightline.engine.project.ChannelFiles;
import org.nightline.engine.project.Corrections;
import org.nightline.importer.table.TypedValue;
import org.nightline.model.Batch;
import org.nightline.model.Channel;
import org.nightline.ui.widgets.grid.GridCell;
import org.nightline.workspace.internal.ProjectNode;

/** The cells in which a channel's name, unit and scale are corrected. */
record ChannelCells(ProjectNode node) {
    static String unitHeading() {
        return tr("Unit or pulse weight");
    }

    GridCell name(Channel channel) {
        return GridCell.of(channel.getName()).editable(name -> {
            if (!name.isBlank()) {
                node.edit(msg("Rename a channel"), () -> BoundaryMeters.rename(channel, name));
            }
        });
    }

    /** Returns the cell for the unit of some files. It is read-only if their units differ, and each is then corrected under Files. */
    GridCell unit(List<Batch> files) {
        List<Batch> batches = List.copyOf(files);
        return unit(batches, typed -> batches.forEach(batch -> Corrections.setUnit(batch, typed)));
    }

    GridCell unit(ChannelFiles files, ChannelFiles.ListedFile file) {
        return unit(List.of(file.batch()), typed -> files.setUnit(file::isSameFile, typed));
    }

    private GridCell unit(List<Batch> batches, Consumer<String> setUnit) {
        List<String> units =
                batches.stream().map(Corrections::unitOf).distinct().toList();
        GridCell cell = GridCell.of(String.join(", ", units))
                .marked(
                        batches.stream().anyMatch(Corrections::isCorrected)
                                ? GridCell.Mark.CHANGED
                                : GridCell.Mark.NONE);
        if (units.size() != 1) {
            return cell;
        }
        Consumer<String> correct = typed -> node.edit(msg("Correct a unit"), () -> setUnit.accept(typed));
        return batches.getFirst().getPulseWeight() > 0
                ? cell.editable(correct)
                : cell.choosing(
                        Corrections.unitsFor(batches.getFirst()),
                        LoggerUnit::symbol,
                        unit -> correct.accept(unit.symbol()));
    }

    GridCell multiplier(Channel channel) {
        return GridCell.of(TypedValue.ofUser().shown(channel.getMultiplier()), channel.getMultiplier())
                .marked(channel.getMultiplier() == 1 ? GridCell.Mark.FAINT : GridCell.Mark.CHANGED)
                .editable(typed -> node.edit(
                        msg("Set a multiplier"),
                        () -> Corrections.setMultiplier(
                                channel,
                                typed.isBlank() ? 1 : TypedValue.ofUser().number(typed))));
    }
}
