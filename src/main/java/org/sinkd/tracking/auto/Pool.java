package org.sinkd.tracking.auto;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.sinkd.core.Kind;
import org.sinkd.core.Point;
import org.sinkd.tracking.Reading;

/**
 * Pools one tag's readings into an observation per sensor. A hundred readings from one place share their errors, so
 * they count for far fewer.
 */
final class Pool {
    /** Seconds for which a kind of measurement is still counted on after it was last heard. */
    private static final double MEMORY = 5;

    /** Deviations from the median beyond which a reading is left out. */
    private static final double GATE = 4;

    /** No true reading is larger, and the square of a larger one could overflow a float. */
    private static final double WILDEST = 1e6;

    /** The noise of n readings averages out as that of n to this power. */
    private static final double AVERAGING = 0.7;

    /** Seconds over which a steady error is taken to renew itself, even for a tag that stands. */
    private static final double RENEWAL = 30;

    /** What an uncalibrated RSSI counts for beside angles or ranges. */
    private static final double RSSI_BESIDE = 0.5;

    private final Workshop workshop;
    private final double height;
    private final Scatter scatter = new Scatter();

    /** By the sensor's number. */
    private final Map<Integer, Double> lastHeard = new HashMap<>();

    private double geometricAt = Double.NEGATIVE_INFINITY;
    private double preciseAt = Double.NEGATIVE_INFINITY;

    Pool(Workshop workshop, double height) {
        this.workshop = workshop;
        this.height = height;
    }

    /** Whether angles or ranges have come lately. */
    boolean isGeometric(double time) {
        return time - geometricAt < MEMORY;
    }

    /** Whether precise ranges have come lately. */
    boolean isPrecise(double time) {
        return time - preciseAt < MEMORY;
    }

    /** The sensors that have read the tag lately. */
    List<Sensor> sensors(double time) {
        List<Sensor> sensors = new ArrayList<>();
        lastHeard.forEach((number, heard) -> {
            if (time - heard < MEMORY) {
                sensors.add(sensor(number));
            }
        });
        return sensors;
    }

    /** The observations of the slice that ends at {@code end}, for a tag that is about {@code near}. */
    List<Observation> observe(List<Reading> readings, double end, Point near) {
        List<Observation> observations = new ArrayList<>();
        bySensor(readings).forEach((number, own) -> {
            Sensor sensor = sensor(number);
            // Beside precise ranges, signal strength only adds error.
            if (sensor.kind() != Kind.RSSI || !isPrecise(end)) {
                observations.add(observe(sensor, own, end, near));
                lastHeard.put(number, end);
            }
        });
        return observations;
    }

    /** Forgets what was heard, so that the same readings count in full again. */
    void clear() {
        lastHeard.clear();
    }

    private Sensor sensor(int number) {
        return scatter.adjusted(workshop.sensors().get(number));
    }

    private Map<Integer, List<Reading>> bySensor(List<Reading> readings) {
        Map<Integer, List<Reading>> groups = new TreeMap<>();
        for (Reading reading : readings) {
            for (Kind kind : Kind.ALL) {
                Sensor sensor = workshop.sensor(reading.anchor(), kind);
                if (reading.has(kind) && sensor.link().informs(height)) {
                    groups.computeIfAbsent(sensor.number(), number -> new ArrayList<>())
                            .add(reading);
                    if (sensor.isAssumedRange()) {
                        scatter.hear(sensor, reading);
                    }
                    geometricAt = kind == Kind.RSSI ? geometricAt : reading.time();
                    preciseAt = scatter.adjusted(sensor).isPrecise() ? reading.time() : preciseAt;
                }
            }
        }
        return groups;
    }

    private Observation observe(Sensor sensor, List<Reading> readings, double end, Point near) {
        Kind kind = sensor.kind();
        double median = median(kind, readings);
        double gate = GATE * sensor.deviation();
        double offsets = 0;
        double ages = 0;
        int kept = 0;
        for (Reading reading : readings) {
            double offset = kind.difference(reading.value(kind), median);
            if (Math.abs(offset) <= gate) {
                offsets += offset;
                ages += end - reading.time();
                kept++;
            }
        }
        double independent = sensor.isIdeal() || kept == 1 ? kept : Math.pow(kept, AVERAGING);
        double noise = sensor.noise() * sensor.noise() / independent;
        double spread = sensor.spreadFactor() * sensor.link().spread(near.x(), near.y());
        double steady = spread * spread;
        double value = sensor.corrected(Math.max(-WILDEST, Math.min(WILDEST, median + offsets / kept)));
        return new Observation(sensor, value, ages / kept, noise, steady, weight(sensor, end, noise, steady));
    }

    /** One of the values themselves, so that the gate around it is never empty. */
    private static double median(Kind kind, List<Reading> readings) {
        double first = readings.get(0).value(kind);
        if (readings.size() == 1) {
            return first;
        }
        List<Reading> sorted = new ArrayList<>(readings);
        sorted.sort(Comparator.comparingDouble(reading -> kind.difference(reading.value(kind), first)));
        return sorted.get((sorted.size() - 1) / 2).value(kind);
    }

    /** A series with correlation r averages like independent values of (1 + r) / (1 - r) times the variance. */
    private double weight(Sensor sensor, double end, double noise, double steady) {
        // Ranges follow a walk so closely that discounting them costs more in lag than it saves.
        if (sensor.isIdeal() || sensor.kind() == Kind.RANGE) {
            return 1;
        }
        double since = Math.max(1e-3, end - lastHeard.getOrDefault(sensor.number(), Double.NEGATIVE_INFINITY));
        double rate =
                1 / RENEWAL + workshop.site().tags().maxSpeed() / sensor.link().correlation();
        double alike = Math.exp(-since * rate);
        double news = (noise + steady) / (noise + steady * (1 + alike) / (1 - alike));
        boolean misleads = sensor.kind() == Kind.RSSI && !sensor.link().calibrated() && isGeometric(end);
        return misleads ? RSSI_BESIDE * news : news;
    }
}
