package org.nightline.ui.widgets;

import static org.nightline.core.text.Message.tr;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.SequencedSet;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;

/** A list of names with a filter, in which a few are ticked. Ticking one too many clears the oldest tick. */
public final class FewPicker {
    /** The most that are ticked at once. With no more names than this, the picker is hidden and all count as ticked. */
    public static final int FEW = 6;

    private static final int TICKED_AT_FIRST = 4;

    private final Composite box;
    private final Label count;
    private final Text filter;
    private final Table list;
    private final Runnable onChange;
    private final SequencedSet<Integer> ticked = new LinkedHashSet<>();
    private List<String> names = List.of();

    /** Creates the picker in a parent that has a grid layout. */
    public FewPicker(Composite parent, Runnable onChange) {
        this.onChange = onChange;
        box = Theme.SURFACE.box(parent, 1, 4);
        GridDataFactory.fillDefaults().hint(220, 60).applyTo(box);
        count = Theme.across(Theme.MUTED.label(box, ""));
        count.setFont(Theme.small());
        filter = Theme.across(new Text(box, SWT.SEARCH | SWT.ICON_CANCEL));
        filter.setMessage(tr("Filter by name"));
        list = Theme.fill(new Table(box, SWT.CHECK | SWT.V_SCROLL));
        list.setBackground(Theme.SURFACE.colour());
        list.setForeground(Theme.TEXT.colour());
        filter.addModifyListener(event -> fillList());
        list.addListener(SWT.Selection, event -> {
            if (event.detail == SWT.CHECK && event.item instanceof TableItem item) {
                setTicked((Integer) item.getData(), item.getChecked());
            }
        });
        Theme.show(box, false);
    }

    /**
     * Shows some names. The ticks are kept if the names are the same as before.
     *
     * @param first the indexes of the names, in the order in which they are ticked at first
     */
    public void show(List<String> shown, List<Integer> first) {
        if (!shown.equals(names)) {
            names = shown;
            ticked.clear();
            ticked.addAll(names.size() > FEW ? first.subList(0, TICKED_AT_FIRST) : first);
            Theme.show(box, names.size() > FEW);
            filter.setText("");
            fillList();
        }
    }

    public boolean isTicked(int index) {
        return ticked.contains(index);
    }

    public void setTicked(int index, boolean wanted) {
        if (wanted ? ticked.add(index) : ticked.remove(index)) {
            if (ticked.size() > FEW) {
                ticked.removeFirst();
            }
            showTicks();
            onChange.run();
        }
    }

    private void fillList() {
        String wanted = filter.getText().strip().toLowerCase(Locale.ROOT);
        list.removeAll();
        for (int i = 0; i < names.size(); i++) {
            if (names.get(i).toLowerCase(Locale.ROOT).contains(wanted)) {
                var item = new TableItem(list, SWT.NONE);
                item.setText(names.get(i));
                item.setData(i);
            }
        }
        showTicks();
    }

    private void showTicks() {
        Stream.of(list.getItems()).forEach(item -> item.setChecked(ticked.contains(item.getData())));
        count.setText(tr("Showing {shown} of {all} (at most {most})", ticked.size(), names.size(), FEW));
    }
}
