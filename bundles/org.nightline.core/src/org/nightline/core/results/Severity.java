package org.nightline.core.results;

import java.util.Locale;

/** How much a finding matters, in rising order. */
public enum Severity {
    INFO,
    WARNING,
    ERROR;

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
