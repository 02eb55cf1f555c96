package org.sinkd.tracking.emitters;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.sinkd.core.Point;
import org.sinkd.core.Report;
import org.sinkd.measurement.MeasurementModel;
import org.sinkd.site.Area;
import org.sinkd.tracking.Estimate;
import org.sinkd.tracking.Field;
import org.sinkd.tracking.Methods;
import org.sinkd.tracking.Reading;
import org.sinkd.tracking.Tracker;
import org.sinkd.tracking.filter.Lattice;

/** The field of Adhami and Ghazizadeh's table 1, with its anchors scattered about a lattice. */
final class Plain {
    private static final List<Point> ANCHORS = anchors();

    private final MeasurementModel model;
    private final RandomGenerator random = new SplittableRandom(2);
    private final Tracker tracker;
    private double time;

    /** A plain with these further keys under [emitters] and [tracking]. */
    Plain(String emitters, String tracking) {
        model = Field.of(110, ANCHORS, """
                [tags]
                max_speed = 3
                [model]
                rssi_at_1m = 0
                path_loss_exponent = 2.2
                correlation = 0
                [emitters]
                sensitivity = -27
                noise = -40
                """ + emitters + "\n[tracking]\nperiod = 0.5\n" + tracking);
        tracker = Methods.create(model).start(model.site().tags().describe(""), 1);
    }

    PowerField field() {
        return new PowerField(model, Double.NaN);
    }

    Tracker tracker() {
        return tracker;
    }

    /** What the anchors report of emitters here, if each power strays by so many dB. */
    List<Reading> readings(double shadowing, List<Point> emitters) {
        List<Reading> readings = new ArrayList<>();
        for (int anchor = 0; anchor < ANCHORS.size(); anchor++) {
            double milliwatts = 1e-4 * random.nextGaussian();
            for (Point emitter : emitters) {
                milliwatts += Math.pow(emitter.distanceTo(ANCHORS.get(anchor)), -2.2)
                        * Math.pow(10, shadowing * random.nextGaussian() / 10);
            }
            if (milliwatts > Math.pow(10, -2.7)) {
                readings.add(
                        new Reading(time, anchor, 10 * Math.log10(milliwatts), Report.NONE, Report.NONE, Report.NONE));
            }
        }
        return readings;
    }

    List<Estimate> step(Point... emitters) {
        return step(readings(0, List.of(emitters)));
    }

    List<Estimate> step(List<Reading> readings) {
        List<Estimate> estimates = new ArrayList<>();
        tracker.step(time, readings, estimates::add);
        time += 0.5;
        return estimates;
    }

    static Estimate nearest(List<Estimate> estimates, Point truth) {
        return Collections.min(
                estimates, Comparator.comparingDouble(each -> each.position().distanceTo(truth)));
    }

    private static List<Point> anchors() {
        RandomGenerator scatter = new SplittableRandom(1);
        return Lattice.cellCentres(new Area(Point.ZERO, new Point(110, 110)), 8, 8).stream()
                .map(at -> at.plus(new Point(scatter.nextDouble(-4, 4), scatter.nextDouble(-4, 4))))
                .toList();
    }
}
