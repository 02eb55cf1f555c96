package org.sinkd.tracking.evolutionary;

import static org.sinkd.tracking.filter.Gaussian.SIZE;

import java.util.Arrays;
import java.util.Comparator;
import java.util.random.RandomGenerator;
import org.sinkd.site.MethodSettings;
import org.sinkd.tracking.filter.Gaussian;
import org.sinkd.tracking.filter.Motion;

/** One search for the state of least cost, by the seven processes of Caceres Najarro et al., section III-B. */
final class DifferentialEvolution {
    /** The deviation of the crossover probability in (21). */
    private static final double CROSSOVER_SPREAD = 0.1;

    private static final Comparator<Individual> FITTEST_FIRST = Comparator.comparingDouble(Individual::cost);

    private final MethodSettings.Evolutionary settings;
    private final Motion bounds;
    private final Cost cost;
    private final RandomGenerator random;

    /** The box that the present generation spans, (24) and (25). */
    private final double[] low = new double[SIZE];

    private final double[] high = new double[SIZE];

    interface Cost {
        double of(double[] state);
    }

    private static final class Individual {
        final double[] state;
        final double cost;

        Individual(double[] state, double cost) {
            this.state = state;
            this.cost = cost;
        }

        double cost() {
            return cost;
        }
    }

    DifferentialEvolution(MethodSettings.Evolutionary settings, Motion bounds, Cost cost, RandomGenerator random) {
        this.settings = settings;
        this.bounds = bounds;
        this.cost = cost;
        this.random = random;
    }

    /** The fittest state after the last generation, (29). */
    double[] minimise(Gaussian prior) {
        Individual[] population = new Individual[settings.individuals()];
        Arrays.setAll(population, i -> drawn(prior));
        Arrays.sort(population, FITTEST_FIRST);
        int size = population.length;
        for (int generation = 0; generation < settings.generations(); generation++) {
            evolve(population, size);
            Arrays.sort(population, 0, size, FITTEST_FIRST);
            size = sizeAfter(generation, settings);
        }
        return population[0].state;
    }

    /** Process 7, population control: a parabolic decay, (28). */
    static int sizeAfter(int generation, MethodSettings.Evolutionary settings) {
        double left = 1 - (double) generation / settings.generations();
        return (int) Math.round((settings.individuals() - settings.survivors()) * left * left + settings.survivors());
    }

    /** Process 1, an initial individual: (17). */
    private Individual drawn(Gaussian prior) {
        double[] state = new double[SIZE];
        for (int d = 0; d < SIZE; d++) {
            double deviation = Math.sqrt(prior.covariance().get(d, d));
            state[d] = bounds.confined(d, prior.mean().get(d) + deviation * random.nextGaussian());
        }
        return new Individual(state, cost.of(state));
    }

    /** One generation of the first {@code size} individuals, which are in order of fitness. */
    private void evolve(Individual[] population, int size) {
        span(population, size);
        Individual best = population[0];
        double total = 0;
        for (int i = 0; i < size; i++) {
            total += population[i].cost;
        }
        double convergence = Math.exp(best.cost - total / size); // (21)
        for (int i = 0; i < size; i++) {
            double[] trial = crossed(population[i].state, best.state, convergence);
            population[i] = fitter(fitter(population[i], trial), opposite(trial));
        }
    }

    private void span(Individual[] population, int size) {
        for (int d = 0; d < SIZE; d++) {
            low[d] = population[0].state[d];
            high[d] = low[d];
            for (int i = 1; i < size; i++) {
                low[d] = Math.min(low[d], population[i].state[d]);
                high[d] = Math.max(high[d], population[i].state[d]);
            }
        }
    }

    /** Process 2, mutation: (18). */
    private double mutated(double own, double best) {
        return (own + best) / 2 + Math.abs(best - own) * random.nextGaussian();
    }

    /** Process 3, crossover: (20). Only the components that cross over need a mutant. */
    private double[] crossed(double[] parent, double[] best, double convergence) {
        double probability = convergence + CROSSOVER_SPREAD * random.nextGaussian();
        int certain = random.nextInt(SIZE);
        double[] trial = new double[SIZE];
        for (int d = 0; d < SIZE; d++) {
            boolean crosses = d == certain || random.nextDouble() <= probability;
            trial[d] = crosses ? redirected(d, mutated(parent[d], best[d])) : parent[d];
        }
        return trial;
    }

    /** Process 4, adaptive redirection: (23). */
    private double redirected(int d, double value) {
        return isAllowed(d, value) ? value : low[d] + random.nextDouble() * (high[d] - low[d]);
    }

    /** Process 5, the opposite individual: (26). The mirror of a state outside the box can break the bounds. */
    private double[] opposite(double[] trial) {
        double[] opposite = new double[SIZE];
        for (int d = 0; d < SIZE; d++) {
            opposite[d] = redirected(d, low[d] + high[d] - trial[d]);
        }
        return opposite;
    }

    /** Process 6, selection: (27). */
    private Individual fitter(Individual holder, double[] challenger) {
        double challenge = cost.of(challenger);
        return challenge < holder.cost ? new Individual(challenger, challenge) : holder;
    }

    private boolean isAllowed(int d, double value) {
        return value >= bounds.lowest(d) && value <= bounds.highest(d);
    }
}
