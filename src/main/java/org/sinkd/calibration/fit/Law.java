package org.sinkd.calibration.fit;

import java.util.Arrays;
import org.sinkd.core.Angles;
import org.sinkd.core.Kind;
import org.sinkd.measurement.Linear;
import org.sinkd.measurement.PathLoss;
import org.sinkd.measurement.Response;

/**
 * A response written as a linear regression: a level at the pivot, a slope, and perhaps a change of slope. Anchors
 * differ in level and in slope independently only when the level is taken in the midst of the data.
 *
 * @param pivot a typical true distance or angle
 * @param breakpoint metres beyond which path loss has a second slope; infinite for one slope
 */
record Law(Kind kind, double pivot, double breakpoint) {
    static final int LEVEL = 0;
    static final int SLOPE = 1;
    static final int BEND = 2;

    boolean bends() {
        return Double.isFinite(breakpoint);
    }

    double[] terms(double truth) {
        if (kind != Kind.RSSI) {
            return new double[] {1, truth - pivot};
        }
        double loss = loss(truth) - loss(pivot);
        return bends() ? new double[] {1, loss, bend(truth) - bend(pivot)} : new double[] {1, loss};
    }

    /** The terms whose prediction is the response's first parameter: the power at 1 m, or the offset. */
    double[] intercept() {
        return terms(kind == Kind.RSSI ? 1 : 0);
    }

    /** The coefficients of a response with one slope. */
    double[] coefficients(Response response) {
        double slope = response instanceof PathLoss loss ? loss.exponent() : response.slope(pivot);
        return Arrays.copyOf(new double[] {response.reading(pivot), slope}, terms(pivot).length);
    }

    Response response(Regression fit) {
        double intercept = fit.predict(intercept());
        double slope = fit.coefficients()[SLOPE];
        if (kind != Kind.RSSI) {
            return new Linear(kind == Kind.AZIMUTH ? Angles.wrap(intercept) : intercept, slope);
        }
        return bends()
                ? new PathLoss(intercept, slope, breakpoint, slope + fit.coefficients()[BEND])
                : PathLoss.oneSlope(intercept, slope);
    }

    private double bend(double distance) {
        return distance > breakpoint ? loss(distance) - loss(breakpoint) : 0;
    }

    static double loss(double distance) {
        return -10 * Math.log10(Math.max(distance, PathLoss.NEAREST));
    }
}
