package org.sinkd.tracking.distance;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.sinkd.core.Kind;
import org.sinkd.core.Report;
import org.sinkd.measurement.MeasurementModel;
import org.sinkd.site.Tag;
import org.sinkd.tracking.Estimate;
import org.sinkd.tracking.Method;
import org.sinkd.tracking.Reading;
import org.sinkd.tracking.Tracker;
import org.sinkd.tracking.filter.Located;
import org.sinkd.tracking.filter.Observation;
import org.sinkd.tracking.filter.PositionFit;
import org.sinkd.tracking.filter.PublishedMethod;
import org.sinkd.tracking.filter.SnapshotTracker;

/**
 * Weighted least squares on each anchor's distance: its measured range if it gives one, and otherwise its RSSI through
 * the site's distance filter.
 */
public final class Trilateration implements Tracker {
    private static final Set<Kind> KINDS = EnumSet.of(Kind.RSSI, Kind.RANGE);

    private final MeasurementModel model;
    private final TagDistances filters;
    private final Tracker snapshots;

    private Trilateration(MeasurementModel model, Tag tag) {
        this.model = model;
        this.filters = new TagDistances(model, model.site().methods().distance().filter());
        this.snapshots = new SnapshotTracker(model, tag, KINDS, this::locate);
    }

    public static Method method(MeasurementModel model) {
        return new PublishedMethod(KINDS, false, (tag, seed) -> new Trilateration(model, tag));
    }

    @Override
    public void step(double time, List<Reading> readings, Consumer<Estimate> out) {
        snapshots.step(time, readings.stream().map(this::filtered).toList(), out);
    }

    @Override
    public void resume(Estimate last) {
        snapshots.resume(last);
    }

    /** The reading with the RSSI that stands for its filtered distance, so that a calibration's map still applies. */
    private Reading filtered(Reading reading) {
        if (!reading.has(Kind.RSSI)) {
            return reading;
        }
        double distance = filters.next(reading.time(), reading.anchor(), reading.rssi());
        double rssi =
                model.link(reading.anchor(), Kind.RSSI).channel().response().reading(distance);
        return new Reading(reading.time(), reading.anchor(), rssi, Report.NONE, Report.NONE, reading.range());
    }

    private Located locate(List<Observation> observations) {
        Map<Integer, Observation> byAnchor = new TreeMap<>();
        observations.forEach(
                each -> byAnchor.merge(each.anchor(), each, (one, other) -> one.kind() == Kind.RANGE ? one : other));
        return new PositionFit(List.copyOf(byAnchor.values()))
                .solve(model.site().area());
    }
}
