package org.sinkd.tracking.emitters;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.sinkd.core.Point;
import org.sinkd.tracking.emitters.PowerField.Triggered;

/**
 * What one period's anchors say of the emitters. Powers are compared in dB, so that a strong anchor does not drown the
 * rest, and a silent anchor says that the power there is below its sensitivity.
 */
final class Evidence {
    /** Degrees of freedom of the Student-t errors. Silence has the heavier tail, as it may be a lost packet. */
    private static final double HEARD_FREEDOM = 10;

    private static final double SILENT_FREEDOM = 1;

    private final PowerField field;
    private final List<Triggered> triggered;
    private final double shadowing;
    private final double noise;

    /** By anchor: whether it reported, the level that it reported or stayed under, and that level's deviation. */
    private final boolean[] heard;

    private final double[] levels;
    private final double[] deviations;

    /** The evidence if, beside the added noise, each power has an error of {@code shadowing} dB. */
    Evidence(PowerField field, List<Triggered> triggered, double shadowing) {
        this.field = field;
        this.triggered = triggered;
        this.shadowing = shadowing;
        this.noise = field.noise();
        double[] powers = new double[field.anchors()];
        heard = new boolean[powers.length];
        Arrays.fill(powers, field.sensitivity());
        for (Triggered sensor : triggered) {
            heard[sensor.anchor()] = true;
            powers[sensor.anchor()] = sensor.milliwatts();
        }
        levels = Arrays.stream(powers).map(this::level).toArray();
        deviations = Arrays.stream(powers)
                .map(power -> Math.hypot(shadowing, noise * levelSlope(power)))
                .toArray();
    }

    PowerField field() {
        return field;
    }

    List<Triggered> triggered() {
        return triggered;
    }

    double shadowing() {
        return shadowing;
    }

    /** The part of twice the negative log-likelihood that the residuals leave out: wide errors explain less. */
    double breadth() {
        return triggered.stream()
                .mapToDouble(sensor -> 2 * Math.log(deviations[sensor.anchor()]))
                .sum();
    }

    /** The same with so many dB more shadowing, which smooths the cost for a search from afar. */
    Evidence blurred(double db) {
        return new Evidence(field, triggered, shadowing + db);
    }

    /** By how many deviations the emitters give an anchor more power than it reported. */
    double excess(int anchor, List<Point> emitters) {
        return excess(anchor, field.power(anchor, emitters));
    }

    /** The signed root of twice the negative log-likelihood. */
    double residual(int anchor, List<Point> emitters) {
        return tempered(excess(anchor, emitters), freedom(anchor));
    }

    /** Fills the anchor's row with the derivatives of {@link #residual}. */
    void differentiate(int anchor, List<Point> emitters, DMatrixRMaj jacobian) {
        double power = field.power(anchor, emitters);
        double excess = excess(anchor, power);
        if (heard[anchor] || excess > 0) {
            double freedom = freedom(anchor);
            double ratio =
                    Math.abs(excess) < 1e-6 ? Math.sqrt(freedom / (freedom + 1)) : excess / tempered(excess, freedom);
            double temper = ratio * (freedom + 1) / (freedom + excess * excess);
            field.differentiate(anchor, emitters, temper * levelSlope(power) / deviations[anchor], jacobian, anchor);
        }
    }

    /** The cost of silence, -2 ln Φ(-z), is close to (z + 1)² above -1, and to nothing below. */
    private double excess(int anchor, double power) {
        double excess = (level(power) - levels[anchor]) / deviations[anchor];
        return heard[anchor] ? excess : Math.max(0, excess + 1);
    }

    private double freedom(int anchor) {
        return heard[anchor] ? HEARD_FREEDOM : SILENT_FREEDOM;
    }

    private static double tempered(double excess, double freedom) {
        return excess == 0
                ? 0
                : Math.copySign(Math.sqrt((freedom + 1) * Math.log1p(excess * excess / freedom)), excess);
    }

    /** In dB. Adding the noise keeps the level of no power at all finite. */
    private double level(double power) {
        return Math.log(power + noise) / PowerField.NEPERS_PER_DB;
    }

    private double levelSlope(double power) {
        return 1 / ((power + noise) * PowerField.NEPERS_PER_DB);
    }
}
