package org.sinkd.evaluation.picture;

import java.util.ArrayList;
import java.util.List;
import org.sinkd.io.Decimals;

/** Maps values from low to high onto pixels from start to end. */
record Scale(double low, double high, double start, double end) {
    double pixel(double value) {
        return start + (value - low) / (high - low) * (end - start);
    }

    /** Round values within the range, at least 45 pixels apart. */
    List<Double> ticks() {
        double step = step();
        List<Double> ticks = new ArrayList<>();
        for (long i = (long) Math.ceil(low / step - 1e-9); i * step <= high + step * 1e-9; i++) {
            ticks.add(i * step);
        }
        return ticks;
    }

    String label(double tick) {
        return Decimals.fixed(tick, (int) Math.max(0, Math.min(6, -Math.floor(Math.log10(step()) + 1e-9))));
    }

    private double step() {
        return roundUp((high - low) * 45 / Math.max(45, Math.abs(end - start)));
    }

    /** The least of 1, 2 or 5 times a power of ten that is no less than a positive value. */
    static double roundUp(double value) {
        double power = Math.pow(10, Math.floor(Math.log10(value)));
        double digits = value / power;
        return power * (digits <= 1 ? 1 : digits <= 2 ? 2 : digits <= 5 ? 5 : 10);
    }
}
