package org.sinkd.demo;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import org.sinkd.calibration.survey.SimulatedTags;
import org.sinkd.core.Kind;
import org.sinkd.core.Point;
import org.sinkd.core.Report;
import org.sinkd.simulation.Conditions;
import org.sinkd.simulation.HiddenErrors;
import org.sinkd.simulation.Route;
import org.sinkd.simulation.SimulatedTag;
import org.sinkd.simulation.Simulator;
import org.sinkd.site.Site;

/**
 * The demo's world. Its anchors have errors that the site file does not know, which a survey can find. Its tags wander
 * unless the surveyor carries them.
 */
final class Workshop implements SimulatedTags {
    /** In m/s. */
    private static final double WALK = 0.9;

    private static final double HURRY = 1.8;

    private final Site site;
    private final DoubleSupplier clock;
    private final Map<String, Walker> walkers = new LinkedHashMap<>();
    private double lastPacket;

    private static final class Walker {
        final SimulatedTag tag;
        final Route round;
        Optional<Route> carried = Optional.empty();
        Point place;

        Walker(SimulatedTag tag, Route round) {
            this.tag = tag;
            this.round = round;
            this.place = round.at(0);
        }

        /** One that was carried away hurries back to its round. */
        void move(double now, double elapsed) {
            Point toRound = round.at(now).minus(place);
            Point step = toRound.times(Math.min(1, HURRY * elapsed / Math.max(toRound.length(), 1e-9)));
            place = carried.map(route -> route.at(now)).orElse(place.plus(step));
        }
    }

    /** @param clock seconds since the start */
    Workshop(Site site, long seed, DoubleSupplier clock) {
        this.site = site;
        this.clock = clock;
        Conditions conditions =
                Conditions.measuring(Kind.RSSI, Kind.AZIMUTH).withLoss(0.1).withOutliers(0.01);
        Simulator simulator = new Simulator(HiddenErrors.of(site, seed), conditions, seed);
        for (String id : site.tags().listed().keySet()) {
            walkers.put(id, new Walker(simulator.tag(id), Route.wandering(site.area(), WALK, seed + walkers.size())));
        }
    }

    /** Has each tag send one packet. */
    synchronized void transmit(double now, Consumer<Report> out) {
        for (Walker walker : walkers.values()) {
            walker.move(now, now - lastPacket);
            walker.tag.transmit(now, walker.place, report -> out.accept(asMeasured(report)));
        }
        lastPacket = now;
    }

    @Override
    public synchronized void carry(String tag, Point from, Point to, double seconds) {
        double start = clock.getAsDouble();
        Route route = time -> time >= start + seconds
                ? to
                : from.plus(to.minus(from).times(Math.max(0, time - start) / Math.max(seconds, 1e-9)));
        walker(tag).ifPresent(walker -> walker.carried = Optional.of(route));
    }

    @Override
    public synchronized void release(String tag) {
        walker(tag).ifPresent(walker -> walker.carried = Optional.empty());
    }

    @Override
    public synchronized Optional<Point> truth(String tag) {
        return walker(tag).map(walker -> walker.place);
    }

    private Optional<Walker> walker(String tag) {
        return Optional.ofNullable(walkers.get(tag));
    }

    /** Only the anchors that have a yaw have an antenna array. */
    private Report asMeasured(Report report) {
        boolean hasArray = site.anchors().find(report.anchor()).orElseThrow().yaw() != 0;
        return hasArray ? report : Report.ofRssi(report.time(), report.anchor(), report.tag(), report.rssi());
    }
}
