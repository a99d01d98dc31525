package org.nightline.engine.profile;

import static org.nightline.core.text.Message.msg;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.nightline.core.Document;
import org.nightline.core.Refusal;
import org.nightline.core.units.DisplayUnits;
import org.nightline.engine.catalog.Catalog;
import org.nightline.engine.io.Documents;

/**
 * Reads and writes a profile's file. It is a zip that holds profile.properties in UTF-8, and at most one file in each of the
 * folders logo and template. Either may wait long for a shared drive.
 */
public final class ProfileFile {
    public static final String ENDING = ".nlprofile";

    private static final int FORMAT = 1;
    /** The most that the file, or all that it unpacks to, may take. */
    private static final int MOST_BYTES = 32 << 20;

    private static final int MOST_TEXT_BYTES = 1 << 20;
    private static final String TEXT = "profile.properties";
    private static final String LOGO = "logo/";
    private static final String TEMPLATE = "template/";
    private static final String SETTING = "setting.";

    private ProfileFile() {}

    public static boolean isNamedLikeOne(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(ENDING);
    }

    /** @throws Refusal where the file is missing, damaged, too large or newer, or has a value that is not allowed */
    public static FirmProfile read(Path file, Catalog catalog) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            if (!attributes.isRegularFile()) {
                throw damaged(file);
            }
            if (attributes.size() > MOST_BYTES) {
                throw tooLarge(file);
            }
            try (var zip = new ZipFile(file.toFile())) {
                return read(zip, file, catalog);
            }
        } catch (ZipException | EOFException | CharacterCodingException | IllegalArgumentException unreadable) {
            throw damaged(file);
        } catch (IOException failure) {
            throw new Refusal(msg("Cannot read the profile {file}: {cause}.", file, Refusal.causeOf(failure)));
        }
    }

    private static FirmProfile read(ZipFile zip, Path file, Catalog catalog) throws IOException {
        ZipEntry text = Optional.ofNullable(zip.getEntry(TEXT)).orElseThrow(() -> damaged(file));
        var properties = new Properties();
        properties.load(new StringReader(StandardCharsets.UTF_8
                .newDecoder()
                .decode(ByteBuffer.wrap(bytes(zip, text, MOST_TEXT_BYTES, file)))
                .toString()
                // Notepad may put a byte order mark first.
                .replaceFirst("^\uFEFF", "")));
        if (Integer.parseInt(properties.getProperty("format", "").strip()) > FORMAT) {
            throw new Refusal(msg(
                    "The profile {file} was written by a newer version of Nightline, which is needed to read it.",
                    file));
        }
        // An entry whose name is damaged would otherwise be taken for a profile without a logo or template.
        if (zip.stream()
                .map(ZipEntry::getName)
                .anyMatch(name -> !name.equals(TEXT) && !name.startsWith(LOGO) && !name.startsWith(TEMPLATE))) {
            throw damaged(file);
        }
        Optional<Document> logo = document(zip, LOGO, MOST_BYTES, file);
        int left = MOST_BYTES - logo.map(picture -> picture.bytes().length).orElse(0);
        return new FirmProfile(
                properties.getProperty("firm", ""),
                logo,
                document(zip, TEMPLATE, left, file),
                values(properties, file, catalog));
    }

    private static Map<String, String> values(Properties properties, Path file, Catalog catalog) {
        Map<String, String> values = new HashMap<>();
        for (String name : properties.stringPropertyNames()) {
            String text = properties.getProperty(name).strip();
            if (name.startsWith(SETTING) && !text.isEmpty()) {
                String key = name.substring(SETTING.length());
                try {
                    values.put(
                            key,
                            catalog.setting(key)
                                    .map(setting -> setting.toStored(text, DisplayUnits.METRIC))
                                    .orElse(text));
                } catch (Refusal wrong) {
                    throw new Refusal(msg("The profile {file} has a value that cannot be used.", file)
                            .followedBy(wrong.wording()));
                }
            }
        }
        return values;
    }

    private static Optional<Document> document(ZipFile zip, String folder, int room, Path file) throws IOException {
        List<? extends ZipEntry> entries = zip.stream()
                .filter(entry -> entry.getName().startsWith(folder) && !entry.isDirectory())
                .toList();
        if (entries.size() > 1) {
            throw damaged(file);
        }
        return entries.isEmpty()
                ? Optional.empty()
                : Optional.of(new Document(
                        entries.getFirst().getName().substring(folder.length()),
                        bytes(zip, entries.getFirst(), room, file)));
    }

    private static byte[] bytes(ZipFile zip, ZipEntry entry, int room, Path file) throws IOException {
        try (InputStream in = zip.getInputStream(entry)) {
            byte[] bytes = in.readNBytes(room + 1);
            if (bytes.length > room) {
                throw tooLarge(file);
            }
            var sum = new CRC32();
            sum.update(bytes);
            if (sum.getValue() != entry.getCrc()) {
                throw damaged(file);
            }
            return bytes;
        }
    }

    private static Refusal damaged(Path file) {
        return new Refusal(msg("{file} is damaged, or is not a firm's profile.", file));
    }

    private static Refusal tooLarge(Path file) {
        return new Refusal(msg(
                "The profile {file} is too large. A profile, with its logo and template, may take at most 32 MiB.",
                file));
    }

    /**
     * Writes a changed profile, unless somebody else has changed the file since it was read.
     *
     * @param before what the file held when it was read
     */
    public static void replace(Path file, FirmProfile before, FirmProfile after, Catalog catalog) {
        if (!read(file, catalog).version().equals(before.version())) {
            throw new Refusal(msg(
                    "Somebody else has changed the profile {file} since it was opened, so it has not been overwritten.",
                    file));
        }
        write(file, after);
    }

    /** A failure leaves whatever file was there before, and a reader never sees half a file. */
    public static void write(Path file, FirmProfile profile) {
        var properties = new Properties();
        properties.setProperty("format", String.valueOf(FORMAT));
        properties.setProperty("firm", profile.firm());
        profile.values().forEach((key, text) -> properties.setProperty(SETTING + key, text));
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            var text = new StringWriter();
            properties.store(text, "A firm's profile for Nightline. Its settings are in metric units.");
            Map<String, byte[]> entries =
                    new TreeMap<>(Map.of(TEXT, text.toString().getBytes(StandardCharsets.UTF_8)));
            profile.logo().ifPresent(logo -> entries.put(LOGO + logo.name(), logo.bytes()));
            profile.template().ifPresent(template -> entries.put(TEMPLATE + template.name(), template.bytes()));
            // The margin is for the zip's own headers.
            if (entries.get(TEXT).length > MOST_TEXT_BYTES
                    || entries.values().stream()
                                    .mapToLong(entry -> entry.length)
                                    .sum()
                            > 0.999 * MOST_BYTES) {
                throw tooLarge(file);
            }
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        Documents.write(file, bytes.toByteArray());
    }
}
