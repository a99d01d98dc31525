package org.nightline.core.map;

import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * A flat map in metres east and north of a place. Its scale is true there, and about 1% out 50 km to the north or south
 * in middle latitudes. It is for drawing: lengths are measured by {@link Shape}.
 */
public record MapPlane(double longitude, double latitude) {
    /** Returns the plane about the middle latitude of some shapes in degrees. */
    public static MapPlane around(List<Shape> shapes) {
        var latitudes = new DoubleSummaryStatistics();
        double longitude = 0;
        for (Shape shape : shapes) {
            if (!shape.isEmpty()) {
                longitude = shape.x();
                latitudes.accept(shape.y());
            }
        }
        return new MapPlane(longitude, latitudes.getCount() == 0 ? 0 : (latitudes.getMin() + latitudes.getMax()) / 2);
    }

    /** Replaces longitudes and latitudes by metres. A town on the 180th meridian stays in one piece. */
    void project(double[] points) {
        double east = Shape.metresEast(latitude);
        double north = Shape.metresNorth(latitude);
        for (int i = 0; i < points.length; i += 2) {
            double degrees = points[i] - longitude;
            points[i] = (degrees > 180 ? degrees - 360 : degrees < -180 ? degrees + 360 : degrees) * east;
            points[i + 1] = (points[i + 1] - latitude) * north;
        }
    }
}
