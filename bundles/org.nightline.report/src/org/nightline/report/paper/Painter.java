package org.nightline.report.paper;

/** Paints a picture into a box whose top left corner is the origin. */
public interface Painter {
    void paint(Paper paper, double width, double height);
}
