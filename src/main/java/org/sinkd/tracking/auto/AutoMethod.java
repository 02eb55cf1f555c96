package org.sinkd.tracking.auto;

import java.util.Optional;
import java.util.Set;
import org.sinkd.core.Kind;
import org.sinkd.measurement.MeasurementModel;
import org.sinkd.site.Tag;
import org.sinkd.tracking.Method;
import org.sinkd.tracking.Tracker;
import org.sinkd.tracking.emitters.AutoEmitters;

/** The default method, which takes any mix of measurements and has nothing to tune. */
public final class AutoMethod implements Method {
    private final Workshop workshop;
    private final Method emitters;

    public AutoMethod(MeasurementModel model) {
        this.workshop = new Workshop(model);
        this.emitters = new AutoEmitters(model);
    }

    @Override
    public Tracker start(Tag tag, long seed) {
        return tag.id().isEmpty() ? emitters.start(tag, seed) : new AutoTracker(workshop, tag.height(), seed);
    }

    @Override
    public boolean tracksEmitters() {
        return true;
    }

    @Override
    public Optional<String> lacks(Set<Kind> heard) {
        double height = workshop.site().tags().describe("").height();
        boolean informed = workshop.sensors().stream()
                .anyMatch(
                        sensor -> heard.contains(sensor.kind()) && sensor.link().informs(height));
        return informed
                ? Optional.empty()
                : Optional.of("rssi, azimuth or range (an elevation needs the anchor's z and the tag's height)");
    }
}
