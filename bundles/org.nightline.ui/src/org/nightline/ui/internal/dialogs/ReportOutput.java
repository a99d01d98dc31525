package org.nightline.ui.internal.dialogs;

import static org.nightline.core.text.Message.tr;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.nightline.core.language.Language;
import org.nightline.engine.language.Languages;
import org.nightline.engine.profile.FirmProfile;
import org.nightline.report.internal.Letterhead;
import org.nightline.report.internal.ReportFormats;
import org.nightline.ui.widgets.ErrorDialogs;
import org.nightline.ui.widgets.FileDialogs;
import org.nightline.ui.widgets.ProgressRunner;
import org.nightline.ui.widgets.Theme;
import org.nightline.ui.widgets.WorkbenchPreferences;

/** The format, language and Word template of a report: their fields in a dialog, and the choices that the workbench remembers. */
final class ReportOutput {
    private static final String FORMAT = "reportFormat";
    private static final String LANGUAGE = "reportLanguage";
    private static final String TEMPLATE = "reportTemplate";

    private final List<String> endings;
    private final Optional<FirmProfile> profile;
    private final List<Locale> languages = Languages.installed().all();

    /** @param profile the project's copy of its firm's profile */
    ReportOutput(List<String> endings, Optional<FirmProfile> profile) {
        this.endings = endings;
        this.profile = profile;
    }

    /** Returns the file endings, the chosen one first. */
    List<String> endings() {
        return endings.stream()
                .sorted(Comparator.comparing(ending -> !ending.equals(WorkbenchPreferences.get(FORMAT))))
                .toList();
    }

    /** Returns the language that was chosen last, or else the window's own. */
    private Locale locale() {
        return Stream.of(
                        WorkbenchPreferences.get(LANGUAGE),
                        Language.current().locale().getLanguage())
                .flatMap(tag ->
                        languages.stream().filter(known -> known.getLanguage().equals(tag)))
                .findFirst()
                .orElse(languages.getFirst());
    }

    /** Returns what loads the chosen language, which is too slow for the UI thread. The window's own keeps its region. */
    Supplier<Language> language() {
        Language own = Language.current();
        Locale chosen = locale();
        return () -> chosen.getLanguage().equals(own.locale().getLanguage())
                ? own
                : Languages.installed().find(chosen).orElse(Language.ENGLISH);
    }

    private static Optional<Path> template() {
        return WorkbenchPreferences.paths(TEMPLATE).stream().findFirst();
    }

    /** Returns what reads the letterhead for a file. Only a Word document needs the chosen template to be there still. */
    Supplier<Letterhead> letterhead(boolean isWord) {
        Optional<Path> chosen = template().filter(any -> isWord);
        return () -> {
            Letterhead usual = Letterhead.of(profile);
            return usual.withTemplate(chosen.map(Letterhead::templateFrom).or(usual::template));
        };
    }

    Composite createFields(Composite parent) {
        var fields = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(fields);
        Optional<Combo> format = endings.size() > 1
                ? Optional.of(combo(
                        fields,
                        tr("Format"),
                        endings.stream().map(ReportFormats::title).toList(),
                        endings.indexOf(endings().getFirst()),
                        index -> WorkbenchPreferences.put(FORMAT, endings.get(index))))
                : Optional.empty();
        combo(
                fields,
                tr("Language"),
                languages.stream().map(Languages::nameOf).toList(),
                languages.indexOf(locale()),
                index -> WorkbenchPreferences.put(LANGUAGE, languages.get(index).getLanguage()));
        format.ifPresent(combo -> templateField(fields, combo));
        return fields;
    }

    private static Combo combo(Composite parent, String label, List<String> items, int chosen, IntConsumer choose) {
        new Label(parent, SWT.NONE).setText(label);
        var combo = new Combo(parent, SWT.READ_ONLY);
        combo.setItems(items.toArray(String[]::new));
        combo.select(chosen);
        combo.addListener(SWT.Selection, event -> choose.accept(combo.getSelectionIndex()));
        GridDataFactory.swtDefaults().hint(240, SWT.DEFAULT).applyTo(combo);
        return combo;
    }

    private void templateField(Composite parent, Combo format) {
        new Label(parent, SWT.NONE).setText(tr("Word template"));
        var row = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).applyTo(row);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
        var name = new Text(row, SWT.BORDER | SWT.READ_ONLY);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(220, SWT.DEFAULT)
                .applyTo(name);
        var choose = new Button(row, SWT.PUSH);
        choose.setText(tr("Choose…"));
        var clear = new Button(row, SWT.PUSH);
        clear.setText(tr("Clear"));
        Runnable show = () -> {
            boolean isWord = ReportFormats.takesTemplate(endings.get(format.getSelectionIndex()));
            name.setText(template()
                    .map(path -> String.valueOf(path.getFileName()))
                    .orElse(
                            profile.flatMap(FirmProfile::template).isPresent()
                                    ? tr("The template of the firm's profile")
                                    : tr("Nightline's own styles")));
            name.setToolTipText(
                    template().map(path -> Theme.literal(path.toString())).orElse(""));
            name.setEnabled(isWord);
            choose.setEnabled(isWord);
            clear.setEnabled(isWord && template().isPresent());
        };
        choose.addListener(SWT.Selection, event -> {
            FileDialogs.open(tr("Choose a Word template"), "*.docx;*.dotx").stream()
                    .findFirst()
                    .ifPresent(path -> ErrorDialogs.attempt(() -> {
                        ProgressRunner.run(tr("Checking the template"), cancellation -> Letterhead.templateFrom(path));
                        WorkbenchPreferences.setPaths(TEMPLATE, Stream.of(path));
                    }));
            show.run();
        });
        clear.addListener(SWT.Selection, event -> {
            WorkbenchPreferences.put(TEMPLATE, "");
            show.run();
        });
        format.addListener(SWT.Selection, event -> show.run());
        show.run();
    }
}
