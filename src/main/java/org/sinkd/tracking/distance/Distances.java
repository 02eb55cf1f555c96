package org.sinkd.tracking.distance;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.sinkd.core.Ids;
import org.sinkd.core.Kind;
import org.sinkd.core.Report;
import org.sinkd.measurement.MeasurementModel;
import org.sinkd.site.MethodSettings.Distance;
import org.sinkd.site.Site;

/**
 * Every tag's distance from each anchor that hears it. It serves one thread, and holds no more tags than the site's
 * limit: the one that has been silent longest gives way.
 */
public final class Distances {
    private final MeasurementModel model;
    private final Site site;
    private final Distance.Filter filter;
    private final Map<String, Heard> tags = new LinkedHashMap<>();

    private record Latest(double time, double metres, boolean ranged) {}

    private record Heard(double powerOffset, TagDistances filters, Map<Integer, Latest> latest) {}

    /** With the filter that the site names. */
    public Distances(MeasurementModel model) {
        this(model, model.site().methods().distance().filter());
    }

    public Distances(MeasurementModel model, Distance.Filter filter) {
        this.model = model;
        this.site = model.site();
        this.filter = filter;
    }

    /** Takes a report, and gives the filtered distance in metres if it has an RSSI from one of the site's anchors. */
    public OptionalDouble accept(Report report) {
        int anchor = site.anchors().numberOf(report.anchor());
        if (anchor < 0 || !(report.has(Kind.RSSI) || report.has(Kind.RANGE))) {
            return OptionalDouble.empty();
        }
        Heard tag = hear(report.tag());
        if (report.has(Kind.RANGE)) {
            double metres = model.link(anchor, Kind.RANGE).channel().response().truth(report.range());
            tag.latest().put(anchor, new Latest(report.time(), Math.max(0, Math.min(PowerLaw.FARTHEST, metres)), true));
        }
        if (!report.has(Kind.RSSI)) {
            return OptionalDouble.empty();
        }
        double metres = tag.filters().next(report.time(), anchor, report.rssi() - tag.powerOffset());
        Latest former = tag.latest().get(anchor);
        if (former == null
                || !former.ranged()
                || report.time() - former.time() > site.methods().hold()) {
            tag.latest().put(anchor, new Latest(report.time(), metres, false));
        }
        return OptionalDouble.of(metres);
    }

    /**
     * A tag's latest distances in metres, by anchor id in the site's order: the measured range where there is one, and
     * otherwise the filtered RSSI's. Anchors that have not heard it within the timeout are left out.
     */
    public Map<String, Double> of(String tag, double now) {
        Map<String, Double> distances = new LinkedHashMap<>();
        Heard heard = tags.get(Ids.canonical(tag));
        if (heard != null) {
            heard.latest().forEach((anchor, latest) -> {
                if (now - latest.time() <= site.tracking().timeout()) {
                    distances.put(site.anchors().get(anchor).id(), latest.metres());
                }
            });
        }
        return distances;
    }

    /** Moves the tag to the end of the queue for eviction. */
    private Heard hear(String id) {
        String key = Ids.canonical(id);
        Heard tag = tags.remove(key);
        if (tag == null) {
            tag = new Heard(site.tags().describe(id).powerOffset(), new TagDistances(model, filter), new TreeMap<>());
        }
        tags.put(key, tag);
        if (tags.size() > site.tags().limit()) {
            tags.remove(tags.keySet().iterator().next());
        }
        return tag;
    }
}
