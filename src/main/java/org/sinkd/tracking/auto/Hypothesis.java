package org.sinkd.tracking.auto;

import java.util.List;
import org.sinkd.core.Covariance;
import org.sinkd.core.Point;
import org.sinkd.site.Area;
import org.sinkd.tracking.auto.Belief.Fit;
import org.sinkd.tracking.filter.Gaussian;
import org.sinkd.tracking.filter.Lattice;
import org.sinkd.tracking.filter.Located;

/**
 * One account of where a tag is, in whichever form suits it. Particles can hold any shape. A Gaussian follows precise
 * ranges better and far more cheaply, but only while it is small beside its distance from the anchors.
 */
final class Hypothesis {
    /**
     * Ratios of the deviation to that distance: under the first a Gaussian takes over, and over the second it gives up.
     */
    private static final double COMPACT = 0.2;

    private static final double DIFFUSE = 0.6;

    /** Metres. Right under an anchor, the others still hold the position. */
    private static final double NEAREST = 2;

    /** The deviations each way that a search covers. */
    private static final double REACH = 2.5;

    /** Seconds of movement at the top speed that pooling a slice may have hidden. */
    private static final double SMEAR = 0.1;

    private final Workshop workshop;
    private final double height;
    private final Dice dice;
    private Belief belief;

    Hypothesis(Workshop workshop, double height, Dice dice, Located place, Point velocity) {
        this.workshop = workshop;
        this.height = height;
        this.dice = dice;
        this.belief = gaussian(place, velocity);
    }

    void move(double seconds) {
        belief.move(seconds);
    }

    Fit update(List<Observation> observations, boolean precise) {
        if (belief instanceof KalmanBelief && (!precise || breadth(observations) > DIFFUSE)) {
            belief = new ParticleBelief(workshop, height, dice, region());
        }
        Fit fit = belief.update(observations);
        if (belief instanceof ParticleBelief && precise && breadth(observations) < COMPACT) {
            Gaussian found = belief.moments();
            Covariance own = found.located().covariance();
            double smear = Math.pow(SMEAR * workshop.site().tags().maxSpeed(), 2);
            belief = gaussian(
                    new Located(found.position(), new Covariance(own.xx() + smear, own.xy(), own.yy() + smear)),
                    found.velocity());
        }
        return fit;
    }

    Gaussian moments() {
        return belief.moments();
    }

    /** Whether both have found the same place, each about as surely. */
    boolean agreesWith(Hypothesis other) {
        double apart = moments().position().distanceTo(other.moments().position());
        return apart < other.deviation() && deviation() < 3 * other.deviation();
    }

    private double deviation() {
        Covariance covariance = moments().located().covariance();
        return Math.sqrt(covariance.xx() + covariance.yy());
    }

    private Belief gaussian(Located place, Point velocity) {
        double speed = workshop.site().tags().maxSpeed() / 2;
        return new KalmanBelief(workshop.site(), height, Gaussian.of(place, velocity, speed * speed));
    }

    private double breadth(List<Observation> observations) {
        Point place = moments().position();
        double nearest = Double.POSITIVE_INFINITY;
        for (Observation observation : observations) {
            nearest = Math.min(
                    nearest, observation.sensor().link().anchor().position().distanceTo(place));
        }
        return deviation() / Math.max(nearest, NEAREST);
    }

    private Area region() {
        Located place = moments().located();
        Point reach = new Point(
                        Math.sqrt(place.covariance().xx()),
                        Math.sqrt(place.covariance().yy()))
                .times(REACH);
        return Lattice.around(place.position(), reach, workshop.site().area());
    }
}
