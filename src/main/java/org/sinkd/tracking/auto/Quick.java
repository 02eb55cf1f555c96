package org.sinkd.tracking.auto;

/** Functions for the loops over particles: a few times cheaper than Math's, and exact enough for weights. */
final class Quick {
    private static final int MANTISSA_BITS = 10;
    private static final float LOG_OF_2 = (float) Math.log(2);
    private static final float[] LOGS = new float[1 << MANTISSA_BITS];

    private static final int STEPS_PER_UNIT = 64;
    private static final float[] DECAYS = new float[32 * STEPS_PER_UNIT];

    static {
        for (int i = 0; i < LOGS.length; i++) {
            LOGS[i] = (float) StrictMath.log1p((i + 0.5) / LOGS.length);
        }
        for (int i = 0; i < DECAYS.length; i++) {
            DECAYS[i] = (float) StrictMath.exp(-(i + 0.5) / STEPS_PER_UNIT);
        }
    }

    private Quick() {}

    /** The natural logarithm of a positive number, to within 0.0005. */
    static float log(float value) {
        int bits = Float.floatToRawIntBits(value);
        return ((bits >> 23) - 127) * LOG_OF_2 + LOGS[(bits >> (23 - MANTISSA_BITS)) & (LOGS.length - 1)];
    }

    /** exp(-value), to within 1 % from 0 to 32, and level beyond. */
    static float decay(float value) {
        return DECAYS[(int) within(value * STEPS_PER_UNIT, 0, DECAYS.length - 1)];
    }

    /** The direction of (dx, dy) in degrees, to within 0.01. */
    static float bearing(float dx, float dy) {
        float across = Math.abs(dx);
        float up = Math.abs(dy);
        float tangent = (up - across) / (up + across + Float.MIN_NORMAL);
        float square = tangent * tangent;
        float acute = 45 + tangent * (57.2507f + square * (-18.402f + square * (8.3803f - square * 2.2338f)));
        return Math.copySign(dx < 0 ? 180 - acute : acute, dy);
    }

    /** By comparisons, as the first compiler calls Math.min and Math.max. */
    static float within(float value, float least, float most) {
        return value < least ? least : value > most ? most : value;
    }

    /** The same direction, within 180 degrees of 0. */
    static float wrap(float degrees) {
        return degrees - 360 * (float) Math.rint(degrees / 360);
    }
}
