package org.nightline.ui.internal.dialogs;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.nightline.core.Cancellation;
import org.nightline.core.language.Language;
import org.nightline.core.text.Message;
import org.nightline.engine.catalog.ReportSettings;
import org.nightline.engine.io.Documents;
import org.nightline.engine.profile.Profiles;
import org.nightline.model.Scope;
import org.nightline.report.internal.DataRequest;
import org.nightline.report.internal.Letterhead;
import org.nightline.report.internal.ProgressReport;
import org.nightline.report.internal.Report;
import org.nightline.report.internal.ReportChoices;
import org.nightline.report.internal.ReportFormats;
import org.nightline.report.internal.ReportScope;
import org.nightline.ui.internal.parts.Editors;
import org.nightline.ui.widgets.ErrorDialogs;
import org.nightline.ui.widgets.FileDialogs;
import org.nightline.ui.widgets.ProgressRunner;
import org.nightline.ui.widgets.Theme;
import org.nightline.workspace.internal.ProjectNode;

/** Writes reports and data requests from the workbench. */
public final class ReportDialogs {
    private ReportDialogs() {}
    /** Of the comparison or portfolio in front, else of what is selected. */
    public static void report(ProjectNode node) {
        if (Editors.page().getActivePart() instanceof Reportable editor) {
            write(editor);
            return;
        }
        ReportScope scope = scopeOf(node);
        ReportChoices saved = ReportChoices.of(scope, Map.of());
        ReportOutput output = outputFor(node);
        var dialog = new ReportDialog(
                ErrorDialogs.shell(),
                scope.title(),
                ReportChoices.offered(node.catalog(), scope.level()),
                saved,
                output);
        boolean wanted = dialog.open() == Window.OK;
        ReportChoices choices = dialog.choices();
        // Even on Cancel, since typed words are work. Undo takes them back.
        if (!choices.equals(saved)) {
            node.at(scope.holderOfChoices())
                    .set(
                            msg("Change the report's sections and comments"),
                            Map.of(
                                    ReportSettings.SECTIONS.key(),
                                    choices.sections(),
                                    ReportSettings.WORDS.key(),
                                    choices.words()),
                            choices);
        }
        if (wanted) {
            write(node, scope.title(), output, scope.composer(choices, Map.of()));
        }
    }

    /** Asks for a month, and writes the progress report of the utility that a node lies in. */
    public static void progress(ProjectNode node) {
        ReportScope scope = scopeOf(node);
        ProgressReport report = scope.progress(Map.of());
        List<YearMonth> months = ProgressRunner.run(tr("Finding the months that have data"), report::months)
                .reversed();
        ReportOutput output = outputFor(node);
        var dialog = new OutputDialog(tr("Progress report"), output, months);
        if (dialog.open() == Window.OK) {
            Optional<YearMonth> month = dialog.month();
            write(
                    node,
                    tr(
                            "{name} progress {month}",
                            scope.title(),
                            month.orElseThrow().toString()),
                    output,
                    cancellation -> report.of(month, cancellation));
        }
    }

    /** Returns the scope of the zone, utility, option, audit or project that a node lies in. */
    public static ReportScope scopeOf(ProjectNode node) {
        return ReportScope.of(
                node.enclosing(Scope.class).orElseThrow(), node.project().context());
    }

    /** An editor that can be put on paper as it stands. */
    public interface Reportable {
        String getTitle();

        ProjectNode node();

        /** Called on the UI thread; what it returns is not. */
        Function<Cancellation, Report> report();
    }

    public static void write(Reportable editor) {
        ReportOutput output = outputFor(editor.node());
        if (new OutputDialog(tr("Report on {subject}", editor.getTitle()), output, List.of()).open() == Window.OK) {
            write(editor.node(), editor.getTitle(), output, editor.report());
        }
    }

    private static void write(
            ProjectNode node, String name, ReportOutput output, Function<Cancellation, Report> compose) {
        var formats = new ReportFormats(node.catalog());
        FileDialogs.save(name, output.endings().toArray(String[]::new)).ifPresent(path -> {
            Supplier<Language> language = output.language();
            Supplier<Letterhead> letterhead = output.letterhead(
                    formats.endingOf(path).filter(ReportFormats::takesTemplate).isPresent());
            written(path, ProgressRunner.run(tr("Writing the report"), cancellation -> {
                Letterhead firm = letterhead.get();
                return language.get().call(() -> formats.write(compose.apply(cancellation), path, firm));
            }));
        });
    }

    private static ReportOutput outputFor(ProjectNode node) {
        return new ReportOutput(
                new ReportFormats(node.catalog())
                        .endings().stream()
                                .filter(ending -> !ending.equals(".htm"))
                                .toList(),
                Profiles.copyIn(node.project().content()));
    }

    private static void written(Path path, List<Message> warnings) {
        if (MessageDialog.open(
                        warnings.isEmpty() ? MessageDialog.INFORMATION : MessageDialog.WARNING,
                        ErrorDialogs.shell(),
                        tr("File saved"),
                        Theme.literal(
                                (tr("The file was saved as {path}.", path) + "\n\n" + Message.joined("\n", warnings))
                                        .strip()),
                        SWT.NONE,
                        tr("Close"),
                        tr("Open the file"))
                == 1) {
            Program.launch(path.toString());
        }
    }

    public static void request(ProjectNode node) {
        var output = new ReportOutput(List.of(".xlsx"), Optional.empty());
        if (new OutputDialog(tr("Data request"), output, List.of()).open() != Window.OK) {
            return;
        }
        FileDialogs.save(tr("Data request"), ".xlsx").ifPresent(path -> {
            Supplier<Language> loading = output.language();
            Language language = ProgressRunner.run(tr("Writing the data request"), cancellation -> loading.get());
            Documents.write(
                    path,
                    language.call(
                            () -> DataRequest.of(node.catalog(), scopeOf(node).utilities(), node.units())));
            written(path, List.of());
        });
    }

    public static void letterhead() {
        Letterhead now = Letterhead.saved();
        var dialog = new InputDialog(
                ErrorDialogs.shell(),
                tr("Company name and logo"),
                tr("Company name, printed on the cover of your reports"),
                now.firm(),
                null);
        if (dialog.open() == Window.OK) {
            int answer = MessageDialog.open(
                    MessageDialog.QUESTION,
                    ErrorDialogs.shell(),
                    tr("Logo"),
                    tr("You can add a PNG or JPEG logo beside the company name."),
                    SWT.NONE,
                    tr("Choose a logo…"),
                    tr("Keep the current logo"),
                    tr("No logo"));
            new Letterhead(
                            dialog.getValue().strip(),
                            answer == 2
                                    ? Optional.empty()
                                    : answer == 0
                                            ? FileDialogs.open(tr("Choose a logo"), "*.png;*.jpg;*.jpeg").stream()
                                                    .findFirst()
                                                    .map(Letterhead::logoFrom)
                                                    .or(now::logo)
                                            : now.logo())
                    .save();
        }
    }
}
