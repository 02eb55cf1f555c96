package org.sinkd.tracking.filter;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sinkd.core.Covariance;
import org.sinkd.core.Kind;
import org.sinkd.core.Point;
import org.sinkd.measurement.MeasurementModel;
import org.sinkd.site.Site;
import org.sinkd.site.Tag;
import org.sinkd.tracking.Estimate;
import org.sinkd.tracking.Reading;
import org.sinkd.tracking.Tracker;

/**
 * The loop that the papers' filters share: start at rest at a located position, then predict, update and smooth. In a
 * silence it only predicts.
 */
public final class RecursiveTracker implements Tracker {
    /** The papers trust their first position to a metre, so a track starts again until so many links back it. */
    private static final int FIRM_START = 3;

    private final Observer observer;
    private final Locator locator;
    private final Update update;
    private final Motion motion;
    private final Smoother smoother;
    private final double initialVariance;
    private final int linksNeeded;

    private @Nullable Gaussian belief;
    private boolean firm;
    private double beliefTime;
    private double updateTime;

    /** A tracker that uses these kinds of measurement, and smooths over {@code lag} periods. */
    public RecursiveTracker(MeasurementModel model, Tag tag, Set<Kind> kinds, Locator locator, Update update, int lag) {
        Site site = model.site();
        this.observer = new Observer(model, kinds, tag.height());
        this.locator = locator;
        this.update = update;
        this.motion = Motion.of(site);
        this.smoother = new Smoother(motion, lag, "");
        this.initialVariance = site.methods().initialVariance();
        this.linksNeeded = Math.min(FIRM_START, site.anchors().size());
    }

    @Override
    public void step(double time, List<Reading> readings, Consumer<Estimate> out) {
        Heard heard = observer.observe(time, readings).orElse(null);
        boolean starts = heard != null && !firm;
        Gaussian next = belief == null ? null : motion.confined(motion.predict(belief, time - beliefTime));
        if (heard != null) {
            next = starts || next == null
                    ? start(heard)
                    : motion.confined(update.apply(next, time - updateTime, heard));
            updateTime = time;
        }
        if (next != null) {
            belief = next;
            beliefTime = time;
            smoother.add(time, next, !starts, out);
        }
    }

    @Override
    public void flush(Consumer<Estimate> out) {
        smoother.flush(out);
    }

    @Override
    public void resume(Estimate last) {
        belief = Gaussian.of(new Located(last.position(), last.covariance()), last.velocity(), initialVariance);
        beliefTime = last.time();
        updateTime = last.time();
        firm = true;
    }

    private Gaussian start(Heard heard) {
        Located found = locator.locate(heard.recent());
        firm = heard.recent().size() >= linksNeeded;
        Located start = firm ? new Located(found.position(), Covariance.isotropic(initialVariance)) : found;
        return Gaussian.of(start, Point.ZERO, initialVariance);
    }
}
