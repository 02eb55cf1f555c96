package org.sinkd.calibration.fit;

import java.util.List;
import org.sinkd.core.Point;

/**
 * What the response leaves of one sample, scaled to the size that errors have in the midst of the survey.
 *
 * @param noise the variance that the reports' noise leaves in their average
 */
record Residual(Visit visit, Spot spot, double value, double noise) {
    static List<Residual> of(ResponseFit fit, double noise) {
        Point anchor = fit.series().anchor().position();
        return fit.series().samples().stream()
                .map(sample -> {
                    double size = fit.errorSize(fit.series().geometry(sample.visit()));
                    return new Residual(
                            sample.visit(),
                            Spot.seenFrom(anchor, sample.visit().position()),
                            fit.residual(sample) / size,
                            noise * noise / (size * size * sample.count()));
                })
                .toList();
    }

    /** Metres of path between two visits; infinite unless they are of one pass. */
    double pathTo(Residual other) {
        return visit.pass() == other.visit.pass()
                ? Math.abs(visit.along() - other.visit.along())
                : Double.POSITIVE_INFINITY;
    }
}
