package org.sinkd.demo;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.sinkd.core.Kind;
import org.sinkd.measurement.MeasurementModel;
import org.sinkd.simulation.Conditions;
import org.sinkd.simulation.Route;
import org.sinkd.simulation.SimulatedTag;
import org.sinkd.simulation.Simulator;
import org.sinkd.site.Site;

/** Walking tags that each send a packet a second, spread evenly over it. Every anchor measures each packet's RSSI. */
final class Crowd {
    private static final int SLOTS = 50;

    /** In m/s. */
    private static final double WALK = 1;

    private final List<SimulatedTag> tags = new ArrayList<>();
    private final List<Route> routes = new ArrayList<>();
    private final List<PtyRadio> radios;
    private final Frames frames;
    private final Pace pace = new Pace();
    private long slot;
    private long sent;

    /** @param radios one for each anchor */
    Crowd(Site site, int size, List<PtyRadio> radios) {
        this.radios = radios;
        this.frames = new Frames(site.anchors());
        Simulator simulator = new Simulator(new MeasurementModel(site), Conditions.measuring(Kind.RSSI), 1);
        for (int tag = 0; tag < size; tag++) {
            tags.add(simulator.tag(Hall.address(tag)));
            routes.add(Route.wandering(site.area(), WALK, tag));
        }
    }

    /** Sends in real time. */
    void play(int seconds) throws IOException, InterruptedException {
        double origin = pace.elapsed() - (double) slot / SLOTS;
        for (long end = slot + (long) seconds * SLOTS; slot < end; slot++) {
            double now = (double) slot / SLOTS;
            pace.sleepUntil(origin + now);
            for (int tag = (int) (slot % SLOTS); tag < tags.size(); tag += SLOTS) {
                tags.get(tag).transmit(now, routes.get(tag).at(now), frames::add);
                sent += radios.size();
            }
            for (int anchor = 0; anchor < radios.size(); anchor++) {
                radios.get(anchor).send(frames.take(anchor, now));
            }
        }
    }

    /** How many reports have been sent. */
    long sent() {
        return sent;
    }
}
