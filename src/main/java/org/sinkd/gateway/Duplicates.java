package org.sinkd.gateway;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.sinkd.core.Ids;
import org.sinkd.core.Kind;
import org.sinkd.core.Report;
import org.sinkd.radio.Heard;

/**
 * Recognises a report that has already come by another path. A still tag gives equal readings time and again, so each
 * report cancels at most one equal report on each other path, and none on its own. Memory is fixed: in a flood the
 * oldest reports are forgotten early.
 */
final class Duplicates {
    /** Seconds by which the times of two copies may differ. */
    static final double WINDOW = 2;

    private static final int SLOTS = 1 << 15;
    private static final int PROBES = 16;
    private static final long GOLDEN_RATIO = 0x9e3779b97f4a7c15L;

    private final long[] fingerprints = new long[SLOTS];
    private final int[] sequences = new int[SLOTS];
    private final double[] times = new double[SLOTS];

    /** A bit for each path that has brought the slot's report. */
    private final long[] paths = new long[SLOTS];

    private final Map<String, Long> pathBits = new HashMap<>();

    Duplicates() {
        Arrays.fill(times, Double.NEGATIVE_INFINITY);
    }

    /** Whether this is a copy; if it is not, it is remembered. */
    boolean isCopy(Arrival arrival) {
        long fingerprint = fingerprint(arrival.report());
        long path = bitOf(arrival.path());
        double time = arrival.report().time();
        int first = (int) (fingerprint >>> 32) & (SLOTS - 1);
        int oldest = first;
        int original = -1;
        for (int probe = 0; probe < PROBES; probe++) {
            int slot = (first + probe) & (SLOTS - 1);
            if (fingerprints[slot] == fingerprint
                    && (paths[slot] & path) == 0
                    && Math.abs(time - times[slot]) <= WINDOW
                    && mayBeEqual(sequences[slot], arrival.sequence())
                    && (original < 0 || times[slot] < times[original])) {
                original = slot;
            }
            if (times[slot] < times[oldest]) {
                oldest = slot;
            }
        }
        if (original >= 0) {
            paths[original] |= path;
            return true;
        }
        fingerprints[oldest] = fingerprint;
        sequences[oldest] = arrival.sequence();
        times[oldest] = time;
        paths[oldest] = path;
        return false;
    }

    private static boolean mayBeEqual(int sequence, int other) {
        return sequence == other || sequence == Heard.NO_SEQUENCE || other == Heard.NO_SEQUENCE;
    }

    /** Paths past the 64th share bits, and a copy between two that do goes unnoticed. */
    private long bitOf(String path) {
        if (pathBits.size() < Long.SIZE) {
            return pathBits.computeIfAbsent(path, unused -> 1L << pathBits.size());
        }
        return pathBits.getOrDefault(path, 1L << (path.hashCode() & (Long.SIZE - 1)));
    }

    private static long fingerprint(Report report) {
        long hash = mix(mix(0, Ids.stableHash(report.anchor())), Ids.stableHash(report.tag()));
        for (Kind kind : Kind.ALL) {
            // In hundredths, because a path may round what it carries.
            hash = mix(hash, report.has(kind) ? Math.round(report.value(kind) * 100) : Long.MIN_VALUE);
        }
        return hash;
    }

    private static long mix(long hash, long value) {
        long mixed = (hash ^ value) * GOLDEN_RATIO;
        return (mixed ^ (mixed >>> 29)) * GOLDEN_RATIO;
    }
}
