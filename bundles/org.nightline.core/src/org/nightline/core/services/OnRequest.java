package org.nightline.core.services;

/**
 * Marks an analysis that searches for seconds. Its page and its command always run it, but a report or an overview only
 * does so for a subject that it {@linkplain org.nightline.core.Analysis#concerns concerns}.
 */
public interface OnRequest {}
