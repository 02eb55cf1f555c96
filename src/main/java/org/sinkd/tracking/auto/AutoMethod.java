package org.sinkd.tracking.auto;

import java.util.List;
import org.sinkd.core.Covariance;
import org.sinkd.core.Kind;
import org.sinkd.core.Point;
import org.sinkd.measurement.Link;
import org.sinkd.measurement.MeasurementModel;
import org.sinkd.site.Area;
import org.sinkd.site.Tag;
import org.sinkd.tracking.Estimate;
import org.sinkd.tracking.Method;
import org.sinkd.tracking.Reading;
import org.sinkd.tracking.Tracker;

/** Fuses any mix of measurements on a coarse grid whose evidence fades with time. */
public final class AutoMethod implements Method {
    private static final int SIDE = 32;

    private final MeasurementModel model;

    public AutoMethod(MeasurementModel model) {
        this.model = model;
    }

    @Override
    public Tracker start(Tag tag, long seed) {
        double[] score = new double[SIDE * SIDE];
        return (time, readings, out) -> {
            for (int i = 0; i < score.length && !readings.isEmpty(); i++) {
                score[i] = 0.4 * score[i] + fit(readings, node(i), tag.height());
            }
            out.accept(estimate(time, score));
        };
    }

    private Point node(int i) {
        Area area = model.site().area();
        int row = i / SIDE;
        return area.min()
                .plus(new Point((i % SIDE + 0.5) * area.width(), (row + 0.5) * area.height()).times(1.0 / SIDE));
    }

    private double fit(List<Reading> readings, Point at, double height) {
        double sum = 0;
        for (Reading reading : readings) {
            for (Kind kind : Kind.ALL) {
                Link link = model.link(reading.anchor(), kind);
                if (reading.has(kind) && link.informs(height)) {
                    double error = link.residual(reading.value(kind), at.x(), at.y(), height);
                    sum -= 2 * Math.log1p(error * error / (4 * link.variance(at.x(), at.y())));
                }
            }
        }
        return sum;
    }

    private Estimate estimate(double time, double[] score) {
        double best = java.util.Arrays.stream(score).max().orElse(0);
        double total = 0;
        double square = 0;
        Point sum = Point.ZERO;
        for (int i = 0; i < score.length; i++) {
            double weight = Math.exp(score[i] - best);
            total += weight;
            sum = sum.plus(node(i).times(weight));
            square += weight * Math.pow(node(i).length(), 2);
        }
        Point mean = sum.times(1 / total);
        double cell = model.site().area().diagonal() / SIDE;
        double variance = (square / total - Math.pow(mean.length(), 2)) / 2 + cell * cell / 12;
        return new Estimate(time, mean, Point.ZERO, Covariance.isotropic(variance));
    }
}
