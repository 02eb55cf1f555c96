package org.sinkd.site;

import java.util.Optional;

/**
 * The {@code [mqtt.silabs]} section: how a locator's angles relate to ours.
 *
 * @param anchor the locator's id, for topics that name none
 * @param elevationOffset degrees added to the elevation, after any flip
 */
public record SilabsSettings(
        Optional<String> anchor, boolean radians, boolean flipAzimuth, boolean flipElevation, double elevationOffset) {
    static SilabsSettings read(Table table) {
        return new SilabsSettings(
                table.text("anchor"),
                table.flag("radians", false),
                table.flag("flip_azimuth", false),
                table.flag("flip_elevation", false),
                table.number("elevation_offset", 0, -180, 180));
    }
}
