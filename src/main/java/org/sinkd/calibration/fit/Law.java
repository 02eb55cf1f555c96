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
 * @param growth the power of distance by which steady errors grow, as a range's do through wall after wall
 */
record Law(Kind kind, double pivot, double breakpoint, double growth) {
    /** The share of the pivot within which errors no longer shrink. */
    private static final double CORE = 0.3;

    static final int LEVEL = 0;
    static final int SLOPE = 1;
    static final int BEND = 2;

    static Law plain(Kind kind, double pivot) {
        return new Law(kind, pivot, Double.POSITIVE_INFINITY, 0);
    }

    Law bentAt(double metres) {
        return new Law(kind, pivot, metres, growth);
    }

    Law growing(double power) {
        return new Law(kind, pivot, breakpoint, power);
    }

    /** How large steady errors are at a true value, against those at the pivot. */
    double errorSize(double truth) {
        return growth == 0 ? 1 : Math.pow((CORE + truth / pivot) / (CORE + 1), growth);
    }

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
