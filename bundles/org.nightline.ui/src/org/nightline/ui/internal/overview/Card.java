package org.nightline.ui.internal.overview;

import static org.nightline.core.text.Message.tr;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Widget;
import org.nightline.ui.widgets.Theme;
import org.nightline.ui.widgets.result.Tone;

/** A card of an overview: a title over a few lines. Further lines are shown on request. */
final class Card {
    /** Even on request, a card shows no more lines than this, since a utility may have thousands of zones. */
    private static final int MOST_LINES = 60;

    /**
     * One line.
     *
     * @param lead the words in front of the text, which are a link if there is an action; may be empty
     */
    record Line(Optional<Tone> tone, String lead, String text, Optional<Runnable> action) {
        static Line of(String text) {
            return new Line(Optional.empty(), "", text, Optional.empty());
        }

        static Line of(Tone tone, String text) {
            return new Line(Optional.of(tone), "", text, Optional.empty());
        }

        static Line linked(Tone tone, String lead, String text, Runnable action) {
            return new Line(Optional.of(tone), lead, text, Optional.of(action));
        }
    }

    private final Theme fill;
    private final Theme ink;
    private final int few;
    private final Runnable onResize;
    private final Composite box;
    private final Label heading;
    private final Composite body;
    private final Composite links;
    private List<Line> lines = List.of();
    private boolean isExpanded;

    /**
     * @param few the number of lines that are shown without a request
     * @param onResize is told when the user has made the card longer
     */
    Card(Composite parent, boolean isRisk, int few, Runnable onResize) {
        this.few = few;
        this.onResize = onResize;
        fill = isRisk ? Theme.ALERT_FILL : Theme.SURFACE;
        ink = isRisk ? Theme.ALERT : Theme.TEXT;
        box = Theme.across(Theme.card(parent, 1, 8));
        ((GridLayout) box.getLayout()).marginWidth = 12;
        box.setBackground(fill.colour());
        heading = Theme.heading(box, "");
        heading.setForeground(ink.colour());
        body = Theme.across(fill.box(box, 2, 0));
        links = fill.bar(box);
        Theme.show(links, false);
        Theme.show(box, false);
    }

    /** Shows the lines. A card without any is hidden. */
    void show(String title, List<Line> shown) {
        lines = shown;
        heading.setText(Theme.literal(title));
        Stream.of(links.getChildren()).forEach(Widget::dispose);
        Theme.show(links, false);
        Theme.show(box, !lines.isEmpty());
        fillBody();
    }

    /** Adds a link at the foot of the card, which stays until other lines are shown. */
    void offer(String label, Runnable action) {
        Theme.link(links, label, action);
        Theme.show(links, true);
    }

    void takeSpareHeight() {
        var data = (GridData) box.getLayoutData();
        data.verticalAlignment = SWT.FILL;
        data.grabExcessVerticalSpace = true;
    }

    Composite control() {
        return box;
    }

    private void fillBody() {
        Stream.of(body.getChildren()).forEach(Widget::dispose);
        // One more line takes no more room than the link to it.
        int count = Math.min(lines.size(), isExpanded ? MOST_LINES : lines.size() == few + 1 ? few + 1 : few);
        lines.subList(0, count).forEach(this::add);
        int rest = lines.size() - count;
        if (rest > 0 && isExpanded) {
            add(Line.of(tr("{count, plural, one {# further line is} other {# further lines are}} not shown.", rest)));
        } else if (rest > 0) {
            new Label(body, SWT.NONE);
            Link more = Theme.link(body, tr("Show {count} more", rest), () -> {
                isExpanded = true;
                box.forceFocus();
                fillBody();
                onResize.run();
            });
            more.setFont(Theme.small());
        }
    }

    private void add(Line line) {
        line.tone().ifPresent(tone -> {
            var icon = new Label(body, SWT.NONE);
            icon.setImage(tone.image());
            GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(icon);
        });
        Control text =
                line.action().<Control>map(action -> link(line, action)).orElseGet(() -> ink.label(body, line.text()));
        ((GridData) Theme.across(text).getLayoutData()).horizontalSpan =
                line.tone().isPresent() ? 1 : 2;
        if (line.tone().isPresent()) {
            text.setFont(Theme.small());
        }
    }

    private Link link(Line line, Runnable action) {
        Link link = Theme.link(body, "", action);
        link.setText(tr(
                "{subject}: {text}",
                Theme.linkText(line.lead()),
                Theme.literal(line.text()).replace("<", "‹")));
        link.setForeground(ink.colour());
        if (ink == Theme.ALERT) {
            link.setLinkForeground(ink.colour());
        }
        return link;
    }
}
