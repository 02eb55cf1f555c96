package org.sinkd.site;

import org.sinkd.core.Angles;
import org.sinkd.core.Point;

/**
 * The {@code [georeference]} section: where the site's origin lies on WGS 84.
 *
 * @param rotation of the site's +x axis, in degrees counter-clockwise from east
 */
public record Georeference(double latitude, double longitude, double rotation) {
    private static final double EQUATORIAL_RADIUS = 6_378_137;
    private static final double ECCENTRICITY_SQUARED = 6.694_379_990_14e-3;

    /** A place on WGS 84, in degrees to eight decimal places, which is about a millimetre. */
    public record Place(double latitude, double longitude) {
        public Place {
            latitude = Math.round(latitude * 1e8) / 1e8;
            longitude = Math.round(longitude * 1e8) / 1e8;
        }
    }

    static Georeference read(Table table) {
        table.require("latitude", "52.52");
        table.require("longitude", "13.405");
        return new Georeference(
                table.number("latitude", 0, -89, 89),
                table.number("longitude", 0, -180, 180),
                table.number("rotation", 0, -360, 360));
    }

    /** Where a point lies, taking the site as the plane that touches the ellipsoid at the origin. */
    public Place locate(Point point) {
        Point local = eastAndNorth(point);
        double sin = Math.sin(Math.toRadians(latitude));
        double cos = Math.cos(Math.toRadians(latitude));
        double normal = EQUATORIAL_RADIUS / Math.sqrt(1 - ECCENTRICITY_SQUARED * sin * sin);
        // Earth-centred coordinates, turned so that the origin's meridian has longitude zero.
        double outward = normal * cos - local.y() * sin;
        double polar = normal * (1 - ECCENTRICITY_SQUARED) * sin + local.y() * cos;
        double fromAxis = Math.sqrt(outward * outward + local.x() * local.x());
        return new Place(
                Angles.bearing(fromAxis * (1 - ECCENTRICITY_SQUARED), polar),
                Angles.wrap(longitude + Angles.bearing(outward, local.x())));
    }

    /** The direction of a velocity, from 0 up to 360 degrees clockwise from true north. */
    public double course(Point velocity) {
        Point local = eastAndNorth(velocity);
        return (Angles.bearing(local.y(), local.x()) + 360) % 360;
    }

    private Point eastAndNorth(Point vector) {
        double sin = Math.sin(Math.toRadians(rotation));
        double cos = Math.cos(Math.toRadians(rotation));
        return new Point(vector.x() * cos - vector.y() * sin, vector.x() * sin + vector.y() * cos);
    }
}
