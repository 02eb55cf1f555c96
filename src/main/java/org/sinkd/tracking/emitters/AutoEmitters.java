package org.sinkd.tracking.emitters;

import java.util.SplittableRandom;
import org.sinkd.measurement.MeasurementModel;
import org.sinkd.site.Tag;
import org.sinkd.tracking.Method;
import org.sinkd.tracking.Tracker;

/** How {@code auto} follows unlabelled emitters. It takes no labelled tags. */
public final class AutoEmitters implements Method {
    private final MeasurementModel model;

    public AutoEmitters(MeasurementModel model) {
        this.model = model;
    }

    @Override
    public Tracker start(Tag tag, long seed) {
        return new EmitterFilter(model.site(), new PowerField(model, tag.height()), new SplittableRandom(seed));
    }

    @Override
    public boolean tracksEmitters() {
        return true;
    }
}
