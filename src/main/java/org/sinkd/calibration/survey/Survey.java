package org.sinkd.calibration.survey;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sinkd.calibration.Summary;
import org.sinkd.core.Point;

/**
 * All that must be remembered for a survey to resume.
 *
 * @param skipped suggested spots that the surveyor could not reach
 * @param fit of exactly these legs
 */
public record Survey(String tag, List<Leg> legs, List<Point> skipped, Optional<Summary> fit, Use use) {
    /** Which of the survey's fits the daemon is tracking with. */
    public enum Use {
        NONE,
        EARLIER,
        LATEST
    }

    static Survey of(String tag) {
        return new Survey(tag, List.of(), List.of(), Optional.empty(), Use.NONE);
    }

    boolean isBlank() {
        return legs.isEmpty() && use == Use.NONE;
    }

    int nextId() {
        return legs.isEmpty() ? 1 : legs.get(legs.size() - 1).id() + 1;
    }

    long samples() {
        return legs.stream().mapToLong(Leg::samples).sum();
    }

    boolean covers(double time) {
        return legs.stream().anyMatch(leg -> leg.start() <= time && time <= leg.end());
    }

    /** With a leg added, or in place of its own beginning. */
    Survey with(Leg leg) {
        return without(leg.id()).append(leg);
    }

    Survey without(int id) {
        List<Leg> others = legs.stream().filter(leg -> leg.id() != id).toList();
        return new Survey(tag, others, skipped, fit, use).withFit(Optional.empty());
    }

    Survey skipping(Point spot) {
        return new Survey(
                tag, legs, Stream.concat(skipped.stream(), Stream.of(spot)).toList(), fit, use);
    }

    Survey withFit(Optional<Summary> newFit) {
        return new Survey(tag, legs, skipped, newFit, use == Use.NONE ? Use.NONE : Use.EARLIER);
    }

    Survey using(Use newUse) {
        return new Survey(tag, legs, skipped, fit, newUse);
    }

    private Survey append(Leg leg) {
        return new Survey(tag, Stream.concat(legs.stream(), Stream.of(leg)).toList(), skipped, fit, use);
    }
}
