package org.sinkd.mqtt.input;

import java.util.List;
import java.util.function.Predicate;
import org.sinkd.core.Angles;
import org.sinkd.core.Ids;
import org.sinkd.core.Report;
import org.sinkd.radio.Heard;
import org.sinkd.site.SilabsSettings;

/** Silicon Labs angle-of-arrival locators. Their distance is a guess from the RSSI, not a range, so it is left out. */
final class Silabs implements Format {
    private static final List<String> ADDRESS_KINDS = List.of("ble-pd-", "ble-sr-");

    private final SilabsSettings settings;
    private final Predicate<String> inSite;

    /** {@code inSite} tells whether the site file spells an id so. */
    Silabs(SilabsSettings settings, Predicate<String> inSite) {
        this.settings = settings;
        this.inSite = inSite;
    }

    @Override
    public String prefix() {
        return "silabs/aoa/angle/";
    }

    @Override
    public List<String> filters() {
        return List.of("+/+", "+");
    }

    @Override
    public void read(List<String> levels, String payload, double now, Sink sink) {
        String anchor = levels.size() > 1
                ? address(levels.get(0))
                : settings.anchor()
                        .orElseThrow(() ->
                                new Fields.Unusable("its topic names no locator; set anchor under [mqtt.silabs]"));
        Fields fields = Fields.parse(payload);
        double azimuth = degrees(fields.number("azimuth"), settings.flipAzimuth());
        double elevation = degrees(fields.number("elevation"), settings.flipElevation());
        sink.heard(
                "silabs",
                new Heard(
                        anchor,
                        address(levels.get(levels.size() - 1)),
                        Report.NONE,
                        Angles.wrap(azimuth),
                        elevation + settings.elevationOffset(),
                        Report.NONE,
                        0,
                        Heard.NO_CLOCK,
                        fields.counter("sequence")));
    }

    private double degrees(double angle, boolean flip) {
        double degrees = settings.radians() ? Math.toDegrees(angle) : angle;
        return flip ? -degrees : degrees;
    }

    /** The bare address, as other radios give it, unless the site file has the id in full. */
    private String address(String id) {
        for (String kind : ADDRESS_KINDS) {
            if (id.startsWith(kind) && !inSite.test(id)) {
                return Ids.canonical(id.substring(kind.length()));
            }
        }
        return Ids.canonical(id);
    }
}
