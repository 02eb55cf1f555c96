package org.sinkd.demo;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.sinkd.core.Kind;
import org.sinkd.core.Report;
import org.sinkd.measurement.MeasurementModel;
import org.sinkd.simulation.Conditions;
import org.sinkd.simulation.Route;
import org.sinkd.simulation.SimulatedTag;
import org.sinkd.simulation.Simulator;
import org.sinkd.site.Site;

/** Tags that come, stay for up to two hours, and never return. As each leaves, one with a new address comes. */
final class Visitors {
    private static final int AT_ONCE = 10;

    /** Seconds. */
    private static final double LONGEST_STAY = 7200;

    /** In m/s; they mostly stand about. */
    private static final double DRIFT = 0.02;

    private final Site site;
    private final Simulator simulator;
    private final SplittableRandom random = new SplittableRandom(1);
    private final List<Visit> present = new ArrayList<>();
    private long arrivals;

    private record Visit(SimulatedTag tag, Route route, double end) {}

    Visitors(Site site) {
        this.site = site;
        this.simulator = new Simulator(
                new MeasurementModel(site), Conditions.measuring(Kind.RSSI).withLoss(0.1), 1);
    }

    void transmit(double now, Consumer<Report> out) {
        present.removeIf(visit -> visit.end() < now);
        while (present.size() < AT_ONCE) {
            arrivals++;
            present.add(new Visit(
                    simulator.tag(Hall.address(arrivals)),
                    Route.wandering(site.area(), DRIFT, arrivals),
                    now + random.nextDouble(LONGEST_STAY)));
        }
        present.forEach(visit -> visit.tag().transmit(now, visit.route().at(now), out));
    }

    long arrivals() {
        return arrivals;
    }
}
