package org.nightline.ui.internal.compare;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.nightline.core.Analysis;
import org.nightline.core.settings.Proposal;
import org.nightline.core.settings.Rows;
import org.nightline.engine.project.Outline;
import org.nightline.model.Area;
import org.nightline.model.Option;
import org.nightline.ui.internal.parts.Editors;
import org.nightline.ui.internal.parts.PagedEditor;
import org.nightline.ui.widgets.result.ResultAction;
import org.nightline.workspace.internal.ProjectNode;

/**
 * Draws up options from the page of an analysis, and leaves the present state as it is.
 *
 * @param onStarted is told the editor of each new option
 */
public record OptionEdits(ProjectNode at, Analysis analysis, Consumer<PagedEditor> onStarted) {
    public boolean isOption() {
        return at.element() instanceof Option;
    }

    /** Makes the change in the option of this page, or else in a new option, whose page then opens. */
    public void adopt(Proposal change) {
        if (isOption()) {
            at.adopt(new Proposal(change.labelMessage(), values(change)));
        } else {
            startOption(change);
        }
    }

    public List<ResultAction> actions() {
        List<ResultAction> actions = new ArrayList<>();
        if (!area().getOptions().isEmpty()) {
            actions.add(new ResultAction(tr("Compare options"), this::compare, true));
        }
        actions.add(new ResultAction(tr("New option"), () -> startOption(Proposal.of(msg("Add an option"))), true));
        return actions;
    }

    /** An emptied list is stored only where it hides the area's. Otherwise the option inherits again. */
    private Map<String, String> values(Proposal change) {
        var values = new LinkedHashMap<>(change.values());
        values.replaceAll(
                (key, text) -> text.equals(Rows.NONE) && !area().getSettings().containsKey(key) ? "" : text);
        return values;
    }

    private Area area() {
        return at.enclosing(Area.class).orElseThrow();
    }

    private void startOption(Proposal change) {
        List<Option> options = area().getOptions();
        at.edit(
                change.labelMessage(),
                () -> Outline.set(Outline.addOption(area(), "Option " + (options.size() + 1)), values(change)));
        PagedEditor editor = Editors.open(at.at(options.getLast()));
        editor.reveal(analysis, Optional.empty());
        onStarted.accept(editor);
    }

    private void compare() {
        ((ComparisonEditor) Editors.open("comparison", List.of(at.at(area())))).choose(analysis);
    }
}
