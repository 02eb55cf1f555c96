package org.sinkd.core;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * How the daemon is doing at one moment. Totals count from its start, and every number is finite.
 *
 * @param time on the wall clock, in seconds since 1970
 * @param uptime in seconds
 * @param problems a sentence for each part of the job that is not being done
 * @param warnings a sentence for each thing that makes the job worse without stopping it
 * @param anchors in the site's order
 * @param broker absent on a site with no broker
 */
public record Health(
        double time,
        double uptime,
        List<String> problems,
        List<String> warnings,
        Tracking tracking,
        List<Radio> radios,
        List<Anchor> anchors,
        Optional<Broker> broker,
        Resources resources) {

    public boolean isHealthy() {
        return problems.isEmpty();
    }

    /**
     * The engine's work.
     *
     * @param tags how many are being tracked now
     * @param reports how many the engine took
     * @param reportRate per second, of late
     * @param dropped the reports that it did not take, by a reason such as {@code late} or {@code overload}
     * @param load the share of the time, of late, for which the engine's thread was busy
     */
    public record Tracking(
            int tags,
            long reports,
            double reportRate,
            long fixes,
            double fixRate,
            Map<String, Long> dropped,
            long trackerFailures,
            double load) {}

    /**
     * One radio.
     *
     * @param state one word, such as {@code receiving}
     * @param problem what is wrong and its remedy; empty if nothing is
     * @param counts totals by name, such as {@code reports} and {@code rejected}
     */
    public record Radio(String port, String protocol, String state, String problem, Map<String, Long> counts) {}

    /**
     * One anchor.
     *
     * @param silence seconds since its last report or heartbeat; absent if it has never been heard
     * @param battery in percent, as its last heartbeat gave it
     */
    public record Anchor(String id, boolean online, OptionalDouble silence, long reports, OptionalDouble battery) {}

    /** The link to the broker, and its messages. */
    public record Broker(
            boolean connected,
            long published,
            long dropped,
            int eventsWaiting,
            long eventsDropped,
            long received,
            long rejected,
            long forwarded) {}

    /** What the process holds. The heap is in bytes, and includes garbage that is not yet collected. */
    public record Resources(long heapUsed, long heapLimit, int threads, int descriptors) {}
}
