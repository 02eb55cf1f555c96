package org.sinkd.tracking.evolutionary;

import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.sinkd.measurement.MeasurementModel;
import org.sinkd.site.Site;
import org.sinkd.tracking.Method;
import org.sinkd.tracking.filter.Locator;
import org.sinkd.tracking.filter.Motion;
import org.sinkd.tracking.filter.PublishedMethod;
import org.sinkd.tracking.filter.RecursiveTracker;
import org.sinkd.tracking.filter.Update;

/** The trackers of Caceres Najarro et al. Both start from the maximum-likelihood position, (3). */
public final class EvolutionaryMethods {
    private EvolutionaryMethods() {}

    /** It takes no lag: a smoother needs a true covariance, and this method holds its own fixed. */
    public static Method evolutionary(MeasurementModel model) {
        return method(model, random -> new EvolutionaryUpdate(model.site(), random), 0);
    }

    public static Method particle(MeasurementModel model) {
        Site site = model.site();
        int particles = site.methods().particle().particles();
        return method(
                model,
                random -> new ParticleUpdate(Motion.of(site), particles, random),
                site.tracking().lagPeriods());
    }

    private static Method method(MeasurementModel model, Function<RandomGenerator, Update> update, int lag) {
        Locator locator = Locator.likeliest(model.site().area());
        return new PublishedMethod(
                PublishedMethod.ANY,
                lag > 0,
                (tag, seed) -> new RecursiveTracker(
                        model, tag, PublishedMethod.ANY, locator, update.apply(new SplittableRandom(seed)), lag));
    }
}
