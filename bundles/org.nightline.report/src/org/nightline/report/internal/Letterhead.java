package org.nightline.report.internal;

import static org.nightline.core.text.Message.msg;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import org.nightline.core.Document;
import org.nightline.core.Refusal;
import org.nightline.engine.io.Documents;
import org.nightline.engine.io.Launch;

/** The firm's name and logo, kept in the user's own folder. */
public record Letterhead(String firm, Optional<Document> logo) {
    public static Letterhead saved() {
        Path firm = Launch.home().resolve("firm.txt");
        Path logo = Launch.home().resolve("logo");
        return new Letterhead(
                Files.exists(firm) ? new String(Documents.read(firm).bytes(), StandardCharsets.UTF_8).strip() : "",
                Files.exists(logo) ? Optional.of(logoFrom(logo)) : Optional.empty());
    }

    public static Document logoFrom(Path file) {
        Document logo = Documents.read(file);
        if (mediaType(logo).isEmpty()) {
            throw new Refusal(msg("{file} is not a PNG or JPEG picture.", file.getFileName()));
        }
        return logo;
    }

    static String mediaType(Document picture) {
        byte[] bytes = picture.bytes();
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(3, bytes.length));
        return Map.of("89504e", "image/png", "ffd8ff", "image/jpeg").getOrDefault(start, "");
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
