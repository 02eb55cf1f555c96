package org.sinkd.recording;

import java.util.List;
import java.util.Map;

/** A column of an input file: the names that a header may give it, and its units. */
enum Column {
    TIME(Units.TIME, "time", "timestamp", "datetime"),
    ANCHOR(Units.ID, "anchor"),
    TAG(Units.ID, "tag"),
    RSSI(Map.of("dbm", 1.0, "db", 1.0), "rssi", "rss"),
    AZIMUTH(Units.ANGLE, "azimuth"),
    ELEVATION(Units.ANGLE, "elevation"),
    RANGE(Units.LENGTH, "range"),
    X(Units.LENGTH, "x"),
    Y(Units.LENGTH, "y"),
    Z(Units.LENGTH, "z");

    /** How many of each unit make one of sinkd's. */
    @SuppressWarnings("ImmutableEnumChecker") // Map.of
    final Map<String, Double> units;

    @SuppressWarnings("ImmutableEnumChecker") // List.of
    final List<String> names;

    Column(Map<String, Double> units, String... names) {
        this.units = units;
        this.names = List.of(names);
    }

    String label() {
        return names.get(0);
    }

    private static final class Units {
        static final Map<String, Double> ID = Map.of("id", 1.0);
        static final Map<String, Double> TIME =
                Map.of("s", 1.0, "sec", 1.0, "seconds", 1.0, "utc", 1.0, "ms", 1e3, "us", 1e6, "µs", 1e6, "ns", 1e9);
        static final Map<String, Double> ANGLE =
                Map.of("deg", 1.0, "degrees", 1.0, "°", 1.0, "rad", Math.PI / 180, "radians", Math.PI / 180);
        static final Map<String, Double> LENGTH =
                Map.of("m", 1.0, "metres", 1.0, "meters", 1.0, "cm", 1e2, "mm", 1e3, "ft", 1 / 0.3048);
    }
}
