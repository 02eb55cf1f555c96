package org.sinkd.core;

/** The covariance of a position, in square metres. */
public record Covariance(double xx, double xy, double yy) {
    public static Covariance isotropic(double variance) {
        return new Covariance(variance, 0, variance);
    }

    /** The variance along the unit vector (ux, uy). */
    public double along(double ux, double uy) {
        return xx * ux * ux + 2 * xy * ux * uy + yy * uy * uy;
    }

    /** The radius of the circle that holds 95 % of a Gaussian with this covariance, to within 1 %. */
    public double radius95() {
        double middle = (xx + yy) / 2;
        double half = Math.sqrt((xx - yy) * (xx - yy) / 4 + xy * xy);
        double major = Math.sqrt(middle + half);
        if (major == 0) {
            return 0;
        }
        // From 1.96 deviations for a line to 2.45 for a circle, by a cubic in the ratio of the axes.
        double ratio = Math.sqrt(Math.max(middle - half, 0)) / major;
        return major * (1.96 + ratio * ratio * (0.12 + 0.368 * ratio));
    }

    public boolean isFinite() {
        return Double.isFinite(xx) && Double.isFinite(xy) && Double.isFinite(yy);
    }
}
