package org.sinkd.tracking.filter;

import static org.sinkd.tracking.filter.Matrices.minus;
import static org.sinkd.tracking.filter.Matrices.solve;
import static org.sinkd.tracking.filter.Matrices.times;
import static org.sinkd.tracking.filter.Matrices.transposed;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.function.Consumer;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;
import org.sinkd.tracking.Estimate;

/**
 * The Rauch-Tung-Striebel smoother over a fixed lag: Ahmadi and Bouallegue 2022, (15) to (17), with their signs and
 * indices corrected. With no lag it passes each belief straight on.
 */
public final class Smoother {
    private final Motion motion;
    private final int lag;
    private final String label;
    private final Deque<Step> held = new ArrayDeque<>();

    /** What a step's belief was expected to be, and how news of it bears on the step before. */
    private record Lookback(Gaussian predicted, DMatrixRMaj gain) {
        Gaussian smooth(Gaussian earlier, Gaussian later) {
            return earlier.revised(
                    gain, minus(later.mean(), predicted.mean()), minus(later.covariance(), predicted.covariance()));
        }
    }

    private record Step(
            double time, Gaussian filtered, @Nullable Lookback lookback) {}

    /** A smoother that holds back {@code lag} steps, and gives its estimates this label. */
    public Smoother(Motion motion, int lag, String label) {
        this.motion = motion;
        this.lag = lag;
        this.label = label;
    }

    /**
     * Takes the filter's next belief, and gives the estimate that is now due, if any.
     *
     * @param continues whether the belief grew from the one before; if not, it says nothing of earlier steps
     */
    public void add(double time, Gaussian filtered, boolean continues, Consumer<Estimate> out) {
        held.add(new Step(time, filtered, continues && !held.isEmpty() ? lookback(held.getLast(), time) : null));
        if (held.size() > lag) {
            out.accept(smoothed().getFirst());
            held.removeFirst();
        }
    }

    /** Gives every estimate that is still held. */
    public void flush(Consumer<Estimate> out) {
        smoothed().forEach(out);
        held.clear();
    }

    private Lookback lookback(Step last, double time) {
        double seconds = time - last.time();
        Gaussian predicted = motion.predict(last.filtered(), seconds);
        DMatrixRMaj carried = times(Motion.transition(seconds), last.filtered().covariance());
        return new Lookback(predicted, transposed(solve(predicted.covariance(), carried)));
    }

    private Deque<Estimate> smoothed() {
        Deque<Estimate> estimates = new ArrayDeque<>();
        Gaussian later = null;
        Lookback lookback = null;
        for (Iterator<Step> steps = held.descendingIterator(); steps.hasNext(); ) {
            Step step = steps.next();
            later = later == null || lookback == null ? step.filtered() : lookback.smooth(step.filtered(), later);
            lookback = step.lookback();
            estimates.addFirst(motion.confined(later).estimate(step.time(), label));
        }
        return estimates;
    }
}
