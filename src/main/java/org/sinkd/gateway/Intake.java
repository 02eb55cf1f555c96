package org.sinkd.gateway;

import java.util.Map;
import java.util.function.Consumer;
import org.sinkd.core.Report;
import org.sinkd.tracking.Refusal;

/** Takes what the readers have left: notes which anchors are alive, and drops copies and what there is no time for. */
final class Intake {
    private final Inbox inbox;
    private final AnchorPresence presence;
    private final LoadShedder shedder;
    private final Duplicates duplicates = new Duplicates();
    private long copies;
    private long shed;

    Intake(Inbox inbox, AnchorPresence presence, LoadShedder shedder) {
        this.inbox = inbox;
        this.presence = presence;
        this.shedder = shedder;
    }

    void drain(double now, double period, Consumer<Report> engine) {
        inbox.drainHeartbeats().forEach(beat -> presence.heartbeat(beat.anchor(), beat.battery(), now));
        for (Arrival arrival : inbox.drain()) {
            Report report = arrival.report();
            if (duplicates.isCopy(arrival)) {
                copies++;
                continue;
            }
            presence.report(report.anchor(), now);
            if (arrival.forwarded()) {
                continue;
            }
            if (shedder.admits(report, period)) {
                engine.accept(report);
            } else {
                shed++;
            }
        }
    }

    /** The reports that never reached the engine, by reason. */
    Map<String, Long> dropped() {
        return Map.of("duplicate", copies, Refusal.OVERLOAD.label(), shed + inbox.dropped());
    }
}
