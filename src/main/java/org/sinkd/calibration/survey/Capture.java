package org.sinkd.calibration.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.sinkd.core.Ids;
import org.sinkd.core.Point;
import org.sinkd.core.Report;
import org.sinkd.site.Site;

/**
 * A leg being recorded. The tag goes steadily from each place on its route to the next; a standing point is a route
 * from a place to itself. The engine's thread calls in, so nothing here waits or touches the disk.
 */
final class Capture {
    /** Bounds the heap that one stretch of the route can take. Of more, a random choice is kept. */
    static final int MOST_REPORTS = 50_000;

    /** Seconds for which reports may still be of where the tag was before. */
    private static final double SETTLING = 0.5;

    private final Site site;
    private final String tag;
    private final int id;
    private final List<Point> route;
    private final double began;
    private final List<Leg.Mark> marks = new ArrayList<>();
    private final List<Report> unsaved = new ArrayList<>();
    private final int[] samples;
    private final Random chance = new Random(0);
    private int heardInStretch;
    private int dropped;
    private double lastPassed;
    private double due = Double.POSITIVE_INFINITY;

    /** The leg up to the place just passed, and its reports since the place before. */
    record Stretch(Leg leg, List<Report> reports) {}

    /** Begins the survey's next leg, with the tag at the route's first place. */
    Capture(Site site, Survey survey, List<Point> route, double now) {
        this.site = site;
        this.tag = Ids.canonical(survey.tag());
        this.id = survey.nextId();
        this.route = route;
        this.began = now;
        this.lastPassed = now;
        this.samples = new int[site.anchors().size()];
        List<Leg> earlier = survey.legs();
        double start = earlier.isEmpty()
                ? 0
                : Math.ceil(earlier.get(earlier.size() - 1).end()) + SurveyFolder.pause(site);
        marks.add(new Leg.Mark(start, route.get(0)));
    }

    void offer(Report report) {
        if (Ids.canonical(report.tag()).equals(tag)) {
            keep(report);
        }
    }

    synchronized boolean isComplete() {
        return marks.size() == route.size();
    }

    synchronized Point from() {
        return route.get(marks.size() - 1);
    }

    synchronized Point to() {
        return route.get(marks.size());
    }

    /** Says how long this stretch lasts, where that is not for the surveyor to say. */
    synchronized void lasts(double seconds) {
        due = lastPassed + seconds;
    }

    synchronized boolean awaitsPass() {
        return !isComplete() && Double.isInfinite(due);
    }

    synchronized boolean isDue(double now) {
        return now >= due;
    }

    synchronized double secondsSincePassing(double now) {
        return now - lastPassed;
    }

    /** Notes that the tag is now at the next place. */
    synchronized Stretch pass(double now) {
        lastPassed = now;
        due = Double.POSITIVE_INFINITY;
        marks.add(new Leg.Mark(surveyTime(now), to()));
        dropped += heardInStretch - unsaved.size();
        heardInStretch = 0;
        int anchors = (int) Arrays.stream(samples).filter(count -> count > 0).count();
        Leg leg = new Leg(id, List.copyOf(marks), Arrays.stream(samples).sum() - dropped, dropped, anchors);
        List<Report> reports = unsaved.stream()
                .map(report -> report.at(Math.min(report.time(), leg.end())))
                .sorted(Comparator.comparingDouble(Report::time))
                .toList();
        unsaved.clear();
        return new Stretch(leg, reports);
    }

    synchronized Activity.Recording progress(double now) {
        Map<String, Integer> counts = new LinkedHashMap<>();
        for (int i = 0; i < samples.length; i++) {
            counts.put(site.anchors().get(i).id(), samples[i]);
        }
        double stretches = marks.size() - 1 + Math.min(1, (now - lastPassed) / (due - lastPassed));
        return new Activity.Recording(
                isWalk() ? route : route.subList(0, 1),
                isWalk() ? marks.size() : 1,
                Math.min(1, stretches / (route.size() - 1)),
                awaitsPass(),
                counts);
    }

    private synchronized void keep(Report report) {
        int anchor = site.anchors().numberOf(report.anchor());
        boolean current = report.time() >= Math.max(began + SETTLING, lastPassed);
        if (anchor < 0 || !current || report.isEmpty()) {
            return;
        }
        samples[anchor]++;
        heardInStretch++;
        Report stamped = report.at(surveyTime(report.time()));
        if (unsaved.size() < MOST_REPORTS) {
            unsaved.add(stamped);
        } else {
            // Reservoir sampling. Keeping every nth could fall in step with the anchors' turns.
            int slot = chance.nextInt(heardInStretch);
            if (slot < MOST_REPORTS) {
                unsaved.set(slot, stamped);
            }
        }
    }

    private boolean isWalk() {
        return !route.get(0).equals(route.get(1));
    }

    private double surveyTime(double time) {
        return Math.rint(1000 * (marks.get(0).time() + time - began)) / 1000;
    }
}
