package org.sinkd.calibration.fit;

import java.util.List;
import org.sinkd.core.Point;

/**
 * What the response leaves of one sample.
 *
 * @param noise the variance that the reports' noise leaves in their average
 */
record Residual(Visit visit, Spot spot, double value, double noise) {
    static List<Residual> of(ResponseFit fit, double noise) {
        Point anchor = fit.series().anchor().position();
        return fit.series().samples().stream()
                .map(sample -> new Residual(
                        sample.visit(),
                        Spot.seenFrom(anchor, sample.visit().position()),
                        fit.residual(sample),
                        noise * noise / sample.count()))
                .toList();
    }

    /** Metres of path between two visits; infinite unless they are of one pass. */
    double pathTo(Residual other) {
        return visit.pass() == other.visit.pass()
                ? Math.abs(visit.along() - other.visit.along())
                : Double.POSITIVE_INFINITY;
    }
}
