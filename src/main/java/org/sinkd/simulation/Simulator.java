package org.sinkd.simulation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.sinkd.core.Kind;
import org.sinkd.core.Point;
import org.sinkd.core.Report;
import org.sinkd.measurement.Link;
import org.sinkd.measurement.MeasurementModel;
import org.sinkd.site.Emitters;

/** A site's radio environment: makes the reports that its anchors would send. It serves one thread. */
public final class Simulator {
    private final MeasurementModel world;
    private final Conditions conditions;
    private final long building;
    private final SplittableRandom chance;
    private final Map<Integer, ShadowField> shadows = new HashMap<>();

    /** @param world how the anchors really measure, which need not be what the tracker believes */
    public Simulator(MeasurementModel world, Conditions conditions, long seed) {
        this(world, conditions, seed, seed);
    }

    /**
     * One of many days in the same building.
     *
     * @param building seeds the shadowing that belongs to places, which a survey can learn
     * @param day seeds all other chance
     */
    public Simulator(MeasurementModel world, Conditions conditions, long building, long day) {
        this.world = world;
        this.conditions = conditions;
        this.building = new SplittableRandom(building).nextLong();
        this.chance = new SplittableRandom(day).split();
    }

    public MeasurementModel world() {
        return world;
    }

    public Conditions conditions() {
        return conditions;
    }

    /** A new tag, with noise and blocked links of its own. The simulator does not keep it. */
    public SimulatedTag tag(String id) {
        return new SimulatedTag(this, world.site().tags().describe(id), id, chance.split());
    }

    /**
     * Unlabelled emitters: their powers and the noise add in milliwatts, and an anchor below its sensitivity is silent.
     */
    public void emit(double time, List<Point> places, Consumer<Report> out) {
        Emitters emitters = world.site().emitters().orElseThrow();
        double height = world.site().tags().height();
        for (Link link : world.links(Kind.RSSI)) {
            double power = milliwatts(emitters.noise()) * chance.nextGaussian();
            for (Point place : places) {
                power += milliwatts(link.expected(place.x(), place.y(), height));
            }
            if (power >= milliwatts(emitters.sensitivity()) && chance.nextDouble() >= conditions.loss()) {
                out.accept(Report.ofRssi(time, link.anchor().id(), "", rounded(10 * Math.log10(power))));
            }
        }
    }

    /** The shadowing that every tag meets at a place, in deviations. */
    double shadow(int anchor, Link link, Point place) {
        int number = anchor * Kind.ALL.size() + Kind.ALL.indexOf(link.kind());
        return shadows.computeIfAbsent(
                        number, key -> new ShadowField(link.correlation(), new SplittableRandom(building + key)))
                .at(place);
    }

    /** To three places, so that a run's file is short and holds exactly what was simulated. */
    static double rounded(double value) {
        return Math.rint(value * 1000) / 1000;
    }

    private static double milliwatts(double dbm) {
        return Math.pow(10, dbm / 10);
    }
}
