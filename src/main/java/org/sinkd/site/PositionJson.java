package org.sinkd.site;

import org.sinkd.core.Covariance;
import org.sinkd.core.Fix;
import org.sinkd.io.JsonText;

/** The position payload, which is the same over MQTT and HTTP: a fix, with what the site adds to it. */
public final class PositionJson {
    private PositionJson() {}

    /** The fix's time must be on the wall clock. */
    public static String of(Site site, Fix fix) {
        return JsonText.of(json -> write(json, site, fix));
    }

    public static void write(JsonText json, Site site, Fix fix) {
        json.time("time", fix.time()).text("tag", fix.tag());
        site.tags().describe(fix.tag()).name().ifPresent(name -> json.text("name", name));
        json.number("x", fix.position().x(), 3)
                .number("y", fix.position().y(), 3)
                .number("z", fix.z(), 3)
                .number("vx", fix.velocity().x(), 3)
                .number("vy", fix.velocity().y(), 3)
                .number("radius", fix.radius(), 3)
                .json("covariance", matrix(fix.covariance()))
                .count("anchors", fix.anchors())
                .text("zone", fix.zone());
        site.georeference().ifPresent(reference -> {
            Georeference.Place place = reference.locate(fix.position());
            json.number("latitude", place.latitude()).number("longitude", place.longitude());
        });
    }

    /** As {@code [[xx, xy], [xy, yy]]}. */
    public static String matrix(Covariance covariance) {
        return "[" + JsonText.array(6, covariance.xx(), covariance.xy()) + ","
                + JsonText.array(6, covariance.xy(), covariance.yy()) + "]";
    }
}
