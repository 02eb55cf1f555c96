package org.sinkd.calibration.watch;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.sinkd.calibration.fit.Robust;
import org.sinkd.core.Kind;
import org.sinkd.core.Point;
import org.sinkd.measurement.Link;

/** How well one anchor's readings agree with where the tags were tracked. */
final class Conduct {
    /** The share of the nearby places at which a deaf anchor still hears a tag. */
    private static final double DEAF_SHARE = 0.1;

    /** Decibels. */
    private static final double WEAK = 12;

    /** Degrees. */
    private static final double TURNED = 15;

    /** The median residual, in deviations, of an anchor that has moved. A sound one's is about 0.7. */
    private static final double ASTRAY = 2.5;

    // The places to remember. Silence is plainer evidence than a residual, and needs fewer.
    private static final int HEARING_PLACES = 16;
    private static final int READING_PLACES = 24;

    private final Sightings hearing = new Sightings(HEARING_PLACES);
    private final Map<Kind, Residuals> residuals = new EnumMap<>(Kind.class);

    private boolean fresh;

    /** In the kind's unit, and in deviations. */
    private record Residuals(boolean calibrated, Sightings raw, Sightings surprise) {}

    /** A tag was so near that the anchor should have heard it. */
    void expected(Point position, boolean heard) {
        hearing.put(position, heard ? 1 : 0);

        fresh = true;
    }

    void measured(Link link, Point position, double residual) {
        Residuals ofKind = residuals.computeIfAbsent(
                link.kind(),
                kind -> new Residuals(link.calibrated(), new Sightings(READING_PLACES), new Sightings(READING_PLACES)));
        ofKind.raw.put(position, residual);
        ofKind.surprise.put(position, Math.abs(residual) / Math.sqrt(link.variance(position.x(), position.y())));
        fresh = true;
    }

    /** Its largest median residual, in deviations, over the kinds that can show a move or a turn. */
    double surprise() {
        return Math.max(surprise(Kind.RSSI), Math.max(surprise(Kind.AZIMUTH), surprise(Kind.RANGE)));
    }

    private double surprise(Kind kind) {
        return known(kind)
                .filter(each -> each.calibrated || kind == Kind.AZIMUTH)
                .map(each -> Robust.median(each.surprise.values()))
                .orElse(0.0);
    }

    /** What the places seen lately say; nothing if they are too few, or if none is new since the last call. */
    Optional<Finding> review() {
        boolean news = fresh
                && (hearing.suffice()
                        || Kind.ALL.stream().anyMatch(kind -> known(kind).isPresent()));
        fresh = false;
        return news ? deafness().or(this::turn).or(this::move).or(() -> Optional.of(Finding.WELL)) : Optional.empty();
    }

    private Optional<Finding> deafness() {
        // One that has never heard anything is not yet installed, and has not gone deaf.
        if (!residuals.isEmpty() && hearing.suffice() && hearing.mean() < DEAF_SHARE) {
            return Optional.of(Finding.deaf("it does not hear tags that farther anchors hear"));
        }
        return known(Kind.RSSI)
                .filter(each -> each.calibrated && Robust.quantile(each.raw.values(), 0.8) < -WEAK / 2)
                .map(each -> Robust.median(each.raw.values()))
                .filter(shift -> shift < -WEAK)
                .map(Finding::weak);
    }

    private Optional<Finding> turn() {
        return known(Kind.AZIMUTH).flatMap(each -> {
            double[] errors = each.raw.values();
            double shift = Kind.AZIMUTH.difference(Robust.mean(Kind.AZIMUTH, errors), 0);
            double scatter = Robust.median(Arrays.stream(errors)
                    .map(error -> Math.abs(Kind.AZIMUTH.difference(error, shift)))
                    .toArray());
            // Before a calibration, an offset as large as that is only to be expected.
            double least = each.calibrated ? TURNED : 2 * TURNED;
            return Math.abs(shift) > Math.max(least, 2.5 * scatter)
                    ? Optional.of(Finding.turned(shift))
                    : Optional.empty();
        });
    }

    private Optional<Finding> move() {
        return Kind.ALL.stream()
                .filter(kind -> kind != Kind.ELEVATION && surprise(kind) > ASTRAY)
                .filter(kind -> known(kind).filter(Residuals::calibrated).isPresent())
                .findFirst()
                .map(kind -> Finding.moved("its " + kind.label() + " readings no longer fit where the tags are"));
    }

    private Optional<Residuals> known(Kind kind) {
        return Optional.ofNullable(residuals.get(kind)).filter(each -> each.raw.suffice());
    }
}
