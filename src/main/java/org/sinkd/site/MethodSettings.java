package org.sinkd.site;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;

/**
 * The {@code [method.*]} sections: parameters of the published methods, with the papers' values as defaults.
 *
 * @param hold seconds for which a reading stands in for its anchor's next, where a method needs several at once
 * @param initialVariance the diagonal of a filter's first covariance, in m² and m²/s²
 */
public record MethodSettings(
        double hold,
        double initialVariance,
        Evolutionary evolutionary,
        Particle particle,
        Distance distance,
        Hybrid hybrid,
        GaussNewton gaussNewton,
        GridSearch gridSearch,
        Tree tree) {

    static MethodSettings read(Table table) {
        return new MethodSettings(
                table.number("hold", 3, 0, 3600),
                table.number("initial_variance", 1, 1e-6, 1e6),
                table.section("evolutionary", Evolutionary::read),
                table.section("particle", Particle::read),
                table.section("distance", Distance::read),
                table.section("hybrid", Hybrid::read),
                table.section("gauss-newton", GaussNewton::read),
                table.section("grid-search", GridSearch::read),
                table.section("tree", Tree::read));
    }

    /**
     * Differential evolution.
     *
     * @param survivors the size to which the population has shrunk by the last generation
     */
    public record Evolutionary(int individuals, int generations, int survivors) {
        static Evolutionary read(Table table) {
            int individuals = table.integer("individuals", 20, 2, 1000);
            return new Evolutionary(
                    individuals,
                    table.integer("generations", 50, 1, 1000),
                    table.integer("survivors", Math.min(4, individuals), 2, individuals));
        }
    }

    /** The bootstrap particle filter. */
    public record Particle(int particles) {
        static Particle read(Table table) {
            return new Particle(table.integer("particles", 1000, 10, 100_000));
        }
    }

    /**
     * From RSSI to distance.
     *
     * @param forgetting the weight of the past in {@code mpef} and {@code gauss-newton}
     * @param step the gain of {@code lms}
     */
    public record Distance(Filter filter, double forgetting, double step) {
        public enum Filter {
            MPEF,
            MLE,
            UNBIASED,
            LMS,
            GAUSS_NEWTON;

            /** The names in site files and on the command line, in the order of the constants. */
            public static List<String> labels() {
                return Arrays.stream(values())
                        .map(filter -> filter.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                        .toList();
            }

            /** The filter that one of the {@link #labels} names. */
            public static Filter labelled(String label) {
                return values()[labels().indexOf(label)];
            }
        }

        static Distance read(Table table) {
            return new Distance(
                    Filter.labelled(table.choice("filter", "mpef", Filter.labels())),
                    table.number("forgetting", 0.98, 0.01, 1),
                    table.number("step", 0.01, 1e-6, 100));
        }
    }

    /**
     * The search for unlabelled emitters.
     *
     * @param priorLoc whether a search starts from the last estimate, if that was sound
     * @param searchDistance how far the swarm strays from its start, as a share of the sensing range
     */
    public record Hybrid(boolean priorLoc, double searchDistance, Descent descent, Swarm swarm) {
        static Hybrid read(Table table) {
            return new Hybrid(
                    table.flag("prior_loc", true),
                    table.number("search_distance", 0.4, 0.01, 10),
                    Descent.read(table),
                    Swarm.read(table));
        }
    }

    /**
     * Levenberg-Marquardt.
     *
     * @param dampingUp multiplies the damping after a step that failed
     * @param dampingDown divides it after one that lowered the cost
     */
    public record Descent(int iterations, double damping, double dampingUp, double dampingDown) {
        static Descent read(Table table) {
            return new Descent(
                    table.integer("iterations", 500, 1, 10_000),
                    table.number("damping", 1e-6, 1e-9, 1e6),
                    table.number("damping_up", 2.5, 1.01, 100),
                    table.number("damping_down", 1.5, 1, 100));
        }
    }

    /**
     * Particle swarm optimisation.
     *
     * @param attraction the pull of a particle's own best place, and of the swarm's
     */
    public record Swarm(int particles, int iterations, double firstInertia, double lastInertia, double attraction) {
        static Swarm read(Table table) {
            return new Swarm(
                    table.integer("particles", 15, 1, 1000),
                    table.integer("swarm_iterations", 250, 0, 10_000),
                    table.number("first_inertia", 0.9, 0, 1),
                    table.number("last_inertia", 0.4, 0, 1),
                    table.number("attraction", 2, 0, 4));
        }
    }

    /**
     * The Gauss-Newton search for emitters.
     *
     * @param lineSearch whether each step is halved until it improves the fit
     */
    public record GaussNewton(boolean lineSearch) {
        static GaussNewton read(Table table) {
            return new GaussNewton(table.flag("line_search", false));
        }
    }

    /** The multi-resolution search: points along each side of its two grids. */
    public record GridSearch(int coarse, int fine) {
        static GridSearch read(Table table) {
            return new GridSearch(table.integer("coarse", 15, 2, 50), table.integer("fine", 7, 1, 50));
        }
    }

    /**
     * The regression tree.
     *
     * @param spacing metres between training points
     * @param leafSize the fewest training points in a leaf
     * @param breakpoint metres at which an uncalibrated anchor's path loss changes slope
     * @param farExponent the path-loss exponent beyond it, if it is not the model's
     */
    public record Tree(double spacing, int leafSize, double breakpoint, OptionalDouble farExponent) {
        static Tree read(Table table) {
            return new Tree(
                    table.number("spacing", 0.5, 0.01, 1000),
                    table.integer("leaf_size", 1, 1, 1000),
                    table.number("breakpoint", 2.5, 0.1, 10_000),
                    table.has("far_exponent")
                            ? OptionalDouble.of(table.number("far_exponent", 2, 0.1, 10))
                            : OptionalDouble.empty());
        }
    }
}
