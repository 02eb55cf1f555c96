package org.sinkd.web;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.sinkd.calibration.survey.SimulatedTags;
import org.sinkd.core.Event;
import org.sinkd.core.Fix;
import org.sinkd.core.Point;
import org.sinkd.io.JsonText;
import org.sinkd.measurement.MeasurementModel;
import org.sinkd.site.Area;
import org.sinkd.site.Site;
import org.sinkd.site.WebSettings;

/** The messages that the map is drawn from; {@code types.d.ts} describes them to the page. */
final class MapJson {
    private MapJson() {}

    static String site(MeasurementModel model, boolean simulated) {
        Site site = model.site();
        return JsonText.of(json -> {
            json.text("name", site.name())
                    .flag("simulated", simulated)
                    .text("tracker", site.tracking().tracker())
                    .number("period", site.tracking().period())
                    .count("calibrated", model.calibration().anchors().size())
                    .object("area", members -> area(members, site.area()))
                    .objects(
                            "anchors",
                            site.anchors(),
                            (row, anchor) -> row.text("id", anchor.id()).json("at", point(anchor.position())))
                    .objects(
                            "zones",
                            site.zones(),
                            (row, zone) -> row.text("name", zone.name()).json("polygon", points(zone.polygon())));
            site.web()
                    .flatMap(WebSettings::floorPlan)
                    .ifPresent(plan -> json.object(
                            "plan", members -> area(members, plan.extent().orElse(site.area()))));
        });
    }

    /** Far shorter than the position payload, since a phone may get thousands a second. */
    static String tags(Site site, List<Fix> fixes, Optional<SimulatedTags> simulation) {
        return JsonText.of(json -> json.objects("tags", fixes, (row, fix) -> {
            row.text("id", fix.tag())
                    .json("at", point(fix.position()))
                    .number("radius", fix.radius(), 2)
                    .number("speed", fix.velocity().length(), 1)
                    .count("anchors", fix.anchors())
                    .text("zone", fix.zone());
            site.tags().describe(fix.tag()).name().ifPresent(name -> row.text("name", name));
            simulation.flatMap(tags -> tags.truth(fix.tag())).ifPresent(truth -> row.json("truth", point(truth)));
        }));
    }

    static String events(List<Event> events) {
        return JsonText.of(json -> json.objects(
                "events",
                events,
                (row, event) -> row.time("time", event.time())
                        .text("type", event.type().label())
                        .text("subject", event.subject())
                        .text("detail", event.detail())));
    }

    static String point(Point point) {
        return JsonText.array(2, point.x(), point.y());
    }

    static String points(List<Point> points) {
        return points.stream().map(MapJson::point).collect(Collectors.joining(",", "[", "]"));
    }

    private static void area(JsonText json, Area area) {
        json.json("min", point(area.min())).json("max", point(area.max()));
    }
}
