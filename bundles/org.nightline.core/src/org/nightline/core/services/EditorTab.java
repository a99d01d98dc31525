package org.nightline.core.services;

/** The tabs that follow the overview in an editor, in the order of the work. Each holds several pages. */
public enum EditorTab {
    DATA,
    LOSSES,
    PRESSURE,
    NETWORK,
    PROGRAMME
}
