package org.sinkd.calibration.fit;

import java.util.Arrays;

/** An evenly spaced selection from a stream of values, in bounded memory. */
public final class Reservoir {
    private final int capacity;
    private double[] values = new double[2];
    private int size;
    private int stride = 1;
    private int seen;

    /** The capacity is a power of two. */
    public Reservoir(int capacity) {
        this.capacity = capacity;
    }

    public void add(double value) {
        if (seen++ % stride != 0) {
            return;
        }
        if (size == capacity) {
            size /= 2;
            stride *= 2;
            for (int i = 0; i < size; i++) {
                values[i] = values[2 * i];
            }
        } else if (size == values.length) {
            values = Arrays.copyOf(values, 2 * size);
        }
        values[size++] = value;
    }

    public int seen() {
        return seen;
    }

    public double[] values() {
        return Arrays.copyOf(values, size);
    }
}
