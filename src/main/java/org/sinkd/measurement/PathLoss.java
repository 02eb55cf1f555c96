package org.sinkd.measurement;

/**
 * Log-distance path loss, with two slopes that meet at a breakpoint.
 *
 * @param rssiAt1m in dBm, on the near slope
 * @param breakpoint in metres
 */
public record PathLoss(double rssiAt1m, double exponent, double breakpoint, double farExponent) implements Response {
    /** Metres. Nearer than this the law does not hold, and the power is taken to be level. */
    public static final double NEAREST = 0.1;

    private static final double DB_PER_NEPER = 10 / Math.log(10);

    public static PathLoss oneSlope(double rssiAt1m, double exponent) {
        return new PathLoss(rssiAt1m, exponent, 1, exponent);
    }

    public boolean hasTwoSlopes() {
        return farExponent != exponent;
    }

    @Override
    public double reading(double distance) {
        if (hasTwoSlopes() && distance > breakpoint) {
            return reading(breakpoint) - DB_PER_NEPER * farExponent * Math.log(distance / breakpoint);
        }
        return rssiAt1m - DB_PER_NEPER * exponent * Math.log(Math.max(distance, NEAREST));
    }

    @Override
    public double slope(double distance) {
        return distance < NEAREST ? 0 : -DB_PER_NEPER * (distance > breakpoint ? farExponent : exponent) / distance;
    }

    @Override
    public PathLoss shifted(double amount) {
        return new PathLoss(rssiAt1m + amount, exponent, breakpoint, farExponent);
    }

    @Override
    public double truth(double rssi) {
        double pastBreakpoint = reading(breakpoint) - rssi;
        return breakpoint * Math.exp(pastBreakpoint / (DB_PER_NEPER * (pastBreakpoint > 0 ? farExponent : exponent)));
    }
}
