package org.sinkd.calibration.survey;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.sinkd.core.Point;
import org.sinkd.core.Report;
import org.sinkd.io.InputException;
import org.sinkd.io.Text;

/** Records one leg, and saves it at each place passed, so that an interruption loses only the stretch in hand. */
final class LegJob extends Job {
    /** Seconds between waypoints after which a walk counts as abandoned. */
    static final int LONGEST_STRETCH = 300;

    /** Seconds. Two taps closer than this are one slip of the thumb. */
    private static final double SHORTEST_STRETCH = 0.5;

    /** In m/s. */
    private static final double SIMULATED_PACE = 1.4;

    private final SurveyHost host;
    private final Notebook notebook;
    private final Capture capture;
    private final BlockingQueue<Capture.Stretch> passed = new LinkedBlockingQueue<>();
    private volatile boolean cancelled;

    private LegJob(SurveyHost host, Notebook notebook, List<Point> route) {
        notebook.requireRoom();
        this.host = host;
        this.notebook = notebook;
        this.capture = new Capture(host.model().site(), notebook.survey(), route, host.now());
    }

    static LegJob standing(SurveyHost host, Notebook notebook, List<Point> route, double seconds) {
        LegJob job = new LegJob(host, notebook, route);
        job.goFor(seconds);
        job.launch();
        return job;
    }

    static LegJob walking(SurveyHost host, Notebook notebook, List<Point> route) {
        LegJob job = new LegJob(host, notebook, route);
        job.walkOn();
        job.launch();
        return job;
    }

    void offer(Report report) {
        if (!cancelled) {
            capture.offer(report);
        }
    }

    /** Takes the walker's word for reaching a waypoint; false if that is not awaited. */
    synchronized boolean pass() {
        if (cancelled || !capture.awaitsPass()) {
            return false;
        }
        if (capture.secondsSincePassing(host.now()) >= SHORTEST_STRETCH) {
            advance();
        }
        return true;
    }

    @Override
    void run() throws IOException, InterruptedException {
        try {
            while (hasMore()) {
                Capture.Stretch stretch = passed.poll(20, MILLISECONDS);
                if (stretch != null) {
                    save(stretch);
                }
            }
        } finally {
            cancelled = true;
        }
    }

    @Override
    Activity progress() {
        return capture.progress(host.now());
    }

    @Override
    void cancel(Thread worker) {
        cancelled = true;
    }

    /** Acts on the time, and tells whether anything is left to save or to wait for. */
    private synchronized boolean hasMore() {
        if (cancelled || capture.isComplete() || !passed.isEmpty()) {
            return !passed.isEmpty();
        }
        if (capture.isDue(host.now())) {
            advance();
        } else if (capture.awaitsPass() && capture.secondsSincePassing(host.now()) > LONGEST_STRETCH) {
            throw new InputException(
                    "no waypoint was passed for " + LONGEST_STRETCH + " s, so the walk ends at the last");
        }
        return true;
    }

    private void advance() {
        passed.add(capture.pass(host.now()));
        if (!capture.isComplete()) {
            walkOn();
        }
    }

    private void walkOn() {
        if (host.simulation().isPresent()) {
            goFor(capture.from().distanceTo(capture.to()) / SIMULATED_PACE);
        }
    }

    private void goFor(double seconds) {
        capture.lasts(seconds);
        host.simulation().ifPresent(tags -> tags.carry(notebook.survey().tag(), capture.from(), capture.to(), seconds));
    }

    private void save(Capture.Stretch stretch) throws IOException {
        if (stretch.leg().samples() > 0) {
            notebook.add(stretch);
        } else if (capture.isComplete() && passed.isEmpty()) {
            throw new InputException(
                    "no anchor heard " + Text.quoted(notebook.survey().tag())
                            + ", so nothing was kept; check that it is on, or record for longer");
        }
    }
}
