package org.sinkd.tracking.filter;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sinkd.core.Covariance;
import org.sinkd.core.Kind;
import org.sinkd.core.Point;
import org.sinkd.measurement.MeasurementModel;
import org.sinkd.site.Tag;
import org.sinkd.tracking.Estimate;
import org.sinkd.tracking.Reading;
import org.sinkd.tracking.Tracker;

/** Locates a tag afresh in each period. It knows no velocity; in a silence the fix stays, and its radius grows. */
public final class SnapshotTracker implements Tracker {
    private final Observer observer;
    private final Locator locator;
    private final double maxSpeed;
    private @Nullable Estimate last;

    public SnapshotTracker(MeasurementModel model, Tag tag, Set<Kind> kinds, Locator locator) {
        this.observer = new Observer(model, kinds, tag.height());
        this.locator = locator;
        this.maxSpeed = model.site().tags().maxSpeed();
    }

    /** An earlier estimate carried on to this time, widened by how far the tag could have gone. */
    public static Estimate carried(Estimate last, double time, double maxSpeed) {
        double reach = maxSpeed * (time - last.time());
        double growth = reach * reach / 4; // the variance of a uniform disc
        Covariance known = last.covariance();
        return new Estimate(
                time,
                last.position(),
                Point.ZERO,
                new Covariance(known.xx() + growth, known.xy(), known.yy() + growth),
                last.label());
    }

    @Override
    public void step(double time, List<Reading> readings, Consumer<Estimate> out) {
        observer.observe(time, readings).ifPresent(heard -> {
            Located found = locator.locate(heard.recent());
            last = new Estimate(time, found.position(), Point.ZERO, found.covariance());
        });
        if (last != null) {
            out.accept(carried(last, time, maxSpeed));
        }
    }

    @Override
    public void resume(Estimate former) {
        last = former;
    }
}
