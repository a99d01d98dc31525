package org.nightline.engine.profile;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collections;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nightline.core.Document;
import org.nightline.core.settings.Common;

/**
 * A firm's prices, assumptions, letterhead and Word template.
 *
 * @param firm its name, or empty
 * @param values stored text by key, in metric units. Those of a plug-in that is not installed are kept.
 */
public record FirmProfile(
        String firm, Optional<Document> logo, Optional<Document> template, Map<String, String> values) {
    public static final FirmProfile EMPTY = new FirmProfile("", Optional.empty(), Optional.empty(), Map.of());

    public FirmProfile {
        firm = firm.strip();
        values = Collections.unmodifiableMap(new TreeMap<>(values));
    }

    public FirmProfile withFirm(String name) {
        return new FirmProfile(name, logo, template, values);
    }

    public FirmProfile withLogo(Optional<Document> picture) {
        return new FirmProfile(firm, picture, template, values);
    }

    public FirmProfile withTemplate(Optional<Document> document) {
        return new FirmProfile(firm, logo, document, values);
    }

    /** Returns it with these values too. Empty text removes a value. */
    public FirmProfile with(Map<String, String> changed) {
        Map<String, String> all = new HashMap<>(values);
        all.putAll(changed);
        all.values().removeIf(String::isEmpty);
        return new FirmProfile(firm, logo, template, all);
    }

    /** Returns it with all that another has, in place of its own. */
    public FirmProfile overlaidWith(FirmProfile other) {
        return new FirmProfile(
                other.firm.isEmpty() ? firm : other.firm,
                other.logo.or(() -> logo),
                other.template.or(() -> template),
                with(other.values).values);
    }

    /** Returns the currency of its prices, or empty text. */
    public String currency() {
        return values.getOrDefault(Common.CURRENCY.key(), "");
    }

    /** Returns text that is equal for equal content, whenever and wherever the file was written. */
    public String version() {
        Stream<String> parts = Stream.concat(
                Stream.of(firm, digest(logo), digest(template)),
                values.entrySet().stream().flatMap(value -> Stream.of(value.getKey(), value.getValue())));
        return digest(parts.collect(Collectors.joining("\0")).getBytes(StandardCharsets.UTF_8));
    }

    static String digest(Optional<Document> document) {
        return document.map(file -> digest(file.bytes())).orElse("");
    }

    private static String digest(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
