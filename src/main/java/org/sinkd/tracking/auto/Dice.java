package org.sinkd.tracking.auto;

import java.util.SplittableRandom;

/** One tag's chance. Normal deviates are read off a shared table, in runs that start at random. */
final class Dice {
    private static final float[] NORMALS = normals(1 << 13);

    private final SplittableRandom random;
    private int next;

    Dice(long seed) {
        this.random = new SplittableRandom(seed);
    }

    /** Starts a new run of normal deviates. */
    void shake() {
        next = random.nextInt();
    }

    float normal() {
        return NORMALS[next++ & (NORMALS.length - 1)];
    }

    /** From 0 up to 1. */
    float uniform() {
        return random.nextFloat();
    }

    /** Each value stands beside its negative somewhere, so that the table has no drift. */
    private static float[] normals(int count) {
        SplittableRandom random = new SplittableRandom(0);
        float[] table = new float[count];
        for (int i = 0; i < count / 2; i++) {
            table[i] = (float) random.nextGaussian();
            table[count - 1 - i] = -table[i];
        }
        return table;
    }
}
