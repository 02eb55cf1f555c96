package org.sinkd.site;

/**
 * The {@code [georeference]} section: where the site's origin lies on WGS 84.
 *
 * @param rotation of the site's +x axis, in degrees counter-clockwise from east
 */
public record Georeference(double latitude, double longitude, double rotation) {
    static Georeference read(Table table) {
        table.require("latitude", "52.52");
        table.require("longitude", "13.405");
        return new Georeference(
                table.number("latitude", 0, -89, 89),
                table.number("longitude", 0, -180, 180),
                table.number("rotation", 0, -360, 360));
    }
}
