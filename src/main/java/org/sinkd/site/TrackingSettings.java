package org.sinkd.site;

/**
 * The {@code [tracking]} section. Times are in seconds.
 *
 * @param timeout the silence after which a tag is lost
 * @param delay how long after its end a period waits for late reports
 * @param lag how far past its own time a fix may look, for smoothing
 * @param processNoise q in m²/s³, for the published trackers
 */
public record TrackingSettings(
        String tracker, double period, double timeout, double delay, double lag, double processNoise) {
    public static final int LONGEST_LAG = 600;

    static TrackingSettings read(Table table, Vocabulary vocabulary) {
        return new TrackingSettings(
                vocabulary.tracker(table, "tracker", "auto"),
                table.number("period", 1, 0.01, 3600),
                table.number("timeout", 30, 0.01, 604_800),
                table.number("delay", 0, 0, 600),
                table.number("lag", 0, 0, LONGEST_LAG),
                table.number("process_noise", 0.0025, 0, 1000));
    }

    public TrackingSettings withTracker(String name) {
        return new TrackingSettings(name, period, timeout, delay, lag, processNoise);
    }

    public TrackingSettings withLag(double seconds) {
        return new TrackingSettings(tracker, period, timeout, delay, seconds, processNoise);
    }

    /** The whole periods that fit within the lag. */
    public int lagPeriods() {
        return (int) (lag / period + 1e-9);
    }
}
