package org.sinkd.tracking.evolutionary;

import java.util.random.RandomGenerator;
import org.sinkd.core.Covariance;
import org.sinkd.core.Point;
import org.sinkd.site.MethodSettings;
import org.sinkd.site.Site;
import org.sinkd.tracking.filter.Gaussian;
import org.sinkd.tracking.filter.Heard;
import org.sinkd.tracking.filter.Located;
import org.sinkd.tracking.filter.Motion;
import org.sinkd.tracking.filter.PositionFit;
import org.sinkd.tracking.filter.Update;

/**
 * Caceres Najarro et al., algorithm 1. The paper does not say how the covariance is updated; resetting it to its
 * initial value after each update is what reproduces table I. As that says nothing of the error, the covariance that
 * a fix reports comes from the observations' information instead.
 */
final class EvolutionaryUpdate implements Update {
    private final Motion motion;
    private final Gaussian settled;
    private final double variance;
    private final MethodSettings.Evolutionary settings;
    private final RandomGenerator random;

    EvolutionaryUpdate(Site site, RandomGenerator random) {
        this.motion = Motion.of(site);
        this.variance = site.methods().initialVariance();
        this.settled = Gaussian.of(new Located(Point.ZERO, Covariance.isotropic(variance)), Point.ZERO, variance);
        this.settings = site.methods().evolutionary();
        this.random = random;
    }

    @Override
    public Gaussian apply(Gaussian predicted, double elapsed, Heard heard) {
        Gaussian prior =
                new Gaussian(predicted.mean(), motion.predict(settled, elapsed).covariance());
        double[] best =
                new DifferentialEvolution(settings, motion, new MapCost(prior, heard.fresh()), random).minimise(prior);
        Located place = new PositionFit(heard.recent()).located(new Point(best[0], best[1]), motion.area());
        return Gaussian.of(place, new Point(best[2], best[3]), variance);
    }
}
