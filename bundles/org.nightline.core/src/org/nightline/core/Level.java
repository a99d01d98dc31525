package org.nightline.core;

/** What an analysis is run on. */
public enum Level {
    UTILITY,
    ZONE
}
