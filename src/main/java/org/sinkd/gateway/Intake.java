package org.sinkd.gateway;

import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.sinkd.core.Report;
import org.sinkd.gateway.Arrival.Status;
import org.sinkd.tracking.Refusal;

/** Takes what the readers have left: notes which anchors are alive, and drops copies and a radio's stale backlog. */
final class Intake {
    private final Inbox inbox;
    private final AnchorPresence presence;
    private final Duplicates duplicates = new Duplicates();
    private long copies;
    private long stale;

    Intake(Inbox inbox, AnchorPresence presence) {
        this.inbox = inbox;
        this.presence = presence;
    }

    void drain(double now, Predicate<Report> tooLate, Consumer<Report> engine) {
        inbox.drainHeartbeats().forEach(beat -> presence.heartbeat(beat.anchor(), beat.battery(), now));
        for (Arrival arrival : inbox.drain()) {
            Report report = arrival.report();
            if (duplicates.isCopy(arrival)) {
                copies++;
                continue;
            }
            presence.report(report.anchor(), now);
            if (arrival.status() == Status.BUFFERED && tooLate.test(report)) {
                // The engine would advise a longer delay, which is no remedy for this.
                stale++;
            } else if (arrival.status() != Status.FORWARDED) {
                engine.accept(report);
            }
        }
    }

    /** The reports that never reached the engine, by reason. */
    Map<String, Long> dropped() {
        return Map.of("duplicate", copies, "stale", stale, Refusal.OVERLOAD.label(), inbox.dropped());
    }
}
