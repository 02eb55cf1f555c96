package org.sinkd.tracking.distance;

import java.util.Map;
import java.util.TreeMap;
import org.sinkd.core.Kind;
import org.sinkd.measurement.MeasurementModel;
import org.sinkd.site.MethodSettings.Distance;

/** One tag's distance filters, one per anchor. A filter starts afresh after a silence of the site's timeout. */
final class TagDistances {
    private final MeasurementModel model;
    private final Distance.Filter filter;
    private final Map<Integer, Followed> byAnchor = new TreeMap<>();

    private static final class Followed {
        final DistanceFilter filter;
        double heard;

        Followed(DistanceFilter filter) {
            this.filter = filter;
        }
    }

    TagDistances(MeasurementModel model, Distance.Filter filter) {
        this.model = model;
        this.filter = filter;
    }

    /** The distance in metres, given an RSSI from which the tag's power offset has been taken. */
    double next(double time, int anchor, double rssi) {
        Followed link = byAnchor.get(anchor);
        if (link == null || time - link.heard > model.site().tracking().timeout()) {
            link = new Followed(DistanceFilter.create(
                    filter,
                    model.site().methods().distance(),
                    model.link(anchor, Kind.RSSI).channel()));
            byAnchor.put(anchor, link);
        }
        link.heard = time;
        return link.filter.next(rssi);
    }
}
