package org.sinkd.radio.protocol;

/** Unwraps a radio's 32-bit count of microseconds, printed signed or not. A 64-bit count passes unchanged. */
final class MicrosecondClock {
    private static final long TURN = 1L << 32;

    /** About nine minutes. A step back from this near the end to this near the start is a wrap, not a restart. */
    private static final long NEAR = TURN / 8;

    private long turns;
    private long last;

    double seconds(long printed) {
        long count = printed < 0 ? printed + TURN : printed;
        if (last < TURN && last > TURN - NEAR && count < NEAR) {
            turns++;
        }
        last = count;
        return (turns * TURN + count) / 1e6;
    }
}
