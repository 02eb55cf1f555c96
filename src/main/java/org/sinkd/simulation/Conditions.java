package org.sinkd.simulation;

import java.util.List;
import java.util.Set;
import org.sinkd.core.Kind;

/**
 * What the anchors measure, and what goes wrong beyond the measurement model's noise and shadowing.
 *
 * @param blocked the share of links between a tag and an anchor that have no line of sight, and so a lasting bias
 * @param loss the share of packets that an anchor misses
 * @param outliers the share of readings that are wild
 * @param reach metres beyond which an anchor hears nothing
 */
public record Conditions(Set<Kind> kinds, double blocked, double loss, double outliers, double reach) {
    /** Every anchor hears every packet, in line of sight. */
    public static Conditions measuring(Kind... kinds) {
        return new Conditions(Set.copyOf(List.of(kinds)), 0, 0, 0, Double.POSITIVE_INFINITY);
    }

    public Conditions withBlocked(double share) {
        return new Conditions(kinds, share, loss, outliers, reach);
    }

    public Conditions withLoss(double share) {
        return new Conditions(kinds, blocked, share, outliers, reach);
    }

    public Conditions withOutliers(double share) {
        return new Conditions(kinds, blocked, loss, share, reach);
    }
}
