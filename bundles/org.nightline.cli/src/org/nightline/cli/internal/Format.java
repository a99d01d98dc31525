package org.nightline.cli.internal;

/** The forms of output. */
enum Format {
    TEXT,
    JSON,
    CSV
}
