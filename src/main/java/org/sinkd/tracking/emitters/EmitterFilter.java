package org.sinkd.tracking.emitters;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.sinkd.site.Emitters;
import org.sinkd.site.Site;
import org.sinkd.tracking.Estimate;
import org.sinkd.tracking.Reading;
import org.sinkd.tracking.Tracker;
import org.sinkd.tracking.emitters.PowerField.Triggered;
import org.sinkd.tracking.filter.Located;
import org.sinkd.tracking.filter.Motion;

/**
 * Follows unlabelled emitters, each with a Kalman filter. In each period their positions are fitted together to every
 * anchor, heard or silent, and to their predictions, which carry them through crossings and gaps in the coverage.
 */
final class EmitterFilter implements Tracker {
    /** Seconds in which a velocity is taken to wander by the site's {@code max_speed}. */
    private static final double AGILITY = 20;

    private final PowerField field;
    private final RandomGenerator random;
    private final Motion motion;
    private final OptionalInt count;
    private final int lag;
    private final Shadowing shadowing;
    private final List<Emitter> emitters = new ArrayList<>();
    private boolean begun;

    private record Account(Evidence evidence, Scene scene, List<Located> places, double cost) {}

    EmitterFilter(Site site, PowerField field, RandomGenerator random) {
        double maxSpeed = site.tags().maxSpeed();
        this.field = field;
        this.random = random;
        this.motion = new Motion(maxSpeed * maxSpeed / AGILITY, site.area(), maxSpeed);
        this.count = site.emitters().orElse(Emitters.DEFAULT).count();
        this.lag = site.tracking().lagPeriods();
        this.shadowing = new Shadowing(field, site.model().correlation() > 0);
    }

    @Override
    public void step(double time, List<Reading> readings, Consumer<Estimate> out) {
        emitters.forEach(emitter -> emitter.predict(time));
        List<Triggered> triggered = field.triggered(readings);
        // Silence everywhere is as likely to be an outage, so it is no evidence.
        if (!triggered.isEmpty()) {
            update(time, triggered);
        }
        emitters.forEach(emitter -> emitter.publish(estimate -> out.accept(shadowing.widened(estimate))));
    }

    @Override
    public void flush(Consumer<Estimate> out) {
        List<Estimate> held = new ArrayList<>();
        emitters.forEach(emitter -> emitter.flush(held::add));
        held.sort(Comparator.comparingDouble(Estimate::time));
        held.stream().map(shadowing::widened).forEach(out);
    }

    @Override
    public void resume(Estimate last) {
        Labels.indexOf(last.label()).stream()
                .filter(index -> index < count.orElse(Emitters.MOST))
                .forEach(index -> add(index, last.time()).resume(last));
    }

    private void update(double time, List<Triggered> triggered) {
        Account account = shadowing.candidates().stream()
                .map(db -> explain(new Evidence(field, triggered, db)))
                .min(Comparator.comparingDouble(Account::cost))
                .orElseThrow();
        Scene scene = account.scene();
        while (emitters.size() < scene.size()) {
            add(freeIndex(), time);
        }
        shadowing.learn(account.evidence(), scene.positions(), move(scene, account.places()));
        if (count.isPresent() || !begun) {
            emitters.forEach(Emitter::confirm);
        }
        if (count.isEmpty()) {
            audit(scene, new SceneSearch(account.evidence(), random));
        }
        begun = true;
    }

    /** The best scene for the evidence, with a cost by which it can be compared across levels of shadowing. */
    private Account explain(Evidence evidence) {
        List<Located> predicted = emitters.stream().map(Emitter::place).toList();
        Scene scene = new SceneSearch(evidence, random).best(predicted, count);
        List<Located> places = scene.size() == 0
                ? List.of()
                : new Posterior(evidence, scene.expectations()).located(scene.positions(), field.area());
        // Laplace's approximation: each position is charged for how much the fit narrowed it.
        Located anywhere = Located.anywhereIn(field.area());
        double cost = scene.cost() + evidence.breadth() + shadowing.costOf(evidence.shadowing());
        for (int k = 0; k < places.size(); k++) {
            cost += Expectation.narrowing(k < predicted.size() ? predicted.get(k) : anywhere, places.get(k));
        }
        return new Account(evidence, scene, places, cost);
    }

    /** Updates the tracks, and gives how many of their coordinates the anchors decided rather than the predictions. */
    private double move(Scene scene, List<Located> found) {
        double fitted = 2.0 * found.size();
        for (int k = 0; k < found.size(); k++) {
            Expectation expected = scene.expectations().get(k);
            boolean asExpected = expected.holds(found.get(k).position());
            emitters.get(k).update(found.get(k), asExpected);
            fitted -= asExpected ? expected.shareIn(found.get(k).covariance()) : 0;
        }
        return fitted;
    }

    /** Drops the emitters that the powers have done as well without. Two that stand in for each other lose one. */
    private void audit(Scene fitted, SceneSearch search) {
        Scene scene = fitted;
        for (int k = emitters.size() - 1; k >= 0; k--) {
            Scene smaller = search.without(scene, k);
            emitters.get(k).earn(smaller.cost() - scene.cost());
            if (emitters.get(k).isSpent()) {
                emitters.remove(k);
                scene = smaller;
            }
        }
    }

    private Emitter add(int index, double time) {
        Emitter emitter = new Emitter(index, motion, lag, time);
        emitters.add(emitter);
        return emitter;
    }

    private int freeIndex() {
        return IntStream.range(0, Emitters.MOST)
                .filter(index -> emitters.stream().noneMatch(emitter -> emitter.index() == index))
                .findFirst()
                .orElseThrow();
    }
}
