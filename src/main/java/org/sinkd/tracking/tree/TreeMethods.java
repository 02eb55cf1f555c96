package org.sinkd.tracking.tree;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.sinkd.core.Kind;
import org.sinkd.measurement.MeasurementModel;
import org.sinkd.site.Tag;
import org.sinkd.tracking.Method;
import org.sinkd.tracking.filter.Locator;
import org.sinkd.tracking.filter.PublishedMethod;
import org.sinkd.tracking.filter.RecursiveTracker;
import org.sinkd.tracking.filter.SnapshotTracker;
import org.sinkd.tracking.filter.Update;

/** The trackers of Ahmadi and Bouallegue. */
public final class TreeMethods {
    private static final Set<Kind> RSSI = EnumSet.of(Kind.RSSI);

    private TreeMethods() {}

    public static Method tree(MeasurementModel model) {
        Function<Tag, Locator> trees = trees(model);
        return new PublishedMethod(RSSI, false, (tag, seed) -> new SnapshotTracker(model, tag, RSSI, trees.apply(tag)));
    }

    /** The tree's position as a Kalman filter's measurement, (10) to (14). */
    public static Method kalman(MeasurementModel model) {
        return filtered(model, model.site().tracking().lagPeriods());
    }

    /** The same, smoothed with the period that follows, (15) to (17), or with more if the lag is longer. */
    public static Method smoother(MeasurementModel model) {
        return filtered(model, Math.max(1, model.site().tracking().lagPeriods()));
    }

    private static Method filtered(MeasurementModel model, int lag) {
        Function<Tag, Locator> trees = trees(model);
        return new PublishedMethod(RSSI, true, (tag, seed) -> {
            Locator tree = trees.apply(tag);
            Update update = (predicted, elapsed, heard) ->
                    predicted.updated(tree.locate(heard.recent()).constraints());
            return new RecursiveTracker(model, tag, RSSI, tree, update, lag);
        });
    }

    /** Tags at one height share a tree. */
    private static Function<Tag, Locator> trees(MeasurementModel model) {
        Map<Double, Locator> byHeight = new HashMap<>();
        return tag -> byHeight.computeIfAbsent(tag.height(), height -> new TreeLocator(model, height));
    }
}
