package org.sinkd.radio;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;

/** Counts what decoders find, and passes their reports on. Any thread may read it. */
public class Tally implements Decoder.Output {
    /** What is counted. */
    public enum Count {
        BYTES,
        FRAMES,
        REPORTS,
        HEARTBEATS,
        REJECTED,
        IGNORED,
        LOST,
        REPEATED,
        REBOOTS,
        CONNECTIONS;

        String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final Map<Count, AtomicLong> counts = new EnumMap<>(Count.class);
    private final Radio.Listener listener;
    private volatile String advice = "";

    public Tally(Radio.Listener listener) {
        this.listener = listener;
        for (Count count : Count.values()) {
            counts.put(count, new AtomicLong());
        }
    }

    public final void add(Count count, long more) {
        requireNonNull(counts.get(count)).addAndGet(more);
    }

    public final long get(Count count) {
        return requireNonNull(counts.get(count)).get();
    }

    /** Every count, by its name in lower case. */
    public final Map<String, Long> counts() {
        Map<String, Long> named = new LinkedHashMap<>();
        for (Count count : Count.values()) {
            named.put(count.word(), get(count));
        }
        return Collections.unmodifiableMap(named);
    }

    /** Why the radio gives no reports, and the remedy; empty if that is not known, or if a report has come since. */
    public final String advice() {
        return advice;
    }

    @Override
    public void frame() {
        add(Count.FRAMES, 1);
    }

    @Override
    public void heard(Heard report) {
        add(Count.REPORTS, 1);
        if (!advice.isEmpty()) {
            advice = "";
        }
        listener.heard(report);
    }

    @Override
    public void heartbeat(Heartbeat heartbeat) {
        add(Count.HEARTBEATS, 1);
        listener.heartbeat(heartbeat);
    }

    @Override
    public void rejected(String reason) {
        add(Count.REJECTED, 1);
    }

    @Override
    public void ignored() {
        add(Count.IGNORED, 1);
    }

    @Override
    public void lost(int frames) {
        add(Count.LOST, frames);
    }

    @Override
    public void repeated() {
        add(Count.REPEATED, 1);
    }

    @Override
    public void advise(String remedy) {
        advice = remedy;
    }

    @Override
    public void rebooted() {
        add(Count.REBOOTS, 1);
    }
}
