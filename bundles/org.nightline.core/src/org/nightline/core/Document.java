package org.nightline.core;

import static org.nightline.core.text.Message.verbatim;

import java.util.Locale;
import org.nightline.core.text.Message;

/** A file that is attached to a zone and stored in its project, such as a network model. */
public final class Document {
    /** @param ending of such files' names, with its dot and in lower case */
    public record Type(Message labelMessage, String ending) {
        public Type(String label, String ending) {
            this(verbatim(label), ending);
        }

        public String label() {
            return labelMessage.text();
        }

        public boolean matches(String fileName) {
            return fileName.toLowerCase(Locale.ROOT).endsWith(ending);
        }
    }

    private final String name;
    private final byte[] bytes;

    public Document(String name, byte[] bytes) {
        this.name = name;
        this.bytes = bytes.clone();
    }

    public String name() {
        return name;
    }

    public byte[] bytes() {
        return bytes.clone();
    }
}
