package org.sinkd.recording;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.sinkd.core.Report;

/** Sorts a stream of reports that are not far out of order, in bounded memory. Equal times keep their order. */
final class TimeOrder {
    /** A report may come so many rows after its place. */
    static final int REACH = 50_000;

    private static final Comparator<Report> BY_TIME = Comparator.comparingDouble(Report::time);

    private final List<Report> held = new ArrayList<>();
    private final double patience;
    private final Consumer<Report> out;
    private double released = Double.NEGATIVE_INFINITY;
    private double nextRelease = Double.NEGATIVE_INFINITY;
    private double newest = Double.NEGATIVE_INFINITY;
    private boolean sorted = true;

    /** Reports that are {@code patience} seconds behind the latest row go out without waiting for more rows. */
    TimeOrder(double patience, Consumer<Report> out) {
        this.patience = patience;
        this.out = out;
    }

    /** Whether a report of this time can still be put in its place. */
    boolean takes(double time) {
        return time >= released;
    }

    void add(Report report) {
        sorted &= report.time() >= newest;
        newest = Math.max(newest, report.time());
        held.add(report);
        if (held.size() == 2 * REACH) {
            release(REACH, Double.POSITIVE_INFINITY);
        } else if (report.time() - patience > nextRelease && held.size() > 1) {
            // The row before must agree, so that one mistyped time cannot flush the rest.
            double due = Math.min(report.time(), held.get(held.size() - 2).time()) - patience;
            release(held.size(), due);
            nextRelease = due + patience / 10;
        }
    }

    void finish() {
        release(held.size(), Double.POSITIVE_INFINITY);
    }

    private void release(int most, double until) {
        if (!sorted) {
            held.sort(BY_TIME);
            sorted = true;
        }
        int count = 0;
        while (count < most && held.get(count).time() <= until) {
            Report next = held.get(count++);
            released = next.time();
            out.accept(next);
        }
        held.subList(0, count).clear();
    }
}
