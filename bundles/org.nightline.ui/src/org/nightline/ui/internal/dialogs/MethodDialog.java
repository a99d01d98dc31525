package org.nightline.ui.internal.dialogs;

import static org.nightline.core.text.Message.tr;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Shell;
import org.nightline.core.Analysis;
import org.nightline.engine.catalog.Catalog;
import org.nightline.report.internal.Reports;
import org.nightline.ui.widgets.ErrorDialogs;
import org.nightline.ui.widgets.Pages;
import org.nightline.ui.widgets.Theme;

/** Says how the analysis in front works, and what its settings mean. */
public final class MethodDialog {
    private MethodDialog() {}

    public static void show(List<Analysis> analyses, Optional<Analysis> front) {
        var shell = new Shell(ErrorDialogs.shell(), SWT.SHELL_TRIM);
        shell.setText(tr("Methods"));
        shell.setLayout(new FillLayout());
        var pages = new Pages(Theme.SURFACE.box(shell, 1, 0));
        var text = new StyledText(pages.folder(), SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        text.setMargins(18, 14, 18, 14);
        text.setLineSpacing(3);
        text.setBackground(Theme.SURFACE.colour());
        text.setForeground(Theme.TEXT.colour());
        text.addTraverseListener(event -> event.doit = true);
        pages.show(analyses.stream()
                .map(analysis -> new Pages.Page(
                        analysis.id(),
                        analysis.title(),
                        text,
                        () -> text.setText(String.join("\n\n", Reports.paragraphs(analysis)) + "\n\n" + tr("Settings")
                                + "\n\n"
                                + Catalog.settingsOf(analysis).stream()
                                        .map(setting -> "• "
                                                + tr(
                                                        "{setting} ({key}): {help}",
                                                        setting.labelMessage(),
                                                        setting.key(),
                                                        setting.helpMessage()))
                                        .collect(Collectors.joining("\n")))))
                .toList());
        front.ifPresent(analysis -> pages.choose(analysis.id()));
        Rectangle over = shell.getParent().getBounds();
        shell.setBounds(over.x + (over.width - 900) / 2, over.y + (over.height - 620) / 2, 900, 620);
        shell.open();
        text.setFocus();
    }
}
