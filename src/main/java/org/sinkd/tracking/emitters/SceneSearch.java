package org.sinkd.tracking.emitters;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sinkd.core.Point;
import org.sinkd.site.Area;
import org.sinkd.site.Emitters;
import org.sinkd.tracking.emitters.PowerField.Triggered;
import org.sinkd.tracking.filter.LeastSquares;
import org.sinkd.tracking.filter.Located;

/**
 * Finds the scene of least cost in one period. The cost has many hollows, so after a descent it tries moving each
 * emitter: to power that nothing explains, and round its own strongest anchor, where a mirror image may fit better.
 */
final class SceneSearch {
    /** In dB. */
    private static final double BLUR = 2;

    /** Deviations by which the power given to an anchor must fall short to be worth an emitter. */
    private static final double UNEXPLAINED = 1;

    private static final int ANCHORS_CIRCLED = 3;
    private static final int SPOTS_PER_CIRCLE = 8;
    private static final int DESCENTS = 3;
    private static final int MOST_ROUNDS = 5;

    /** A round that lowers the cost by less is the last. */
    private static final double PROGRESS = 1;

    /** The cost that one more emitter must save. */
    private static final double BIRTH = 12;

    private final Evidence sharp;
    private final Evidence blurred;
    private final PowerField field;
    private final LeastSquares descent;
    private final RandomGenerator random;

    SceneSearch(Evidence evidence, RandomGenerator random) {
        this.sharp = evidence;
        this.blurred = evidence.blurred(BLUR);
        this.field = evidence.field();
        this.descent = LeastSquares.quick(field.area());
        this.random = random;
    }

    /** The best scene with the predicted emitters, and newcomers up to the count or, without one, while they pay. */
    Scene best(List<Located> predicted, OptionalInt count) {
        Scene scene = improved(near(
                predicted.stream()
                        .map(place -> Expectation.of(place, field.area()))
                        .toList(),
                predicted.stream().map(Located::position).toList()));
        while (scene.size() < count.orElse(Emitters.MOST)
                && (count.isPresent() || !unexplained(scene.positions()).isEmpty())) {
            Scene larger = withNewcomer(scene);
            if (count.isEmpty() && larger.cost() > scene.cost() - BIRTH) {
                break;
            }
            scene = improved(larger);
        }
        return scene;
    }

    /** The best scene nearby that does without one emitter. */
    Scene without(Scene scene, int emitter) {
        return near(minus(scene.expectations(), emitter), minus(scene.positions(), emitter));
    }

    private Scene near(List<Expectation> expectations, List<Point> positions) {
        return descend(sharp, expectations, positions).orCheaper(approach(Scene.of(blurred, expectations, positions)));
    }

    /** The best scene that moving single emitters leads to. */
    private Scene improved(Scene start) {
        Scene best = start;
        double before = Double.POSITIVE_INFINITY;
        for (int round = 0; round < MOST_ROUNDS && best.cost() < before - PROGRESS; round++) {
            before = best.cost();
            Scene from = best;
            List<Point> spots = unexplainedSpots(from.positions());
            Stream<Scene> summoned = IntStream.range(0, from.size())
                    .boxed()
                    .flatMap(k -> cheapest(spots.stream().map(spot -> moved(from, k, spot)), 1));
            Stream<Scene> circled = someOf(from.size()).mapToObj(k -> moved(from, k, aroundOwnAnchor(from, k)));
            best = Stream.concat(cheapest(summoned, DESCENTS), circled)
                    .map(this::approach)
                    .reduce(from, Scene::orCheaper);
        }
        return best;
    }

    /** The best scene with one more emitter, which comes last. */
    private Scene withNewcomer(Scene scene) {
        List<Point> spots = new ArrayList<>(unexplainedSpots(scene.positions()));
        Stream.generate(this::anywhere).limit(SPOTS_PER_CIRCLE).forEach(spots::add);
        List<Expectation> expectations = plus(scene.expectations(), Expectation.NONE);
        return cheapest(
                        spots.stream().map(spot -> Scene.of(blurred, expectations, plus(scene.positions(), spot))),
                        DESCENTS)
                .map(this::approach)
                .reduce(Scene::orCheaper)
                .orElseThrow();
    }

    /** Descends the blurred cost and then the sharp one, with each position given to the emitter that it suits. */
    private Scene approach(Scene start) {
        List<Expectation> expectations = start.expectations();
        List<Point> rough = descend(blurred, expectations, start.positions()).positions();
        return descend(sharp, expectations, Labels.matched(expectations, rough, Expectation::claim));
    }

    private Scene descend(Evidence evidence, List<Expectation> expectations, List<Point> from) {
        return Scene.of(
                evidence,
                expectations,
                from.isEmpty() ? from : descent.levenbergMarquardt(new Posterior(evidence, expectations), from));
    }

    private Scene moved(Scene scene, int emitter, Point spot) {
        List<Point> positions = new ArrayList<>(scene.positions());
        positions.set(emitter, spot);
        return Scene.of(blurred, scene.expectations(), positions);
    }

    private List<Triggered> unexplained(List<Point> positions) {
        return sharp.triggered().stream()
                .filter(sensor -> sharp.excess(sensor.anchor(), positions) < -UNEXPLAINED)
                .sorted(Comparator.comparingDouble(sensor -> blurred.excess(sensor.anchor(), positions)))
                .toList();
    }

    /** Places where an emitter would supply what the worst-served anchors lack. */
    private List<Point> unexplainedSpots(List<Point> positions) {
        List<Point> spots = new ArrayList<>();
        unexplained(positions).stream().limit(ANCHORS_CIRCLED).forEach(sensor -> {
            double lacking = sensor.milliwatts() - field.power(sensor.anchor(), positions);
            double phase = random.nextDouble();
            for (int i = 0; i < SPOTS_PER_CIRCLE; i++) {
                spots.add(around(sensor, lacking, (i + phase) / SPOTS_PER_CIRCLE));
            }
        });
        return spots;
    }

    private Point aroundOwnAnchor(Scene scene, int emitter) {
        Point at = scene.positions().get(emitter);
        ToDoubleFunction<Triggered> power = sensor -> field.power(sensor.anchor(), at);
        Triggered own = Collections.max(sharp.triggered(), Comparator.comparingDouble(power));
        return around(own, power.applyAsDouble(own), random.nextDouble());
    }

    /** The place, so many turns round an anchor, from which an emitter gives it this power. */
    private Point around(Triggered sensor, double milliwatts, double turns) {
        Point way = new Point(Math.cos(2 * Math.PI * turns), Math.sin(2 * Math.PI * turns));
        return field.area().clamp(sensor.position().plus(way.times(field.reach(sensor.anchor(), milliwatts))));
    }

    private Point anywhere() {
        Area area = field.area();
        return area.min().plus(new Point(random.nextDouble() * area.width(), random.nextDouble() * area.height()));
    }

    /** A few of the emitters' indices, from a random one on. */
    private IntStream someOf(int count) {
        int first = random.nextInt(Math.max(1, count));
        return IntStream.range(0, Math.min(count, DESCENTS)).map(i -> (first + i) % count);
    }

    private static Stream<Scene> cheapest(Stream<Scene> scenes, int count) {
        return scenes.sorted(Scene.CHEAPEST_FIRST).limit(count);
    }

    private static <T> List<T> plus(List<T> list, T last) {
        return Stream.concat(list.stream(), Stream.of(last)).toList();
    }

    private static <T> List<T> minus(List<T> list, int index) {
        List<T> rest = new ArrayList<>(list);
        rest.remove(index);
        return rest;
    }
}
