package org.sinkd.evaluation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.sinkd.evaluation.picture.TextTable;
import org.sinkd.io.Progress;
import org.sinkd.measurement.MeasurementModel;
import org.sinkd.recording.Truth;
import org.sinkd.simulation.Scenario;
import org.sinkd.simulation.Scenarios;
import org.sinkd.site.MethodSettings.Distance.Filter;
import org.sinkd.site.Site;
import org.sinkd.tracking.distance.Distances;

/** Repeats the five papers' experiments, and sets what they published beside what comes out. */
public final class Papers {
    public static final int COUNT = 5;

    private static final double UNPUBLISHED = Double.NaN;

    /** Paper 2's filters are judged after this many seconds, when they have settled. */
    private static final double SETTLING = 100;

    /** Paper 3's condition for a unique answer: three sensors for each emitter. */
    private static final int ENOUGH_SENSORS = 9;

    /** Trials for the price of one of paper 3's, which are far slower. */
    private static final int TRIALS_PER_FIELD = 20;

    private final int trials;
    private final long seed;
    private final Consumer<String> warnings;
    private final List<Figure> figures = new ArrayList<>();

    /** A row of the table. It is worked out only in its turn, so that progress can be shown. */
    private record Figure(String scenario, String method, String unit, double published, Work work) {}

    private interface Work {
        /** @param earlier the scenario's figures so far, by method */
        double result(Map<String, Double> earlier);
    }

    /** The experiments of the papers with these numbers, from 1. */
    public Papers(List<Integer> papers, int trials, long seed, Consumer<String> warnings) {
        this.trials = trials;
        this.seed = seed;
        this.warnings = warnings;
        List<Runnable> all = List.of(this::evolutionary, this::distance, this::emitters, this::tree, this::topology);
        papers.forEach(paper -> all.get(paper - 1).run());
    }

    public TextTable run(Progress progress) {
        TextTable table = new TextTable("scenario", "method", "figure", "published", "ours");
        Map<String, Map<String, Double>> results = new HashMap<>();
        for (int i = 0; i < figures.size(); i++) {
            Figure figure = figures.get(i);
            progress.update(figure.scenario() + ": " + figure.method(), (double) i / figures.size());
            Map<String, Double> earlier = results.computeIfAbsent(figure.scenario(), key -> new HashMap<>());
            double ours = figure.work().result(earlier);
            earlier.put(figure.method(), ours);
            table.row(
                    figure.scenario(),
                    figure.method(),
                    figure.unit(),
                    TextTable.number(figure.published(), 2),
                    TextTable.number(ours, 2));
        }
        return table;
    }

    /** Paper 1, table I. */
    private void evolutionary() {
        route("paper1-line", 1.78, 1.72, 1.44);
        route("paper1-rectangle", 1.76, 1.54, 1.40);
        route("paper1-circle", 1.73, 1.59, 1.46);
    }

    private void route(String name, double kalman, double particle, double evolutionary) {
        averageRmse(name, "linear-kalman", 0, kalman);
        averageRmse(name, "particle", 0, particle);
        averageRmse(name, "evolutionary", 0, evolutionary);
        averageRmse(name, "auto", 0, UNPUBLISHED);
        averageRmse(name, "auto", 5, UNPUBLISHED);
        posteriorBound(name);
    }

    /** Paper 2, figure 6, which is a plot. */
    private void distance() {
        for (String name : List.of("paper2-static", "paper2-moving")) {
            for (String filter : Filter.labels()) {
                add(name, filter, "distance RMSE, m", UNPUBLISHED, earlier -> distanceRmse(name, filter));
            }
            add(name, "(bound, posterior)", "distance RMSE, m", UNPUBLISHED, earlier -> distanceBound(name));
            ratio(name, "mpef", "mle", UNPUBLISHED);
        }
    }

    /** Paper 3, figures 9 and 10, whose text gives ratios. */
    private void emitters() {
        for (String tracker : List.of("gauss-newton", "grid-search", "hybrid", "auto")) {
            add("paper3", tracker, "mean error, m", UNPUBLISHED, earlier -> emitterError(tracker));
        }
        ratio("paper3", "hybrid", "gauss-newton", 0.38);
        ratio("paper3", "hybrid", "grid-search", 0.20);
    }

    /** Paper 4, section 3, whose figures are from recordings that are not public. */
    private void tree() {
        shareOfDiagonal("tree", 12.5);
        shareOfDiagonal("tree-kalman", 10.6);
        shareOfDiagonal("tree-smoother", 5.8);
        shareOfDiagonal("auto", UNPUBLISHED);
    }

    private void shareOfDiagonal(String tracker, double published) {
        add("paper4", tracker, "mean error, % of diagonal", published, earlier -> {
            Scenario room = scenario("paper4", seed);
            return 100
                    * errors(room, trial(room, seed), tracker, 0).mean()
                    / room.site().area().diagonal();
        });
    }

    /** Paper 5, figures 5 and 7, which are plots. */
    private void topology() {
        for (String name : List.of("paper5", "paper5-noisy")) {
            for (String tracker : List.of("topology-wls", "topology", "ekf", "particle", "auto")) {
                averageRmse(name, tracker, 0, UNPUBLISHED);
            }
            posteriorBound(name);
        }
    }

    private void averageRmse(String name, String tracker, int lag, double published) {
        add(name, lag == 0 ? tracker : tracker + " --lag " + lag, "average RMSE, m", published, earlier -> {
            Scenario scenario = scenario(name, seed);
            return errors(scenario, trial(scenario, seed), tracker, lag).averageRmse();
        });
    }

    private void posteriorBound(String name) {
        add(
                name,
                "(bound, posterior)",
                "average RMSE, m",
                UNPUBLISHED,
                earlier -> posterior(name).averageRmse());
    }

    private void ratio(String name, String method, String baseline, double published) {
        add(
                name,
                method + " / " + baseline,
                "ratio",
                published,
                earlier -> earlier.getOrDefault(method, Double.NaN) / earlier.getOrDefault(baseline, Double.NaN));
    }

    private double distanceRmse(String name, String filter) {
        Scenario scenario = scenario(name, seed);
        Trial trial = trial(scenario, seed);
        Truth truth = trial.truth();
        Distances distances = new Distances(new MeasurementModel(scenario.site()), Filter.labelled(filter));
        List<Double> errors = new ArrayList<>();
        trial.reports().forEach(report -> {
            double estimate = distances.accept(report).orElseThrow();
            if (report.time() >= SETTLING) {
                errors.add(estimate
                        - truth.at(report.tag(), report.time())
                                .orElseThrow()
                                .position()
                                .length());
            }
        });
        return rootMean(errors, error -> error * error);
    }

    /** The link lies along x. */
    private double distanceBound(String name) {
        return rootMean(
                posterior(name).steps().stream()
                        .filter(step -> step.time() >= SETTLING)
                        .toList(),
                step -> step.covariance().xx());
    }

    private double emitterError(String tracker) {
        return IntStream.range(0, Math.max(1, trials / TRIALS_PER_FIELD))
                .boxed()
                .flatMap(field -> {
                    Scenario scenario = scenario("paper3", seed + field);
                    Trial trial = trial(scenario, seed + field);
                    Map<Double, Integer> sensors = new HashMap<>();
                    trial.reports().forEach(report -> sensors.merge(report.time(), 1, Integer::sum));
                    return errors(scenario, trial, tracker, 0).samples().stream()
                            .filter(sample -> sensors.getOrDefault(sample.time(), 0) >= ENOUGH_SENSORS);
                })
                .mapToDouble(Errors.Sample::error)
                .average()
                .orElse(Double.NaN);
    }

    private Bound posterior(String name) {
        Scenario scenario = scenario(name, seed);
        return Bounds.of(new MeasurementModel(scenario.site()), trial(scenario, seed))
                .posterior();
    }

    private Errors errors(Scenario scenario, Trial trial, String tracker, double lag) {
        Site site = scenario.site()
                .withTracking(scenario.site().tracking().withTracker(tracker).withLag(lag));
        return Score.of(new MeasurementModel(site), trial, warnings).errors();
    }

    private Scenario scenario(String name, long ownSeed) {
        return Scenarios.named(name, trials, OptionalDouble.empty(), ownSeed);
    }

    private static Trial trial(Scenario scenario, long ownSeed) {
        return Trial.of(scenario.site().name(), scenario.simulation(ownSeed));
    }

    private void add(String scenario, String method, String unit, double published, Work work) {
        figures.add(new Figure(scenario, method, unit, published, work));
    }

    private static <T> double rootMean(List<T> items, ToDoubleFunction<T> square) {
        return Math.sqrt(items.stream().mapToDouble(square).average().orElse(Double.NaN));
    }
}
