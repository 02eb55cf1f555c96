package org.sinkd.calibration.watch;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.sinkd.core.Event;
import org.sinkd.core.Fix;
import org.sinkd.core.Ids;
import org.sinkd.core.Kind;
import org.sinkd.core.Report;
import org.sinkd.io.Decimals;
import org.sinkd.io.Text;
import org.sinkd.measurement.MeasurementModel;
import org.sinkd.site.Anchors;

/**
 * Follows the anchors' drift, and raises an event when one goes deaf or seems moved or turned. Like the engine, it
 * serves one thread, reads no clock and does no I/O.
 */
public final class Watch {
    /** Seconds. A finding counts once two rounds in a row have made it. */
    private static final double ROUND = 120;

    /** Rounds between two requests to store, which spares the SD card. */
    private static final int ROUNDS_PER_STORE = 30;

    private final Listener listener;
    private final Map<String, Event.Type> faults = new TreeMap<>();
    private final Map<String, Event.Type> suspicions = new HashMap<>();
    private MeasurementModel base;
    private MeasurementModel drifted;
    private Memory memory;
    private Traffic traffic;
    private String stored;
    private int roundsUntilStore;
    private double latest;
    private double roundStart = Double.NaN;

    /** Hears what the watch concludes. */
    public interface Listener {
        /** An anchor is deaf, moved or turned; or it is found, which here means that it is well again. */
        void event(Event event);

        /** The engine should go on with this model. */
        void adjusted(MeasurementModel model, String why);

        /** Text to keep for {@link #restore}, given at most hourly. */
        void remember(String json);
    }

    /** For the site with its stored calibration. */
    public Watch(MeasurementModel model, Listener listener) {
        this.listener = listener;
        this.base = model;
        this.drifted = model;
        this.memory = new Memory(model);
        this.traffic = new Traffic(model);
        this.stored = memory.toJson();
    }

    /** Carries on from before a restart, as far as the text is sound and still fits the model. */
    public void restore(String json) {
        memory = Memory.fromJson(json, base);
        drifted = memory.drifted();
        stored = json;
    }

    /** Goes on with a changed site or calibration, and starts afresh on each anchor that it changes. */
    public void reconfigure(MeasurementModel model) {
        Memory kept = Memory.fromJson(memory.toJson(), model);
        for (String id : List.copyOf(faults.keySet())) {
            int now = model.site().anchors().numberOf(id);
            if (now < 0) {
                faults.remove(id);
            } else if (kept.stamp(now) != memory.stamp(base.site().anchors().numberOf(id))) {
                faults.remove(id);
                listener.event(new Event(latest, Event.Type.ANCHOR_FOUND, id, "its position or calibration is new"));
            }
        }
        suspicions.clear();
        base = model;
        memory = kept;
        drifted = kept.drifted();
        traffic = new Traffic(model);
    }

    /** The model with the drift that has been accepted. */
    public MeasurementModel model() {
        return drifted;
    }

    /** By anchor id. */
    public Map<String, Event.Type> faults() {
        return Map.copyOf(faults);
    }

    /** Takes every report, those of anchors that are heard as tags among them. */
    public void accept(Report report) {
        int anchor = base.site().anchors().numberOf(report.anchor());
        if (anchor >= 0) {
            String tag = Ids.canonical(report.tag());
            if (memory.references().place(tag).isPresent()) {
                memory.references().add(anchor, tag, report);
            } else {
                traffic.add(anchor, tag, report);
            }
        }
    }

    public void accept(Fix fix) {
        traffic.add(fix);
    }

    /** It is now this time. A clock that steps either way only ends a round early. */
    public void advanceTo(double now) {
        latest = now;
        if (Double.isNaN(roundStart)) {
            roundStart = now;
        } else if (Math.abs(now - roundStart) >= ROUND) {
            roundStart = now;
            memory.references().endRound();
            judge();
            followDrift();
            store();
        }
    }

    private void judge() {
        List<Optional<Finding>> byTraffic = traffic.endRound();
        for (int anchor = 0; anchor < byTraffic.size(); anchor++) {
            String id = base.site().anchors().get(anchor).id();
            Optional<Finding> byReferences = memory.references().finding(anchor);
            Optional<Finding> byTags = byTraffic.get(anchor);
            byReferences
                    .filter(Finding::isFault)
                    .or(() -> byTags)
                    .or(() -> byReferences)
                    .ifPresent(finding -> note(id, finding));
        }
    }

    private void note(String anchor, Finding finding) {
        boolean repeated = suspicions.put(anchor, finding.type()) == finding.type();
        // One event for each spell of trouble, even if its look changes.
        if (repeated && finding.isFault() != faults.containsKey(anchor)) {
            faults.compute(anchor, (id, former) -> finding.isFault() ? finding.type() : null);
            listener.event(new Event(latest, finding.type(), anchor, finding.detail()));
        }
    }

    private void followDrift() {
        Anchors anchors = base.site().anchors();
        List<String> changes = new ArrayList<>();
        for (int anchor = 0; anchor < anchors.size(); anchor++) {
            String id = anchors.get(anchor).id();
            for (Kind kind : Kind.ALL) {
                OptionalDouble offset =
                        Drift.update(kind, memory.references().measured(anchor, kind), memory.offset(anchor, kind));
                // No offset describes an anchor that is somewhere else.
                if (offset.isPresent() && suspicions.get(id) != Event.Type.ANCHOR_MOVED) {
                    memory.setOffset(anchor, kind, offset.getAsDouble());
                    changes.add("anchor " + Text.quoted(id) + " " + kind.label() + " "
                            + Decimals.fixed(offset.getAsDouble(), 2) + " " + kind.unit());
                }
            }
        }
        if (!changes.isEmpty()) {
            drifted = memory.drifted();
            listener.adjusted(drifted, "following drift: " + String.join(", ", changes));
        }
    }

    private void store() {
        roundsUntilStore = Math.max(0, roundsUntilStore - 1);
        String json = roundsUntilStore == 0 ? memory.toJson() : stored;
        if (!json.equals(stored)) {
            stored = json;
            roundsUntilStore = ROUNDS_PER_STORE;
            listener.remember(json);
        }
    }
}
