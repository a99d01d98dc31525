package org.nightline.ui.internal.manual;

import static org.nightline.core.text.Message.tr;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nightline.core.Analysis;
import org.nightline.core.settings.Section;
import org.nightline.core.settings.Setting;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWiring;

/**
 * The pages of the manual.
 *
 * @param guides the pages of docs/, which the build copies into this bundle
 * @param analyses a page for each installed analysis, a plug-in's too, in the reader's language
 */
record Manual(List<ManualPage> guides, List<ManualPage> analyses) {
    private static final String FOLDER = "manual/";
    private static final String ANALYSIS = "analysis-";
    /** Any other page comes between the two lists. */
    private static final List<String> FIRST =
            List.of("tour.md", "nrw.md", "plan.md", "programme.md", "network.md", "maps.md", "meters.md", "files.md");

    private static final List<String> LAST = List.of(
            "glossary.md",
            "methods.md",
            "settings.md",
            "figures.md",
            "validation.md",
            "command-line.md",
            "commands.md",
            "install.md",
            "plug-ins.md",
            "architecture.md");

    /** A page, and the place in its text to show. */
    record Place(ManualPage page, int offset) {}

    static Manual of(List<Analysis> installed) {
        List<ManualPage> guides = FrameworkUtil.getBundle(Manual.class)
                .adapt(BundleWiring.class)
                .listResources(FOLDER, "*.md", BundleWiring.LISTRESOURCES_LOCAL)
                .stream()
                .map(path -> path.substring(path.lastIndexOf('/') + 1))
                .sorted(Comparator.comparingInt(Manual::rank).thenComparing(Comparator.naturalOrder()))
                .map(name -> MarkdownReader.read(name, text(name)))
                .toList();
        return new Manual(
                guides,
                installed.stream()
                        .map(analysis -> MarkdownReader.read(ANALYSIS + analysis.id(), markdown(analysis, guides)))
                        .toList());
    }

    private static int rank(String name) {
        return FIRST.contains(name) ? FIRST.indexOf(name) : FIRST.size() + 1 + LAST.indexOf(name);
    }

    static Optional<URL> file(String name) {
        return Optional.ofNullable(Manual.class.getResource("/" + FOLDER + name));
    }

    private static String text(String name) {
        try (InputStream in = file(name).orElseThrow().openStream()) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    private static String markdown(Analysis analysis, List<ManualPage> guides) {
        var page = new StringBuilder("# " + escaped(analysis.title()) + "\n\n" + escaped(analysis.summary()) + "\n\n");
        String links = guides.stream()
                .flatMap(guide -> guide.sections().stream()
                        .filter(section -> section.explains().contains(analysis.id()))
                        .map(section -> "[" + escaped(section.title()) + "](" + guide.address(section) + ")"))
                .collect(Collectors.joining(" · "));
        if (!links.isEmpty()) {
            page.append(tr("How to use this page: {links}", links)).append("\n\n");
        }
        // Without a text of its own, an analysis gives its summary as its method.
        if (!analysis.method().equals(analysis.summary())) {
            page.append("## ")
                    .append(tr("Method"))
                    .append("\n\n")
                    .append(analysis.method())
                    .append("\n\n");
        }
        page.append("## ").append(tr("Settings")).append("\n\n");
        for (Section section : analysis.sections()) {
            page.append("### ").append(escaped(section.title())).append("\n\n");
            for (Setting<?> setting : section.settings()) {
                page.append("- ")
                        .append(tr(
                                "{setting} ({key}): {help}",
                                "**" + escaped(setting.label()) + "**",
                                "`" + setting.key() + "`",
                                escaped(setting.help())))
                        .append('\n');
            }
            page.append('\n');
        }
        return page.toString();
    }

    private static String escaped(String text) {
        return text.strip().replaceAll("\\p{Punct}", "\\\\$0");
    }

    Stream<ManualPage> pages() {
        return Stream.concat(analyses.stream(), guides.stream());
    }

    /** Returns the place that explains a page or an editor of the window, or else the start of the manual. */
    Place explaining(String id) {
        return find(ANALYSIS + id)
                .or(() -> guides.stream()
                        .flatMap(page -> page.sections().stream()
                                .filter(section -> section.explains().contains(id))
                                .map(section -> new Place(page, section.start())))
                        .findFirst())
                .orElseGet(() -> new Place(
                        Stream.concat(guides.stream(), analyses.stream())
                                .findFirst()
                                .orElseThrow(),
                        0));
    }

    /** Returns the place at an address such as {@code plan.md#overviews}. An unknown anchor leads to the top of its page. */
    Optional<Place> find(String address) {
        String[] parts = address.split("#", 2);
        return pages().filter(page -> page.id().equals(parts[0]))
                .findFirst()
                .map(page -> new Place(
                        page,
                        page.sections().stream()
                                .filter(section -> page.address(section).equals(address))
                                .mapToInt(ManualPage.Section::start)
                                .findFirst()
                                .orElse(0)));
    }

    /** Tells whether a section of the reference only repeats the page of an analysis. */
    boolean repeatsAnalysis(ManualPage page, ManualPage.Section section) {
        return List.of("methods.md", "settings.md").contains(page.id())
                && analyses.stream()
                        .anyMatch(own -> section.title().endsWith("(" + own.id().substring(ANALYSIS.length()) + ")"));
    }
}
