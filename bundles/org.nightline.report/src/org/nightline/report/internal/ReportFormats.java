package org.nightline.report.internal;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;
import static org.nightline.core.text.Message.verbatim;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.nightline.core.Refusal;
import org.nightline.core.text.Message;
import org.nightline.engine.catalog.Catalog;
import org.nightline.engine.io.Documents;
import org.nightline.report.Exporter;
import org.nightline.report.format.Docx;
import org.nightline.report.format.Html;
import org.nightline.report.format.Pdf;
import org.nightline.report.format.Xlsx;
import org.nightline.report.paper.Logo;
import org.nightline.report.paper.SystemFonts;
import org.nightline.report.paper.Typesetter;

/** The formats in which a report can be written: our own, and those of plug-ins' exporters. */
public record ReportFormats(Catalog catalog) {
    private static final List<String> OWN = List.of(".pdf", ".docx", ".html", ".xlsx", ".htm");

    /** Returns the file endings with their dots, the default one first. */
    public List<String> endings() {
        return Stream.concat(
                        OWN.stream(), catalog.services(Exporter.class).stream().map(Exporter::ending))
                .distinct()
                .toList();
    }

    public static String title(String ending) {
        return switch (ending) {
            case ".pdf" -> tr("PDF ({ending})", ending);
            case ".docx" -> tr("Word document ({ending})", ending);
            case ".html" -> tr("Web page ({ending})", ending);
            case ".xlsx" -> tr("Workbook ({ending})", ending);
            default -> tr("File ({ending})", ending);
        };
    }

    public static boolean takesTemplate(String ending) {
        return ending.equals(".docx");
    }

    public Optional<String> endingOf(Path file) {
        return endings().stream()
                .filter(file.toString().toLowerCase(Locale.ROOT)::endsWith)
                .max(Comparator.comparingInt(String::length));
    }

    /**
     * Writes a report in the format that the file's ending names.
     *
     * @return warnings for the user
     */
    public List<Message> write(Report report, Path file, Letterhead letterhead) {
        return write(report, file, letterhead, SystemFonts.installed());
    }

    List<Message> write(Report report, Path file, Letterhead wanted, SystemFonts fonts) {
        String ending = endingOf(file).orElseThrow();
        List<Message> warnings = new ArrayList<>();
        Letterhead letterhead = usable(wanted, warnings);
        try {
            var type = new Typesetter(fonts);
            Documents.write(
                    file,
                    switch (ending) {
                        case ".pdf" -> Pdf.of(report.printed(letterhead), type);
                        case ".docx" -> Docx.of(report.printed(letterhead), letterhead.template(), type);
                        case ".xlsx" -> Xlsx.of(report.forWorkbook(letterhead));
                        case ".html", ".htm" ->
                            Html.of(report.printed(letterhead)).getBytes(StandardCharsets.UTF_8);
                        default -> exported(report, ending);
                    });
            if (OWN.contains(ending)) {
                Stream.concat(Stream.of(letterhead.firm()), report.texts()).forEach(type::width);
            }
            if (!type.missing().isEmpty()) {
                warnings.add(missingFontWarning(type.missing(), ending));
            }
            return warnings;
        } catch (IOException failure) {
            throw new Refusal(msg("Cannot write {file}: {cause}.", file, Refusal.causeOf(failure)));
        }
    }

    /** A logo in a profile that was made by hand may be no picture. The report is then written without it. */
    private static Letterhead usable(Letterhead letterhead, List<Message> warnings) {
        try {
            letterhead.logo().ifPresent(Logo::of);
            return letterhead;
        } catch (Refusal unreadable) {
            warnings.add(unreadable.wording().followedBy(msg("The report was written without a logo.")));
            return new Letterhead(letterhead.firm(), Optional.empty(), letterhead.template());
        }
    }

    private static Message missingFontWarning(Set<String> words, String ending) {
        List<Message> scripts = words.stream()
                .map(word -> scriptName(Character.UnicodeScript.of(word.codePointAt(0))))
                .distinct()
                .toList();
        String first = words.iterator().next();
        String example =
                first.substring(0, first.offsetByCodePoints(0, Math.min(30, first.codePointCount(0, first.length()))));
        return Message.sentences(
                msg(
                        "This computer has no font for some of the report's text ({scripts}), such as “{example}”.",
                        Message.joined(", ", scripts),
                        example),
                switch (ending) {
                    case ".pdf" -> msg("That text is printed as question marks.");
                    case ".docx" ->
                        msg("That text is kept in the document, but appears as question marks in the charts.");
                    default ->
                        msg(
                                "That text is kept in the file, but is only readable on a computer that has a suitable font.");
                },
                msg("Install a suitable font, such as Noto Sans, and create the report again."));
    }

    /** Names a script. Most keep the name that Unicode gives them, which is also in the names of their fonts. */
    private static Message scriptName(Character.UnicodeScript script) {
        return switch (script) {
            case COMMON, INHERITED, UNKNOWN -> msg("symbols");
            case HAN -> msg("Chinese");
            default ->
                verbatim(script.name().charAt(0)
                        + script.name().substring(1).toLowerCase(Locale.ROOT).replace('_', ' '));
        };
    }

    private byte[] exported(Report report, String ending) throws IOException {
        Exporter exporter = catalog.services(Exporter.class).stream()
                .filter(each -> each.ending().equals(ending))
                .findFirst()
                .orElseThrow();
        var bytes = new ByteArrayOutputStream();
        try {
            exporter.write(report.title, List.copyOf(report.exported), bytes);
        } catch (Refusal refusal) {
            throw refusal;
        } catch (RuntimeException | LinkageError fault) {
            throw new Refusal(msg(
                    "No file was written, because the plug-in {name} failed: {fault}",
                    exporter.getClass().getName(),
                    fault.toString()));
        }
        return bytes.toByteArray();
    }
}
