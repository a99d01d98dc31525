package org.nightline.report.internal;

import static org.nightline.core.text.Message.msg;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.nightline.core.Document;
import org.nightline.core.Refusal;
import org.nightline.engine.io.Documents;
import org.nightline.engine.io.Launch;
import org.nightline.engine.profile.FirmProfile;
import org.nightline.report.format.WordTemplate;
import org.nightline.report.paper.Logo;

/** The firm's name, logo and Word template. The user's own are kept in the user's folder, and a project may hold a firm's. */
public record Letterhead(String firm, Optional<Document> logo, Optional<Document> template) {
    public Letterhead(String firm, Optional<Document> logo) {
        this(firm, logo, Optional.empty());
    }

    public static Letterhead saved() {
        Path firm = Launch.home().resolve("firm.txt");
        Path logo = Launch.home().resolve("logo");
        return new Letterhead(
                Files.exists(firm) ? new String(Documents.read(firm).bytes(), StandardCharsets.UTF_8).strip() : "",
                Files.exists(logo) ? Optional.of(logoFrom(logo)) : Optional.empty());
    }

    /** Returns a profile's letterhead. Only one that names no firm and has no logo takes the user's own, which may be another firm's. */
    public static Letterhead of(Optional<FirmProfile> profile) {
        return profile.filter(own -> !own.firm().isEmpty() || own.logo().isPresent())
                .map(own -> new Letterhead(own.firm(), own.logo()))
                .orElseGet(Letterhead::saved)
                .withTemplate(profile.flatMap(FirmProfile::template));
    }

    public Letterhead withTemplate(Optional<Document> other) {
        return new Letterhead(firm, logo, other);
    }

    /** @throws Refusal if the file is no PNG or JPEG picture */
    public static Document logoFrom(Path file) {
        return Logo.of(Documents.read(file)).file();
    }

    /** @throws Refusal that says why the file cannot be used as a Word template */
    public static Document templateFrom(Path file) {
        return checkedTemplate(Documents.read(file));
    }

    public static Document checkedTemplate(Document template) {
        return WordTemplate.checked(template);
    }

    public void save() {
        try {
            Files.createDirectories(Launch.home());
            Files.deleteIfExists(Launch.home().resolve("logo"));
        } catch (IOException failure) {
            throw new Refusal(msg("Cannot write to {folder}: {cause}.", Launch.home(), Refusal.causeOf(failure)));
        }
        Documents.write(Launch.home().resolve("firm.txt"), firm.getBytes(StandardCharsets.UTF_8));
        logo.ifPresent(picture -> Documents.write(Launch.home().resolve("logo"), picture.bytes()));
    }
}
