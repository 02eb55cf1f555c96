package org.sinkd.tracking;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sinkd.core.Event;
import org.sinkd.core.Fix;
import org.sinkd.core.Ids;
import org.sinkd.core.Report;
import org.sinkd.site.Tag;

/** One tag within the engine: the readings that wait for their period to close, and its tracker. */
final class Track {
    private static final Comparator<Reading> BY_TIME_AND_ANCHOR = (a, b) ->
            a.time() == b.time() ? Integer.compare(a.anchor(), b.anchor()) : Double.compare(a.time(), b.time());

    /** As first heard, which is how fixes spell it. */
    private final String id;

    private final Engine.Listener listener;
    private final boolean stranger;

    /** How many anchors heard the tag in each period whose fix is still owed. */
    private final NavigableMap<Double, Integer> anchorCounts = new TreeMap<>();

    /** The latest estimate under each id that was announced: the tag's, or one per emitter. */
    private final Map<String, Estimate> announced = new LinkedHashMap<>();

    private List<Reading> waiting = new ArrayList<>();
    private Tag tag;
    private @Nullable Tracker tracker;
    private double lastHeard = Double.NEGATIVE_INFINITY;
    private State state = State.NEW;

    private enum State {
        /** It has had no fix since it was first heard, or last lost. */
        NEW,
        /** A stranger that was heard in one period only. */
        PASSING,
        ESTABLISHED
    }

    Track(String id, Tag tag, boolean stranger, Engine.Listener listener) {
        this.stranger = stranger;
        this.id = id;
        this.tag = tag;
        this.listener = listener;
    }

    String id() {
        return id;
    }

    int waiting() {
        return waiting.size();
    }

    /** Whether it was heard in one period and has since been silent, as the addresses of a flood are. */
    boolean isPasserBy() {
        return state == State.PASSING && waiting.isEmpty();
    }

    void add(Report report, int anchor) {
        double rssi = report.rssi() - tag.powerOffset();
        waiting.add(new Reading(report.time(), anchor, rssi, report.azimuth(), report.elevation(), report.range()));
    }

    /**
     * Runs a period, or ends the track if its silence has outlasted the timeout. The outcome depends on the readings'
     * times and not on the order in which they came, so a replay in order of time agrees with the live run.
     */
    void close(long period, Periods periods, Method method, double timeout) {
        double end = periods.end(period);
        if (state == State.NEW) {
            waiting.removeIf(reading -> periods.end(period - 1) - reading.time() > timeout);
        }
        int due = countDue(period, periods);
        if (state == State.NEW && due < (stranger ? 2 : 1)) {
            return;
        }
        List<Reading> readings = take(due);
        if (state == State.NEW) {
            boolean brief = stranger && periods.containing(readings.get(0).time()) == period;
            state = brief ? State.PASSING : State.ESTABLISHED;
            bringForward(readings, period, periods);
        } else if (!readings.isEmpty()) {
            state = State.ESTABLISHED;
        }
        if (!readings.isEmpty()) {
            lastHeard = readings.get(readings.size() - 1).time();
        } else if (end - lastHeard > timeout) {
            lose(end);
            return;
        }
        anchorCounts.put(end, countAnchors(readings));
        if (tracker == null) {
            tracker = start(method);
        }
        tracker.step(end, readings, this::publish);
        if (id.isEmpty()) {
            loseAbandonedEmitters(end);
        }
    }

    /** Of the readings that are due, keeps those of the last period in which there are any. Returns how many went. */
    int thin(long period, Periods periods) {
        int due = countDue(period, periods);
        if (due == 0 || (state == State.NEW && due <= 2)) {
            return 0;
        }
        int stale = countDue(periods.containing(waiting.get(due - 1).time()) - 1, periods);
        // A stranger needs two readings to be tracked at all.
        int shed = state == State.NEW ? Math.min(stale, due - 2) : stale;
        waiting.subList(0, shed).clear();
        return shed;
    }

    boolean isOver() {
        return state == State.NEW && waiting.isEmpty();
    }

    /** Gives the fixes that a lag holds back, and lets the tracker go. */
    void flush() {
        Tracker finished = tracker;
        tracker = null;
        if (finished != null) {
            finished.flush(this::publish);
        }
        anchorCounts.clear();
    }

    /** Forgets a tracker that failed; the next period starts a new one. */
    void discardTracker() {
        tracker = null;
        anchorCounts.clear();
    }

    void lose(double time) {
        state = State.NEW;
        lastHeard = Double.NEGATIVE_INFINITY;
        try {
            flush();
        } finally {
            announced.keySet().forEach(name -> listener.event(new Event(time, Event.Type.TAG_LOST, name, "")));
            announced.clear();
        }
    }

    /** Moves to a changed site, in which anchors have new numbers, or -1 if they are gone. */
    void adopt(Tag described, IntUnaryOperator renumbered, Method method) {
        double gain = tag.powerOffset() - described.powerOffset();
        waiting.replaceAll(old -> new Reading(
                old.time(),
                renumbered.applyAsInt(old.anchor()),
                old.rssi() + gain,
                old.azimuth(),
                old.elevation(),
                old.range()));
        waiting.removeIf(reading -> reading.anchor() < 0);
        tag = described;
        flush();
        if (!announced.isEmpty()) {
            tracker = start(method);
            announced.values().forEach(tracker::resume);
        }
    }

    private Tracker start(Method method) {
        return method.start(tag, Ids.stableHash(id));
    }

    private int countDue(long period, Periods periods) {
        waiting.sort(BY_TIME_AND_ANCHOR);
        int due = waiting.size();
        while (due > 0 && periods.containing(waiting.get(due - 1).time()) > period) {
            due--;
        }
        return due;
    }

    /** Hands over the list itself, as nearly always the whole of it is due. */
    private List<Reading> take(int due) {
        List<Reading> taken = waiting;
        List<Reading> later = taken.subList(due, taken.size());
        waiting = new ArrayList<>(taken.size());
        waiting.addAll(later);
        later.clear();
        return taken;
    }

    /** A stranger's first reading, which waited for a second, joins that one's period unless it is stale. */
    private static void bringForward(List<Reading> readings, long period, Periods periods) {
        readings.removeIf(reading -> !periods.canRestamp(reading.time(), period));
        readings.replaceAll(
                reading -> periods.containing(reading.time()) < period ? reading.at(periods.start(period)) : reading);
        readings.sort(BY_TIME_AND_ANCHOR);
    }

    private static int countAnchors(List<Reading> readings) {
        BitSet anchors = new BitSet();
        readings.forEach(reading -> anchors.set(reading.anchor()));
        return anchors.cardinality();
    }

    private void publish(Estimate estimate) {
        if (!estimate.isFinite()) {
            throw new ArithmeticException("its estimate is not a finite number");
        }
        String name = estimate.label().isEmpty() ? id : estimate.label();
        if (announced.put(name, estimate) == null) {
            listener.event(new Event(estimate.time(), Event.Type.TAG_FOUND, name, ""));
        }
        anchorCounts.headMap(estimate.time()).clear();
        listener.fix(new Fix(
                estimate.time(),
                name,
                estimate.position(),
                tag.height(),
                estimate.velocity(),
                estimate.covariance(),
                estimate.covariance().radius95(),
                anchorCounts.getOrDefault(estimate.time(), 0),
                null));
    }

    /** An emitter is lost once the tracker has gone on to later periods without it. */
    private void loseAbandonedEmitters(double time) {
        double newest =
                announced.values().stream().mapToDouble(Estimate::time).max().orElse(time);
        for (String name : List.copyOf(announced.keySet())) {
            Estimate last = announced.get(name);
            if (last != null && last.time() < newest) {
                announced.remove(name);
                listener.event(new Event(time, Event.Type.TAG_LOST, name, ""));
            }
        }
    }
}
