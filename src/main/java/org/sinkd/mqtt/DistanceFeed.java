package org.sinkd.mqtt;

import java.util.Map;
import org.sinkd.core.Fix;
import org.sinkd.core.Report;
import org.sinkd.io.JsonText;
import org.sinkd.measurement.MeasurementModel;
import org.sinkd.tracking.distance.Distances;

/** Per-anchor distances, filtered on the engine's thread and written on the link's. */
final class DistanceFeed {
    private final Distances distances;

    /** On the engine's clock, which a fix's time is not. */
    private double newest = Double.NEGATIVE_INFINITY;

    DistanceFeed(MeasurementModel model) {
        distances = new Distances(model);
    }

    synchronized void accept(Report report) {
        newest = Math.max(newest, report.time());
        distances.accept(report);
    }

    String payload(Fix fix) {
        Map<String, Double> byAnchor = latest(fix.tag());
        return JsonText.of(json -> json.time("time", fix.time())
                .text("tag", fix.tag())
                .object("distances", all -> byAnchor.forEach((anchor, metres) -> all.number(anchor, metres, 3))));
    }

    private synchronized Map<String, Double> latest(String tag) {
        return distances.of(tag, newest);
    }
}
