package org.nightline.hydraulics.inp;

/** @param setting a pump's speed or a valve's setting; NaN for a pipe, and for a valve that is held open or closed */
public record Action(Status status, double setting) {}
