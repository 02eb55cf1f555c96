package org.sinkd.web;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sinkd.core.Angles;
import org.sinkd.core.Ids;
import org.sinkd.core.Kind;
import org.sinkd.core.Report;
import org.sinkd.io.JsonText;
import org.sinkd.measurement.MeasurementModel;
import org.sinkd.site.Anchor;
import org.sinkd.site.Anchors;
import org.sinkd.site.Tag;

/** What each anchor last measured of the tag that a browser has selected, and the rings and bearings that follow. */
final class Readings {
    /** Seconds for which a reading is shown, at the least. */
    private static final double FRESH = 5;

    private final String tag;
    private final Map<Source, Report> latest = new LinkedHashMap<>();

    /** Kinds are kept apart because a radio may send each in a report of its own. */
    private record Source(String anchor, Kind kind) {}

    Readings(String tag) {
        this.tag = Ids.canonical(tag);
    }

    void offer(Report report) {
        if (Ids.canonical(report.tag()).equals(tag)) {
            keep(report);
        }
    }

    String json(MeasurementModel model, double now) {
        Map<Source, Report> fresh =
                since(now - Math.max(FRESH, 2 * model.site().tracking().period()));
        List<Anchor> hearing = model.site().anchors().stream()
                .filter(anchor -> Kind.ALL.stream()
                        .anyMatch(kind -> find(fresh, anchor, kind).isPresent()))
                .toList();
        return JsonText.of(json -> json.objects("anchors", hearing, (row, anchor) -> write(row, anchor, fresh, model)));
    }

    private synchronized void keep(Report report) {
        for (Kind kind : Kind.ALL) {
            if (report.has(kind) && latest.size() <= Anchors.MOST * Kind.ALL.size()) {
                latest.put(new Source(Ids.canonical(report.anchor()), kind), report);
            }
        }
    }

    private synchronized Map<Source, Report> since(double time) {
        latest.values().removeIf(report -> report.time() < time);
        return Map.copyOf(latest);
    }

    private void write(JsonText json, Anchor anchor, Map<Source, Report> fresh, MeasurementModel model) {
        Tag described = model.site().tags().describe(tag);
        int number = model.site().anchors().numberOf(anchor.id());
        double rssi = find(fresh, anchor, Kind.RSSI).orElse(Report.NONE);
        double range = find(fresh, anchor, Kind.RANGE).orElse(Report.NONE);
        double azimuth = find(fresh, anchor, Kind.AZIMUTH).orElse(Report.NONE);
        double distance = Double.isFinite(range)
                ? truth(model, number, Kind.RANGE, range)
                : truth(model, number, Kind.RSSI, rssi - described.powerOffset());
        json.text("id", anchor.id())
                .number("rssi", rssi, 1)
                .number("range", range, 2)
                .number("azimuth", azimuth, 1)
                .number("ring", level(distance, anchor.rise(described.height())), 2)
                .number("bearing", Angles.wrap(anchor.yaw() + truth(model, number, Kind.AZIMUTH, azimuth)), 1);
    }

    private static Optional<Double> find(Map<Source, Report> reports, Anchor anchor, Kind kind) {
        return Optional.ofNullable(reports.get(new Source(Ids.canonical(anchor.id()), kind)))
                .map(report -> report.value(kind));
    }

    private static double truth(MeasurementModel model, int anchor, Kind kind, double reading) {
        return model.link(anchor, kind).channel().response().truth(reading);
    }

    /** The part of a slant distance that lies in the plane. */
    private static double level(double distance, double rise) {
        return distance <= Math.abs(rise) ? 0 : Math.sqrt(distance * distance - rise * rise);
    }
}
