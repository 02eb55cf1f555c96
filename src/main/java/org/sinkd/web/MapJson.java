package org.sinkd.web;

import java.util.List;
import java.util.Optional;
import org.sinkd.calibration.survey.PointJson;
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
                            (row, anchor) -> PointJson.write(row.text("id", anchor.id()), anchor.position()))
                    .objects(
                            "zones",
                            site.zones(),
                            (row, zone) ->
                                    row.text("name", zone.name()).objects("polygon", zone.polygon(), PointJson::write));
            site.web()
                    .flatMap(WebSettings::floorPlan)
                    .ifPresent(plan -> json.object(
                            "plan", members -> area(members, plan.extent().orElse(site.area()))));
        });
    }

    /** Far shorter than the position payload, since a phone may get thousands a second. */
    static String tags(Site site, List<Fix> fixes, Optional<SimulatedTags> simulation) {
        return JsonText.of(json -> json.objects("tags", fixes, (row, fix) -> {
            PointJson.write(row.text("id", fix.tag()), fix.position())
                    .number("radius", fix.radius(), 2)
                    .number("speed", fix.velocity().length(), 1)
                    .count("anchors", fix.anchors())
                    .text("zone", fix.zone());
            site.tags().describe(fix.tag()).name().ifPresent(name -> row.text("name", name));
            simulation.flatMap(tags -> tags.truth(fix.tag())).ifPresent(truth -> point(row, "truth", truth));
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

    private static void area(JsonText json, Area area) {
        point(json, "min", area.min());
        point(json, "max", area.max());
    }

    private static void point(JsonText json, String name, Point point) {
        json.object(name, members -> PointJson.write(members, point));
    }
}
