package org.sinkd.evaluation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sinkd.core.Kind;
import org.sinkd.core.Point;
import org.sinkd.core.Report;
import org.sinkd.measurement.Link;
import org.sinkd.measurement.MeasurementModel;
import org.sinkd.recording.Truth;

/** The bounds for one tag. Each link's shadowing and lasting bias are unknowns too, so repeats do not average them. */
final class TagBound implements Bounds.Follower {
    /** The cost grows with the square of this. Further links' errors count as noise, which loosens the bound. */
    private static final int MOST_ERRORS = 128;

    private final MeasurementModel model;
    private final Truth truth;
    private final String tag;
    private final double height;
    private final Uncertainty uncertainty;
    private final Map<Link, List<Integer>> errors = new HashMap<>();
    private final Map<Integer, Link> shadows = new LinkedHashMap<>();
    private final Map<Link, Integer> readingsInPeriod = new LinkedHashMap<>();
    private int errorCount;
    private double now = Double.NaN;
    private Point place = Point.ZERO;

    TagBound(MeasurementModel model, Truth truth, String tag) {
        this.model = model;
        this.truth = truth;
        this.tag = tag;
        this.height = model.site().tags().describe(tag).height();
        this.uncertainty = new Uncertainty(model.site(), 1);
    }

    @Override
    public void hear(Report report, int anchor) {
        if (advanceTo(report.time())) {
            for (Kind kind : Kind.ALL) {
                if (report.has(kind)) {
                    observe(model.link(anchor, kind));
                }
            }
        }
    }

    @Override
    public void close(double time, List<Bound.Step> snapshot, List<Bound.Step> posterior) {
        if (advanceTo(time)) {
            posterior.add(new Bound.Step(time, uncertainty.position(0)));
            if (!readingsInPeriod.isEmpty()) {
                Information total = readingsInPeriod.entrySet().stream()
                        .map(read -> Information.of(read.getKey(), place, height, read.getValue()))
                        .reduce(Information.vague(model.site().area()), Information::plus);
                snapshot.add(new Bound.Step(time, total.inverse()));
            }
        }
        readingsInPeriod.clear();
    }

    /** Whether the truth knows this time. */
    private boolean advanceTo(double time) {
        Truth.Row row = truth.at(tag, time).orElse(null);
        if (row == null) {
            return false;
        }
        double walked = place.distanceTo(row.position());
        place = row.position();
        if (time > now) {
            uncertainty.advance(time - now);
            shadows.forEach((error, link) ->
                    uncertainty.fade(error, Math.exp(-walked / link.correlation()), shadowVariance(link)));
        }
        now = time;
        return true;
    }

    private void observe(Link link) {
        readingsInPeriod.merge(link, 1, Integer::sum);
        List<Integer> own = errors.computeIfAbsent(link, this::addErrors);
        double variance = link.variance(place.x(), place.y());
        if (own.isEmpty()) {
            variance += Information.biasVariance(link);
        } else if (link.correlation() > 0) {
            variance -= shadowVariance(link);
        }
        uncertainty.observe(List.of(link.gradient(place.x(), place.y(), height)), own, variance);
    }

    private List<Integer> addErrors(Link link) {
        List<Integer> added = new ArrayList<>();
        if (errorCount < MOST_ERRORS) {
            if (link.correlation() > 0) {
                added.add(uncertainty.addError(shadowVariance(link)));
                shadows.put(added.get(0), link);
            }
            if (link.nlosMax() > 0) {
                added.add(uncertainty.addError(Information.biasVariance(link)));
            }
            errorCount += added.size();
        }
        return added;
    }

    private double shadowVariance(Link link) {
        double spread = link.spread(place.x(), place.y());
        return spread * spread;
    }
}
