package org.sinkd.radio;

import java.time.Duration;

/**
 * How long a radio is given.
 *
 * @param firstRetry before a lost port is opened again; it doubles at each failure, up to {@code longestRetry}
 * @param silence without a frame, after which a radio is silent or babbling, and its dialogue is held again
 * @param backlog from the opening of a port, in which what its radio had buffered comes
 */
record Patience(Duration firstRetry, Duration longestRetry, Duration silence, Duration backlog) {
    static final Patience DEFAULT =
            new Patience(Duration.ofMillis(250), Duration.ofSeconds(4), Duration.ofSeconds(15), Duration.ofMillis(500));
}
