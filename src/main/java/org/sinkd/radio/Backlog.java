package org.sinkd.radio;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;

/**
 * Dates what waited in a radio's buffer while its port was closed. That comes first, and looks new until the radio's
 * clock jumps to the present; so a port's first reports are held briefly, and aged by the jumps that follow them. One
 * thread uses it.
 */
final class Backlog implements Radio.Listener {
    static final int MOST_HELD = 1000;

    /** Seconds. More than reports are held for, so a clock cannot have run this far meanwhile. */
    private static final double JUMP = 1;

    private final Radio.Listener listener;
    private final Deque<Heard> held = new ArrayDeque<>();
    private boolean holding;
    private long deadline;

    /** A radio's next reading of its clock, and the seconds by which the clock has jumped since. */
    private record Later(double clock, double jumped) {}

    Backlog(Radio.Listener listener) {
        this.listener = listener;
    }

    void hold(Duration time, long now) {
        holding = !time.isZero();
        deadline = now + time.toNanos();
    }

    @Override
    public void heard(Heard report) {
        if (!holding || Double.isNaN(report.clock())) {
            listener.heard(report);
            return;
        }
        held.add(report);
        if (held.size() == MOST_HELD) {
            release();
        }
    }

    @Override
    public void heartbeat(Heartbeat heartbeat) {
        listener.heartbeat(heartbeat);
    }

    void releaseIfDue(long now) {
        if (holding && now - deadline >= 0) {
            release();
        }
    }

    /** Passes on what is held, in its order, and holds nothing more. */
    void release() {
        holding = false;
        Map<String, Later> radios = new HashMap<>();
        Deque<Runnable> deliveries = new ArrayDeque<>();
        while (!held.isEmpty()) {
            Heard report = held.removeLast();
            Later later = radios.getOrDefault(report.ownerOfClock(), new Later(report.clock(), 0));
            double step = later.clock - report.clock();
            double jumped = later.jumped + (step > JUMP ? step : 0);
            radios.put(report.ownerOfClock(), new Later(report.clock(), jumped));
            deliveries.addFirst(
                    jumped > 0 ? () -> listener.buffered(report.olderBy(jumped)) : () -> listener.heard(report));
        }
        deliveries.forEach(Runnable::run);
    }
}
