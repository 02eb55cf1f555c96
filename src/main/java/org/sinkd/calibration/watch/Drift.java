package org.sinkd.calibration.watch;

import java.util.List;
import java.util.OptionalDouble;
import org.sinkd.calibration.fit.Robust;
import org.sinkd.core.Kind;

/** Decides whether an anchor's readings of one kind have drifted as a whole. */
final class Drift {
    /** The share of the held-out error that may remain under an update. */
    private static final double MUST_REMAIN = 0.5;

    private Drift() {}

    /**
     * A new offset, if it helps on held-out data: each reference's change in this round must be predicted by the other
     * references' changes in the round before. A change on one path, or in one round, cannot pass that test.
     */
    static OptionalDouble update(Kind kind, List<ReferenceLink> measured, double offset) {
        List<ReferenceLink> links = measured.stream()
                .filter(link -> !Double.isNaN(link.formerChange()))
                .toList();
        // Fading moves two links' powers alike by chance too often.
        if (links.size() < (kind == Kind.RSSI ? 3 : 2)) {
            return OptionalDouble.empty();
        }
        double before = 0;
        double after = 0;
        for (ReferenceLink heldOut : links) {
            double[] others = links.stream()
                    .filter(link -> !link.key().equals(heldOut.key()))
                    .mapToDouble(ReferenceLink::formerChange)
                    .toArray();
            before += Math.abs(kind.difference(heldOut.change(), offset));
            after += Math.abs(kind.difference(heldOut.change(), Robust.mean(kind, others)));
        }
        double proposed = Robust.mean(
                kind, links.stream().mapToDouble(ReferenceLink::formerChange).toArray());
        return after < MUST_REMAIN * before && Math.abs(kind.difference(proposed, offset)) > leastStep(kind)
                ? OptionalDouble.of(proposed)
                : OptionalDouble.empty();
    }

    /** A smaller update is not worth restarting the trackers for. */
    private static double leastStep(Kind kind) {
        return kind == Kind.RANGE ? 0.05 : 1;
    }
}
