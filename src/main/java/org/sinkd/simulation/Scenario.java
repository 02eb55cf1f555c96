package org.sinkd.simulation;

import java.util.List;
import org.sinkd.measurement.MeasurementModel;
import org.sinkd.simulation.Simulation.Mover;
import org.sinkd.site.Site;

/**
 * A site, and what happens on it.
 *
 * @param toml the site's file
 * @param duration in seconds
 * @param rate packets a second from each tag
 */
public record Scenario(
        Site site, String toml, Conditions conditions, List<Mover> movers, double duration, double rate) {

    /** In a world that is just as the site describes it. */
    public Simulation simulation(long seed) {
        return simulation(new MeasurementModel(site), seed, seed);
    }

    /** With the seeds of {@link Simulator}. */
    public Simulation simulation(MeasurementModel world, long building, long day) {
        int steps = (int) Math.max(1, Math.rint(duration * rate));
        return new Simulation(() -> new Simulator(world, conditions, building, day), movers, steps, 1 / rate);
    }

    public Scenario with(Conditions other, double otherDuration, double otherRate) {
        return new Scenario(site, toml, other, movers, otherDuration, otherRate);
    }
}
