package org.sinkd.evaluation;

import java.util.List;
import org.sinkd.core.Kind;
import org.sinkd.core.Point;
import org.sinkd.core.Report;
import org.sinkd.measurement.Link;
import org.sinkd.measurement.MeasurementModel;
import org.sinkd.recording.Truth;

/** The joint bounds for unlabelled emitters, whose powers add. What a silent anchor implies is left out. */
final class EmitterBound implements Bounds.Follower {
    private static final double NEPERS_PER_DB = Math.log(10) / 10;

    private final MeasurementModel model;
    private final Truth truth;
    private final List<String> emitters;
    private final double noiseDbm;
    private final Uncertainty sinceStart;
    private Uncertainty inPeriod;
    private double now = Double.NaN;

    EmitterBound(MeasurementModel model, Truth truth, List<String> emitters) {
        this.model = model;
        this.truth = truth;
        this.emitters = emitters;
        this.noiseDbm = model.site().emitters().orElseThrow().noise();
        this.sinceStart = new Uncertainty(model.site(), emitters.size());
        this.inPeriod = new Uncertainty(model.site(), emitters.size());
    }

    @Override
    public void hear(Report report, int anchor) {
        advanceTo(report.time());
        List<Point> gradients = emitters.stream()
                .map(emitter -> truth.at(emitter, now)
                        .map(row -> gradient(model.link(anchor, Kind.RSSI), row.position()))
                        .orElse(Point.ZERO))
                .toList();
        sinceStart.observe(gradients, List.of(), 1);
        inPeriod.observe(gradients, List.of(), 1);
    }

    @Override
    public void close(double time, List<Bound.Step> snapshot, List<Bound.Step> posterior) {
        advanceTo(time);
        for (int i = 0; i < emitters.size(); i++) {
            if (truth.at(emitters.get(i), time).isPresent()) {
                snapshot.add(new Bound.Step(time, inPeriod.position(i)));
                posterior.add(new Bound.Step(time, sinceStart.position(i)));
            }
        }
        inPeriod = new Uncertainty(model.site(), emitters.size());
    }

    private void advanceTo(double time) {
        if (time > now) {
            sinceStart.advance(time - now);
        }
        now = time;
    }

    /** Of one emitter's power, in deviations of the noise per metre. */
    private Point gradient(Link link, Point place) {
        double height = model.site().tags().height();
        double aboveNoise = Math.exp(NEPERS_PER_DB * (link.expected(place.x(), place.y(), height) - noiseDbm));
        return link.gradient(place.x(), place.y(), height).times(NEPERS_PER_DB * aboveNoise);
    }
}
