package org.sinkd.tracking.topology;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.sinkd.core.Kind;
import org.sinkd.measurement.MeasurementModel;
import org.sinkd.tracking.Method;
import org.sinkd.tracking.filter.Gaussian;
import org.sinkd.tracking.filter.Locator;
import org.sinkd.tracking.filter.PublishedMethod;
import org.sinkd.tracking.filter.RecursiveTracker;
import org.sinkd.tracking.filter.SnapshotTracker;
import org.sinkd.tracking.filter.Update;

/** The trackers of Tomic et al. */
public final class TopologyMethods {
    private static final Set<Kind> DISTANCES = EnumSet.of(Kind.RSSI, Kind.RANGE);
    private static final Set<Kind> POLAR = EnumSet.of(Kind.RSSI, Kind.RANGE, Kind.AZIMUTH);

    private TopologyMethods() {}

    /** Algorithm 1: a linear Kalman filter on angles that the anchors' geometry gives. */
    public static Method topology(MeasurementModel model) {
        Update update = (predicted, elapsed, heard) ->
                linear(predicted, Triangles.sightings(heard.fresh(), heard.recent(), predicted.position()));
        return filter(
                model, DISTANCES, DISTANCES, new WeightedSightings(model.site().area()), update);
    }

    /** Its weighted least squares, (19), with no memory. */
    public static Method weightedLeastSquares(MeasurementModel model) {
        Locator locator = new WeightedSightings(model.site().area());
        return new PublishedMethod(
                DISTANCES, false, (tag, seed) -> new SnapshotTracker(model, tag, DISTANCES, locator));
    }

    /** The same filter on measured angles: the bound of figure 6, and a baseline of Caceres Najarro et al. */
    public static Method linearKalman(MeasurementModel model) {
        Update update = (predicted, elapsed, heard) ->
                predicted.updated(MeasuredAngles.constraints(heard, predicted.position()));
        return filter(
                model,
                EnumSet.of(Kind.AZIMUTH),
                POLAR,
                Locator.likeliest(model.site().area()),
                update);
    }

    public static Method extendedKalman(MeasurementModel model) {
        Set<Kind> any = PublishedMethod.ANY;
        return filter(model, any, any, Locator.likeliest(model.site().area()), Update::extendedKalman);
    }

    private static Gaussian linear(Gaussian predicted, List<Sighting> sightings) {
        return predicted.updated(sightings.stream()
                .flatMap(sighting -> sighting.constraints(predicted.position()).stream())
                .toList());
    }

    private static Method filter(
            MeasurementModel model, Set<Kind> needs, Set<Kind> uses, Locator first, Update update) {
        int lag = model.site().tracking().lagPeriods();
        return new PublishedMethod(
                needs, true, (tag, seed) -> new RecursiveTracker(model, tag, uses, first, update, lag));
    }
}
