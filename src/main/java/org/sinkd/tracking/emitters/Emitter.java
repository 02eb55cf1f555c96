package org.sinkd.tracking.emitters;

import java.util.function.Consumer;
import org.sinkd.core.Point;
import org.sinkd.tracking.Estimate;
import org.sinkd.tracking.filter.Gaussian;
import org.sinkd.tracking.filter.Located;
import org.sinkd.tracking.filter.Motion;
import org.sinkd.tracking.filter.Smoother;

/** One emitter's track. Where the number of emitters is not given, it earns its place by explaining the powers. */
final class Emitter {
    /** The cost that an emitter must save in a period to break even. */
    private static final double UPKEEP = 3;

    /** Credit counts the periods that it can go unheard. Two good ones confirm it, so a stray reading does not. */
    private static final double MOST_CREDIT = 20;

    private static final double MOST_EARNED = 2;
    private static final double MOST_LOST = 4;

    private final int index;
    private final Motion motion;
    private final Smoother smoother;

    private Gaussian belief;
    private double time;
    private boolean continues;
    private double credit;
    private boolean confirmed;

    /** An emitter that could be anywhere. */
    Emitter(int index, Motion motion, int lag, double time) {
        this.index = index;
        this.motion = motion;
        this.smoother = new Smoother(motion, lag, Labels.of(index));
        this.belief = Gaussian.of(Located.anywhereIn(motion.area()), Point.ZERO, speedVariance());
        this.time = time;
    }

    int index() {
        return index;
    }

    Located place() {
        return belief.located();
    }

    void resume(Estimate last) {
        belief = Gaussian.of(new Located(last.position(), last.covariance()), last.velocity(), speedVariance());
        credit = MOST_CREDIT;
        confirmed = true;
    }

    void predict(double now) {
        belief = motion.confined(motion.predict(belief, now - time));
        time = now;
        continues = true;
    }

    /** Moves to where it was found; if that is not where it was heading, its velocity is unknown again. */
    void update(Located found, boolean asExpected) {
        belief = asExpected ? motion.confined(belief.given(found)) : Gaussian.of(found, Point.ZERO, speedVariance());
        continues = asExpected;
    }

    /** Takes the cost that this emitter saved in a period. */
    void earn(double saved) {
        credit = Math.min(MOST_CREDIT, credit + Math.max(-MOST_LOST, Math.min(MOST_EARNED, saved / UPKEEP - 1)));
        confirmed |= credit > MOST_EARNED;
    }

    void confirm() {
        confirmed = true;
    }

    boolean isSpent() {
        return credit < 0;
    }

    void publish(Consumer<Estimate> out) {
        if (confirmed) {
            smoother.add(time, belief, continues, out);
        }
    }

    void flush(Consumer<Estimate> out) {
        smoother.flush(out);
    }

    private double speedVariance() {
        return motion.maxSpeed() * motion.maxSpeed() / 3;
    }
}
