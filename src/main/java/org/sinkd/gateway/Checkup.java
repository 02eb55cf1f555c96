package org.sinkd.gateway;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import org.sinkd.core.Health;
import org.sinkd.gateway.Troubles.Trouble;
import org.sinkd.io.Text;
import org.sinkd.tracking.Refusal;

/** Judges the daemon's health from outside the engine's thread, so that it can also tell when that has stalled. */
final class Checkup {
    /** Seconds without a turn of the engine that count as a stall. */
    private static final double STALL = 15;

    /** Seconds for which a count must stand still before its trouble is over. */
    private static final double CALM = 30;

    private static final int MOST_ANCHORS_NAMED = 5;

    /** A radio is silent whenever its tags are away, and a file ends. */
    private static final Set<String> HARMLESS_STATES = Set.of("silent", "ended");

    private final Timeline timeline;
    private final Troubles troubles;
    private final Radios radios;
    private final BrokerLink broker;
    private final double started;
    private final Counter turns = new Counter();
    private final Counter shed = new Counter();
    private final Counter refused = new Counter();
    private final Counter late = new Counter();
    private final Counter unknown = new Counter();
    private final Counter failures = new Counter();

    /** Remembers when a count last rose. */
    private static final class Counter {
        private long count;
        private double changed = Double.NEGATIVE_INFINITY;

        double stillFor(long latest, double now) {
            if (latest != count) {
                count = latest;
                changed = now;
            }
            return now - changed;
        }
    }

    Checkup(Timeline timeline, Troubles troubles, Radios radios, BrokerLink broker) {
        this.timeline = timeline;
        this.troubles = troubles;
        this.radios = radios;
        this.broker = broker;
        this.started = timeline.now();
    }

    /** The daemon's health, given how many turns the engine has taken and what it knew after the last. */
    synchronized Health examine(long turnsTaken, Vitals vitals) {
        double now = timeline.now();
        judgeEngine(turnsTaken, vitals, now);
        List<String> problems = new ArrayList<>(troubles.problems());
        List<String> warnings = new ArrayList<>(troubles.warnings());
        problems.addAll(broker.problems());
        warnings.addAll(broker.warnings());
        List<Health.Radio> ports = radios.health();
        for (Health.Radio radio : ports) {
            if (!radio.problem().isEmpty()) {
                List<String> list = HARMLESS_STATES.contains(radio.state()) ? warnings : problems;
                list.add("radio " + Text.printable(radio.port()) + ": " + radio.problem());
            }
        }
        vitals.unmetNeed().ifPresent(problems::add);
        warnOfTracking(vitals.tracking(), now, warnings);
        warnOfLostAnchors(vitals.anchors(), warnings);
        new TreeMap<>(vitals.anchorFaults())
                .forEach((id, fault) -> warnings.add(
                        "anchor " + Text.quoted(id) + " seems " + fault.label().replace("anchor_", "")
                                + "; check it, and calibrate again if it has to stay so"));
        return new Health(
                timeline.toWall(now),
                now - started,
                List.copyOf(problems),
                List.copyOf(warnings),
                vitals.tracking(),
                ports,
                vitals.anchors(),
                broker.counts(),
                ProcessResources.now());
    }

    private void judgeEngine(long turnsTaken, Vitals vitals, double now) {
        long shedReports = vitals.tracking().dropped().getOrDefault(Refusal.OVERLOAD.label(), 0L);
        troubles.set(
                Trouble.STALLED,
                turns.stillFor(turnsTaken + 1, now) > STALL,
                "the engine has stalled; systemd's watchdog will restart the daemon");
        troubles.set(
                Trouble.OVERLOAD,
                shed.stillFor(shedReports + vitals.skippedPeriods(), now) < CALM,
                "overloaded, so tags get fewer positions; lengthen the period, track fewer tags, or share them"
                        + " among instances");
    }

    /** The engine logs these itself. */
    private void warnOfTracking(Health.Tracking tracking, double now, List<String> warnings) {
        if (refused.stillFor(tracking.dropped().getOrDefault(Refusal.TAG_LIMIT.label(), 0L), now) < CALM) {
            warnings.add("refusing new tags; under [tags], raise limit or add an allow list");
        }
        if (late.stillFor(tracking.dropped().getOrDefault(Refusal.LATE.label(), 0L), now) < CALM) {
            warnings.add("dropping reports that come too late; raise delay under [tracking] to wait for them");
        }
        if (unknown.stillFor(tracking.dropped().getOrDefault(Refusal.UNKNOWN_ANCHOR.label(), 0L), now) < CALM) {
            warnings.add("ignoring reports from anchors that the site lacks; the log has the lines to add");
        }
        if (failures.stillFor(tracking.trackerFailures(), now) < CALM) {
            warnings.add("a tag's tracker has failed and started afresh; the log names the tag");
        }
    }

    private static void warnOfLostAnchors(List<Health.Anchor> anchors, List<String> warnings) {
        List<String> lost = anchors.stream()
                .filter(anchor -> !anchor.online() && anchor.silence().isPresent())
                .map(anchor -> Text.quoted(anchor.id()))
                .toList();
        if (!lost.isEmpty()) {
            int named = Math.min(lost.size(), MOST_ANCHORS_NAMED);
            warnings.add((lost.size() == 1 ? "an anchor has" : lost.size() + " anchors have") + " fallen silent: "
                    + String.join(", ", lost.subList(0, named)) + (named < lost.size() ? ", ..." : ""));
        }
    }
}
