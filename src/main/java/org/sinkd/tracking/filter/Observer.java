package org.sinkd.tracking.filter;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.sinkd.core.Kind;
import org.sinkd.core.Point;
import org.sinkd.measurement.Link;
import org.sinkd.measurement.MeasurementModel;
import org.sinkd.measurement.Response;
import org.sinkd.site.Area;
import org.sinkd.tracking.Reading;

/** Turns one tag's readings into an observation per link and period, which is the form that the papers assume. */
final class Observer {
    /** Deviations. A reading is cut back to this far beyond what any place in the area would give. */
    private static final double WILDEST = 10;

    private final MeasurementModel model;
    private final Set<Kind> kinds;
    private final double height;
    private final Map<Integer, Held> latest = new TreeMap<>();

    private record Held(double time, Observation observation) {}

    Observer(MeasurementModel model, Set<Kind> kinds, double height) {
        this.model = model;
        this.kinds = kinds;
        this.height = height;
    }

    /** Empty if no reading is of a kind that the tracker uses. */
    Optional<Heard> observe(double time, List<Reading> readings) {
        Map<Integer, Observation> fresh = new TreeMap<>();
        for (Reading reading : readings) {
            for (Kind kind : kinds) {
                Link link = model.link(reading.anchor(), kind);
                if (reading.has(kind) && link.informs(height)) {
                    fresh.merge(
                            reading.anchor() * Kind.ALL.size() + Kind.ALL.indexOf(kind),
                            new Observation(reading.anchor(), link, height, corrected(link, reading.value(kind)), 1),
                            Observer::averaged);
                }
            }
        }
        if (fresh.isEmpty()) {
            return Optional.empty();
        }
        fresh.forEach((key, observation) -> latest.put(key, new Held(time, observation)));
        latest.values()
                .removeIf(held -> time - held.time() > model.site().methods().hold());
        return Optional.of(new Heard(
                List.copyOf(fresh.values()),
                latest.values().stream().map(Held::observation).toList()));
    }

    private static Observation averaged(Observation mean, Observation next) {
        int count = mean.count() + 1;
        double value = mean.value() + mean.kind().difference(next.value(), mean.value()) / count;
        return new Observation(mean.anchor(), mean.link(), mean.height(), value, count);
    }

    /** Takes out half the bound on the bias of a blocked path, as Tomic et al. 2019 do in (10). */
    private double corrected(Link link, double value) {
        double bias = link.calibrated() ? 0 : link.nlosMax() / 2;
        return switch (link.kind()) {
            case RSSI -> possible(link, value + bias);
            case RANGE -> possible(link, value - bias);
            case AZIMUTH, ELEVATION -> Math.IEEEremainder(value, 360);
        };
    }

    private double possible(Link link, double value) {
        Area area = model.site().area();
        Point centre = area.centre();
        Response response = link.channel().response();
        double near = response.reading(0);
        double far = response.reading(link.geometry(centre.x(), centre.y(), height) + area.diagonal());
        double margin = WILDEST * Math.sqrt(link.variance(centre.x(), centre.y()));
        return Math.max(Math.min(near, far) - margin, Math.min(Math.max(near, far) + margin, value));
    }
}
