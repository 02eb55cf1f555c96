package org.sinkd.tracking.auto;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.sinkd.core.Covariance;
import org.sinkd.core.Point;
import org.sinkd.site.Site;
import org.sinkd.tracking.Estimate;
import org.sinkd.tracking.Reading;
import org.sinkd.tracking.Tracker;
import org.sinkd.tracking.filter.Gaussian;
import org.sinkd.tracking.filter.Located;
import org.sinkd.tracking.filter.Motion;
import org.sinkd.tracking.filter.Smoother;

/** Follows one tag: cuts each period into slices, updates the belief by each, and gives an estimate with its error. */
final class AutoTracker implements Tracker {
    /** Seconds of readings that are pooled: as a rule; with precise ranges; and of RSSI alone in a crowd. */
    private static final double SLICE = 0.5;

    private static final double PRECISE_SLICE = 0.1;
    private static final double CROWDED_SLICE = 1;

    /** Seconds by which a time may miss a slice's end. */
    private static final double ROUNDING = 1e-6;

    /** A silence is crossed in steps of a second, or in this many longer ones. */
    private static final int MOST_MOVES = 30;

    /** A track begins anew if, within so many seconds, more anchors hear it than the too few that began it. */
    private static final double INFANCY = 3;

    private static final int ENOUGH_ANCHORS = 3;

    /** The smoother's process noise per squared top speed, in 1/s. */
    private static final double SMOOTHNESS = 0.06;

    private final Workshop workshop;
    private final double height;
    private final Dice dice;
    private final Pool pool;
    private final Smoother smoother;

    /** One for each estimate that the smoother holds. */
    private final Deque<Covariance> steadyErrors = new ArrayDeque<>();

    /** The readings of the track's infancy. */
    private final List<Reading> early = new ArrayList<>();

    private Contest contest;
    private Covariance steadyError = Covariance.isotropic(0);
    private Point near;

    /** NaN until the first step. */
    private double now = Double.NaN;

    private boolean infant = true;

    /** Whether the belief grew from the last period's, so that the smoother may join them. */
    private boolean continues;

    AutoTracker(Workshop workshop, double height, long seed) {
        Site site = workshop.site();
        double speed = site.tags().maxSpeed();
        this.workshop = workshop;
        this.height = height;
        this.dice = new Dice(seed);
        this.pool = new Pool(workshop, height);
        this.smoother = new Smoother(
                new Motion(SMOOTHNESS * speed * speed, site.area(), speed),
                site.tracking().lagPeriods(),
                "");
        this.contest = new Contest(anywhere(), this::anywhere);
        this.near = site.area().centre();
    }

    @Override
    public void resume(Estimate last) {
        Located place = new Located(last.position(), last.covariance());
        contest = new Contest(new Hypothesis(workshop, height, dice, place, last.velocity()), this::anywhere);
        near = last.position();
        now = last.time();
        infant = false;
    }

    @Override
    public void step(double time, List<Reading> readings, Consumer<Estimate> out) {
        workshop.budget().count(time);
        int from = 0;
        while (from < readings.size()) {
            double end = sliceEnd(readings.get(from).time(), time);
            int to = from + 1;
            while (to < readings.size() && readings.get(to).time() <= end + ROUNDING) {
                to++;
            }
            take(readings.subList(from, to), end);
            from = to;
        }
        advanceTo(time);
        Gaussian moments = contest.moments();
        near = moments.position();
        if (!readings.isEmpty()) {
            steadyError = SteadyError.at(
                    near, height, pool.sensors(time), workshop.site().area(), contest.usualMisfit());
        }
        steadyErrors.add(steadyError);
        smoother.add(time, moments, continues, estimate -> out.accept(withSteadyError(estimate)));
        continues = true;
    }

    @Override
    public void flush(Consumer<Estimate> out) {
        smoother.flush(estimate -> out.accept(withSteadyError(estimate)));
    }

    /** Slices count back from the period's end, so that the last one ends with it. */
    private double sliceEnd(double time, double periodEnd) {
        double length = sliceLength(time);
        return periodEnd - length * Math.floor((Math.max(0, periodEnd - time) + ROUNDING) / length);
    }

    private double sliceLength(double time) {
        if (pool.isPrecise(time)) {
            return PRECISE_SLICE;
        }
        return workshop.budget().isCrowded() && !pool.isGeometric(time) ? CROWDED_SLICE : SLICE;
    }

    private void take(List<Reading> slice, double end) {
        advanceTo(end);
        List<Observation> observations = pool.observe(infant ? takeInInfancy(slice, end) : slice, end, near);
        if (!observations.isEmpty() && contest.update(observations, pool.isPrecise(end))) {
            continues = false;
        }
    }

    /**
     * Particles spread round one or two anchors are too thin to find the tag once more have heard it, so the track then
     * begins anew, with all its readings.
     */
    private List<Reading> takeInInfancy(List<Reading> slice, double end) {
        long before = anchors(early);
        early.addAll(slice);
        long after = anchors(early);
        List<Reading> taken = after > before ? List.copyOf(early) : slice;
        if (after > before) {
            contest = new Contest(anywhere(), this::anywhere);
            pool.clear();
            continues = false;
        }
        if (after >= ENOUGH_ANCHORS || end - early.get(0).time() > INFANCY) {
            infant = false;
            early.clear();
        }
        return taken;
    }

    private static long anchors(List<Reading> readings) {
        return readings.stream().mapToInt(Reading::anchor).distinct().count();
    }

    private void advanceTo(double time) {
        if (time > now) {
            int moves = (int) Math.max(1, Math.min(MOST_MOVES, Math.round(time - now)));
            for (int i = 0; i < moves; i++) {
                contest.move((time - now) / moves);
            }
        }
        now = time < now ? now : time;
    }

    private Hypothesis anywhere() {
        return new Hypothesis(
                workshop, height, dice, Located.anywhereIn(workshop.site().area()), Point.ZERO);
    }

    private Estimate withSteadyError(Estimate estimate) {
        Covariance whole = SteadyError.with(estimate.covariance(), steadyErrors.remove());
        return new Estimate(estimate.time(), estimate.position(), estimate.velocity(), whole);
    }
}
