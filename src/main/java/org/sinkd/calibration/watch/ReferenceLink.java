package org.sinkd.calibration.watch;

import java.util.ArrayList;
import java.util.List;
import org.sinkd.calibration.fit.Reservoir;
import org.sinkd.calibration.fit.Robust;
import org.sinkd.core.Kind;

/**
 * What one anchor measures of one transmitter that never moves. Only changes from the baseline count, so neither the
 * transmitter's power nor the reflections on the way need be known.
 */
final class ReferenceLink {
    private static final int KEPT_PER_ROUND = 32;
    private static final int FEWEST_PER_ROUND = 3;
    private static final int ROUNDS_FOR_BASELINE = 5;

    private final Key key;
    private final List<Double> firstRounds = new ArrayList<>();
    private Reservoir readings = new Reservoir(KEPT_PER_ROUND);
    private double baseline;
    private boolean silent;
    private double change = Double.NaN;
    private double formerChange = Double.NaN;

    /**
     * Names a link.
     *
     * @param source the transmitter's canonical id
     */
    record Key(int anchor, String source, Kind kind) {}

    /** @param baseline NaN if it has yet to be learned */
    ReferenceLink(Key key, double baseline) {
        this.key = key;
        this.baseline = baseline;
    }

    void add(double reading) {
        readings.add(reading);
    }

    void endRound() {
        silent = readings.seen() == 0;
        double level = readings.seen() < FEWEST_PER_ROUND ? Double.NaN : Robust.mean(key.kind(), readings.values());
        readings = new Reservoir(KEPT_PER_ROUND);
        formerChange = change;
        change = key.kind().difference(level, baseline);
        if (!hasBaseline() && !Double.isNaN(level)) {
            firstRounds.add(level);
            if (firstRounds.size() == ROUNDS_FOR_BASELINE) {
                baseline = Robust.mean(
                        key.kind(),
                        firstRounds.stream().mapToDouble(Double::doubleValue).toArray());
            }
        }
    }

    /** Takes out of this round's change a part that is the transmitter's own; NaN discards the round. */
    void discount(double common) {
        change -= common;
    }

    Key key() {
        return key;
    }

    boolean hasBaseline() {
        return !Double.isNaN(baseline);
    }

    double baseline() {
        return baseline;
    }

    boolean wasSilent() {
        return silent;
    }

    boolean hasChange() {
        return !Double.isNaN(change);
    }

    /** From the baseline, in the last round. */
    double change() {
        return change;
    }

    /** In the round before; NaN if not known. */
    double formerChange() {
        return formerChange;
    }
}
