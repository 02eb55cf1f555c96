package org.sinkd.tracking.emitters;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.sinkd.core.Point;
import org.sinkd.site.Site;
import org.sinkd.tracking.Estimate;
import org.sinkd.tracking.Reading;
import org.sinkd.tracking.Tracker;
import org.sinkd.tracking.emitters.PowerField.Triggered;
import org.sinkd.tracking.filter.Located;
import org.sinkd.tracking.filter.SnapshotTracker;

/**
 * Locates a known number of emitters afresh in each period, from MaxLoc or PriorLoc: Adhami and Ghazizadeh, 3.3. It
 * knows no velocities; in a silence the fixes stay, and their radii grow.
 */
final class SearchTracker implements Tracker {
    private final PowerField field;
    private final Search search;
    private final boolean priorLoc;
    private final double maxSpeed;
    private final List<String> labels;

    /** In the order of the labels; empty until the first fix. */
    private final List<Estimate> last = new ArrayList<>();

    private boolean sound;

    interface Search {
        List<Point> from(List<Point> start, PowerFit fit);
    }

    SearchTracker(Site site, PowerField field, List<String> labels, Search search) {
        this.field = field;
        this.search = search;
        this.priorLoc = site.methods().hybrid().priorLoc();
        this.maxSpeed = site.tags().maxSpeed();
        this.labels = labels;
    }

    @Override
    public void step(double time, List<Reading> readings, Consumer<Estimate> out) {
        List<Triggered> triggered = field.triggered(readings);
        if (triggered.isEmpty()) {
            sound = false;
        } else {
            locate(time, new PowerFit(field, triggered));
        }
        last.forEach(estimate -> out.accept(SnapshotTracker.carried(estimate, time, maxSpeed)));
    }

    @Override
    public void resume(Estimate former) {
        if (last.isEmpty()) {
            begin(former.time());
        }
        last.replaceAll(held -> held.label().equals(former.label()) ? former : held);
    }

    /** Until it is located, an emitter could be anywhere. */
    private void begin(double time) {
        Located anywhere = Located.anywhereIn(field.area());
        for (String label : labels) {
            last.add(new Estimate(time, anywhere.position(), Point.ZERO, anywhere.covariance(), label));
        }
    }

    private void locate(double time, PowerFit fit) {
        if (last.isEmpty()) {
            begin(time);
        }
        List<Point> prior = last.stream().map(Estimate::position).toList();
        List<Point> found = search.from(priorLoc && sound ? prior : maxLoc(fit.triggered(), prior), fit);
        List<Point> ordered = Labels.matched(prior, found, Point::distanceTo);
        List<Located> places = fit.rescaled(ordered).located(ordered, field.area());
        for (int k = 0; k < labels.size(); k++) {
            last.set(
                    k,
                    new Estimate(time, ordered.get(k), Point.ZERO, places.get(k).covariance(), labels.get(k)));
        }
        sound = fit.isSound(ordered);
    }

    /** With fewer groups than emitters, the rest start where they last were. */
    private List<Point> maxLoc(List<Triggered> triggered, List<Point> prior) {
        List<Point> starts = new ArrayList<>();
        List<Point> unclaimed = new ArrayList<>(prior);
        for (List<Triggered> group : Grouping.groups(triggered, labels.size())) {
            Point start = Grouping.maxLoc(group, field.area());
            starts.add(start);
            unclaimed.remove(Collections.min(unclaimed, Comparator.comparingDouble(start::distanceTo)));
        }
        starts.addAll(unclaimed);
        return starts;
    }
}
