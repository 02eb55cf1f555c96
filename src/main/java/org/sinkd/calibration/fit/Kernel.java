package org.sinkd.calibration.fit;

/**
 * How the residuals of one kind covary. The first two parts belong to the site, and so can be mapped; the others are
 * new on each visit. Variances are in the square of the kind's unit.
 *
 * @param local the variance of what is alike at nearby places, such as a room's reflections
 * @param length the metres over which that stays alike
 * @param shadow the variance of what is alike along a ray from the anchor: walls, and the antenna's pattern
 * @param width the radians over which that stays alike
 * @param passing the variance of what lasts along one pass only, such as the carrier's body
 * @param stretch the metres of path over which that stays alike
 * @param fading the variance of what is alike only within one visit
 */
public record Kernel(
        double local, double length, double shadow, double width, double passing, double stretch, double fading) {

    /** The variance that a map could explain. */
    double lasting() {
        return local + shadow;
    }

    /** The variance that no map can. */
    double fleeting() {
        return passing + fading;
    }

    double total() {
        return lasting() + fleeting();
    }

    double lasting(double metres, double radians) {
        return local * decay(metres / length) + shadow * decay(radians / width);
    }

    double lasting(Spot a, Spot b) {
        return lasting(a.metresTo(b), a.radiansTo(b));
    }

    /** The covariance of two different visits. */
    double between(double metres, double radians, double path) {
        return lasting(metres, radians) + (Double.isFinite(path) ? passing * decay(path / stretch) : 0);
    }

    /** Nearly exp(-x) at a fraction of the cost; as a mixture of exponentials, it is a valid covariance too. */
    static double decay(double x) {
        double root = 8 / (8 + x);
        double square = root * root;
        return square * square * square * square;
    }
}
