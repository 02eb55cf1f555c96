package org.sinkd.calibration.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Chooses one kernel for all the anchors by how well it predicts held-out visits. A standing point is held out whole.
 * A step of a walk is held out with a stretch of its pass, short or long, which tells the lengths apart.
 */
final class KernelSearch {
    private static final int MOST_TRIALS = 1200;

    /**
     * Metres of a pass that are held out on each side of a visit, by turns. Now and then everything is, which ties the
     * kernel's whole variance to the residuals'.
     */
    private static final double[] GAPS = {0, 2, 4, 8, 0, 2, 4, 8, Double.POSITIVE_INFINITY};

    /** Steps of the search, in the logarithm of a parameter. */
    private static final double[] STEPS = {1, 1, 0.7, 0.5, 0.3, 0.2};

    /** The deviation of a parameter's logarithm from its usual value, before any data. */
    private static final double LATITUDE = 0.7;

    private static final int LONGEST_RUN = 4;

    private final List<Trial> trials = new ArrayList<>();
    private final double[] scratch = Trial.scratch();
    private final double[] usual;
    private final double least;

    private KernelSearch(Stream<List<Residual>> links, int total, double variance, double correlation, double finest) {
        double due = 0;
        // One link at a time, since a large survey's residuals would not all fit in memory.
        for (Iterator<List<Residual>> each = links.iterator(); each.hasNext(); ) {
            List<Residual> link = each.next();
            for (Residual target : link) {
                due += (double) MOST_TRIALS / total;
                if (due >= trials.size() + 1) {
                    trials.add(Trial.of(target, link, GAPS[trials.size() % GAPS.length]));
                }
            }
        }
        double part = variance / 4;
        usual = new double[] {part, 1.5 * correlation, part, 0.5, part, correlation, part};
        least = finest * finest;
    }

    /**
     * The kernel that predicts these links' residuals best.
     *
     * @param total how many residuals there are
     * @param variance of the residuals, roughly
     * @param correlation the metres over which errors are assumed to stay alike
     * @param finest the smallest deviation that the kernel may claim
     */
    static Kernel best(Stream<List<Residual>> links, int total, double variance, double correlation, double finest) {
        return new KernelSearch(links, total, variance, correlation, finest).search();
    }

    private Kernel search() {
        double[] logs = new double[usual.length];
        double lowest = loss(logs);
        for (double step : STEPS) {
            for (int i = 0; i < logs.length; i++) {
                double before = lowest;
                lowest = descend(logs, i, step, lowest);
                if (lowest == before) {
                    lowest = descend(logs, i, -step, lowest);
                }
            }
        }
        return kernel(logs);
    }

    /** Steps one parameter for as long as that helps, and returns the loss reached. */
    private double descend(double[] logs, int parameter, double step, double start) {
        double lowest = start;
        for (int i = 0; i < LONGEST_RUN; i++) {
            logs[parameter] += step;
            double loss = loss(logs);
            if (!(loss < lowest)) {
                logs[parameter] -= step;
                break;
            }
            lowest = loss;
        }
        return lowest;
    }

    private double loss(double[] logs) {
        Kernel kernel = kernel(logs);
        double sum = Arrays.stream(logs).map(log -> log * log).sum() / (2 * LATITUDE * LATITUDE);
        for (Trial trial : trials) {
            sum += trial.loss(kernel, scratch);
        }
        return sum;
    }

    private Kernel kernel(double[] logs) {
        double[] p = new double[logs.length];
        Arrays.setAll(p, i -> usual[i] * Math.exp(logs[i]));
        return new Kernel(p[0], p[1], p[2], p[3], p[4], p[5], p[6] + least);
    }
}
